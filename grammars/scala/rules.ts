import { ERROR_KIND, type SyntaxNode } from "../../src/syntax/node";
import { indentationOf, widthOf } from "../../src/text/source";
import type { Tree } from "../../src/syntax/tree";
import type { Fault, Rule } from "../../src/language/rule";
import { type CodeLine, codeLines } from "../common/code-lines";
import { BAD_DEDENT, EMPTY_BLOCK, ORPHAN_CLAUSE, UNEXPECTED_INDENT } from "../common/rules";
import { syntaxErrorFromMerge } from "../common/syntax-error";

const OPENERS = ["=", ":", "then", "else", "do", "yield", "try", "catch", "finally", "match", "for"];
const NO_EXPRESSION =
  /^(def|va[lr]|class|object|trait|enum|type|given|import|private|protected|override|final|lazy|sealed|case|end|else|catch|finally|[})\]@])$/;

/** A header may run over several lines; its block is measured against the first. */
function headerIndentation(line: CodeLine, opener: SyntaxNode): number {
  const owner = opener.ancestor((node) => node.start < opener.start && node.kind !== "colon_argument");
  if (!owner?.parent || owner.kind === ERROR_KIND) return line.indentation;
  return Math.min(line.indentation, widthOf(indentationOf(owner.source.lines[owner.line]!)));
}

function emptyBlock(line: CodeLine, next: CodeLine | undefined): Fault[] {
  const [opener, following] = [line.tokens.at(-1)!, next?.tokens[0]!.text];
  if (!OPENERS.includes(opener.text) || (next && next.indentation > headerIndentation(line, opener))) return [];
  if (line.tokens.length === 2 && line.tokens[0]!.text === "end") return [];
  if (following === "{" || (following === "end" && opener.text === ":")) return [];
  if (following === "case" && ["match", "catch"].includes(opener.text)) return [];
  // A next line that can be read as the block's one expression is legal, though it is not indented.
  const startsBody = opener.text === ":" && /^(class|object|trait|enum)$/.test(line.tokens[0]!.text);
  const onlyFromMerge = following !== undefined && !startsBody && !NO_EXPRESSION.test(following);
  const message = `no indented block follows this \`${opener.text}\``;
  const { start } = line.tokens[0]!;
  return [{ start, end: opener.end, block: { start, end: (next?.tokens[0] ?? opener).end }, message, onlyFromMerge }];
}

const CONTINUES = /^(else|then|do|yield|catch|finally|match|extends|with|derives|if|case)$|^[^\w"'`@]/;
const HEADERS = ["if", "for", "while"];
const ENDS_STATEMENT = /^[)\]}]$|identifier$|_literal$|string$/;

/** Whether `line` starts a statement of its own, rather than going on with the one above or starting its block. */
function startsStatement(line: CodeLine, above: CodeLine): boolean {
  const last = above.tokens.at(-1)!;
  if (CONTINUES.test(line.tokens[0]!.text) || last.kind === "operator_identifier") return false;
  if (OPENERS.includes(last.text)) return false;
  return ENDS_STATEMENT.test(last.kind) && last.field !== "operator";
}

/**
 * Read from the lines, as the grammar misplaces statements in some valid code. Scala 2 allows any indentation, and
 * nothing in a file says which version it is for, so only a merge is held to this.
 */
function misaligned(tree: Tree, direction: number, message: string): Fault[] {
  const [faults, levels]: [Fault[], number[]] = [[], []];
  const brackets: { text: string; isHeader: boolean }[] = [];
  let headerEnd: SyntaxNode | undefined;
  let above: CodeLine | undefined;
  for (const line of codeLines(tree)) {
    const { tokens, indentation } = line;
    while ((levels.at(-1) ?? -1) > indentation) levels.pop();
    const isNewLevel = levels.at(-1) !== indentation;
    const isChecked =
      above &&
      above.tokens.at(-1) !== headerEnd &&
      (brackets.at(-1)?.text ?? "{") === "{" &&
      startsStatement(line, above);
    if (isNewLevel && isChecked && Math.sign(indentation - above!.indentation) === direction) {
      faults.push({ start: tokens[0]!.start, end: tokens.at(-1)!.end, message, onlyFromMerge: true });
    }
    if (isNewLevel) levels.push(indentation);
    tokens.forEach((token, at) => {
      // The body of `if (…)` follows the bracket with no keyword.
      if (/^[([{]$/.test(token.text))
        brackets.push({ text: token.text, isHeader: HEADERS.includes(tokens[at - 1]?.text ?? "") });
      else if (/^[)\]}]$/.test(token.text) && (brackets.pop()?.isHeader || tokens[0]!.text === "extension"))
        headerEnd = token;
    });
    above = line;
  }
  return faults;
}

const END_KEYWORDS = ["if", "while", "for", "match", "try", "new", "this", "val", "given", "extension"];

/** An end marker closes the nearest line above that is not indented further, and that line must name it. */
function strayEndMarkers(tree: Tree): Fault[] {
  const statements: { start: number; indentation: number; words: Set<string> }[] = [];
  return codeLines(tree).flatMap(({ tokens, indentation }) => {
    while ((statements.at(-1)?.indentation ?? -1) > indentation) statements.pop();
    const above = statements.at(-1)?.indentation === indentation ? statements.pop() : undefined;
    const words = tokens.map(({ text }) => text);
    const continues =
      above && /^([)\]}.=:]|else|then|do|yield|catch|finally|case|extends|with|derives)$/.test(words[0]!);
    if (continues) for (const word of words) above.words.add(word);
    statements.push(continues ? above : { start: tokens[0]!.start, indentation, words: new Set(words) });
    const [end, name] = tokens;
    if (tokens.length !== 2 || end!.parent!.kind !== "end_marker" || above?.words.has(name!.text)) return [];
    const message = `\`end ${name!.text}\` does not close the statement above it`;
    // A keyword may stand on a later line of its statement, and the grammar may run words together after an error.
    const onlyFromMerge =
      above !== undefined &&
      (END_KEYWORDS.includes(name!.text) || tree.hasErrorIn({ start: above.start, end: name!.end }));
    return { start: end!.start, end: name!.end, message, onlyFromMerge };
  });
}

export const rules: readonly Rule[] = [
  { ...EMPTY_BLOCK, check: (tree) => codeLines(tree).flatMap((line, at, all) => emptyBlock(line, all[at + 1])) },
  { ...BAD_DEDENT, check: (tree) => misaligned(tree, -1, "this line goes back to a column where no block stands") },
  { ...UNEXPECTED_INDENT, check: (tree) => misaligned(tree, 1, "this line is indented, but no block is opened") },
  { ...ORPHAN_CLAUSE, check: strayEndMarkers },
  syntaxErrorFromMerge,
];
