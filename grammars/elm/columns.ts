// Read from the tokens: to the grammar, a declaration or a branch out of its column is only an error somewhere near.
import type { SyntaxNode } from "../../src/syntax/node";
import type { RuleFault } from "../../src/language/rule";
import { oncePerTree } from "../common/analysis";
import { codeLines } from "../common/code-lines";
import { BAD_DEDENT, UNEXPECTED_INDENT } from "../common/rules";

interface Block {
  /** The token that parts the head of an entry from its body; none for a bracket. */
  readonly sign: "=" | "->" | undefined;
  /** Unknown until the first entry. */
  column: number | undefined;
  /** Whether the current entry is past its head. */
  inBody: boolean;
}

const [OPENING, CLOSING] = [/^[([{]$/, /^[)\]}]$/];

/** The sign of the entry that these tokens start, if they look like one. */
function signOf(tokens: readonly SyntaxNode[]): Block["sign"] {
  let depth = 0;
  for (const [at, { text }] of tokens.entries()) {
    depth += OPENING.test(text) ? 1 : CLOSING.test(text) ? -1 : 0;
    if (depth < 0 || /^(let|case|\\)$/.test(text) || (depth === 0 && (text === ":" || text === ","))) break;
    if (depth === 0 && (text === "=" || text === "->")) return at > 0 ? text : undefined;
  }
  return undefined;
}

function follow(blocks: Block[], token: SyntaxNode): void {
  const [block, { text }] = [blocks.at(-1)!, token];
  const close = (sign: Block["sign"]): void => {
    const at = blocks.findLastIndex((open) => open.sign === sign);
    if (at > 0) blocks.length = at;
  };
  if (block.sign) block.column ??= token.column;
  if (text === block.sign) block.inBody = true;
  else if (CLOSING.test(text)) close(undefined);
  else if (text === "in") close("=");
  else if (text === ",") while (blocks.at(-1)!.sign === "->") blocks.pop();
  else if (text === "let" || text === "of" || OPENING.test(text)) {
    blocks.push({ sign: text === "let" ? "=" : text === "of" ? "->" : undefined, column: undefined, inBody: false });
  }
}

export const readColumns = oncePerTree((tree) => {
  const faults: RuleFault[] = [];
  const blocks: Block[] = [{ sign: "=", column: 0, inBody: false }];
  let inType = false;
  for (const { tokens, indentation } of codeLines(tree)) {
    if (indentation === 0) [blocks.length, inType] = [1, tokens[0]!.text === "type"];
    const sign = inType ? undefined : signOf(tokens);
    let leftBlock = false;
    const isLeft = ({ sign: own, column }: Block): boolean =>
      own === "->" && (sign === "=" || indentation < (column ?? 0));
    while (isLeft(blocks.at(-1)!)) leftBlock = Boolean(blocks.pop());
    const block = blocks.at(-1)!;
    if (indentation === block.column && !/^(in|then|else)$/.test(tokens[0]!.text)) block.inBody = false;
    else if (sign && (sign === block.sign ? block.inBody : leftBlock)) {
      const isRight = !leftBlock && indentation > block.column!;
      const entry = sign === "=" ? "declaration" : "branch";
      const message = `this ${entry} is not in the column of the one above it`;
      faults.push({
        start: tokens[0]!.start,
        end: tokens.at(-1)!.end,
        message,
        rule: isRight ? UNEXPECTED_INDENT : BAD_DEDENT,
      });
    }
    for (const token of tokens) follow(blocks, token);
  }
  return { faults };
});
