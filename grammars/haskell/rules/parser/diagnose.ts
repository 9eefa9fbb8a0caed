import type { Span } from "../../../../src/text/source";
import { syntaxError } from "../../../../src/verify/faults";
import type { RuleFault, RuleInfo } from "../../../../src/language/rule";
import { BAD_DEDENT, EMPTY_BLOCK, ORPHAN_CLAUSE, UNBALANCED_BRACKET, UNEXPECTED_INDENT } from "../../../common/rules";
import type { Token } from "./lexer";
import { END, NEXT, type Reader, type Stuck } from "./reader";

const ATTACHES = /^(where|then|else|of|in|deriving|\|)$/;
/** These show that a line was meant as a statement or declaration of its own. */
const STANDS_ALONE = /^(<-|=|::|->|import|data|newtype|type|class|instance|pragma)$/;

function lineStart(tokens: readonly Token[], index: number): number {
  while (index > 0 && !tokens[index]!.startsLine) index--;
  return index;
}

/** The last token of the line that starts at `first`, and of the lines indented below it. */
function itemEnd(tokens: readonly Token[], first: number): Token {
  let next = first + 1;
  while (next < tokens.length && (!tokens[next]!.startsLine || tokens[next]!.column > tokens[first]!.column)) next++;
  return tokens[next - 1]!;
}

const shown = ({ kind, text }: Token): string => (kind === "literal" || kind === "pragma" ? kind : `\`${text}\``);

/** Says in the terms of layout why the parser could go no further. */
export function diagnose(reader: Reader, { index, message, patternStart }: Stuck): RuleFault {
  const { tokens, itemStart } = reader;
  const token = tokens[index]!;
  const cutShort = index === reader.index && [NEXT, END, "eof"].includes(reader.kind);
  const line = lineStart(tokens, cutShort ? index - 1 : index);
  const opener = tokens[reader.openers.at(-1) ?? -1];
  const from = Math.min(itemStart, lineStart(tokens, Math.max(line - Number(!cutShort), 0)));
  const block = { start: tokens[from]!.start, end: itemEnd(tokens, line).end };
  const fault = (rule: RuleInfo, { start, end }: Span, text: string): RuleFault => ({
    rule,
    start,
    end,
    message: text,
    block: { start: Math.min(block.start, start), end: Math.max(block.end, end) },
  });

  if (token.kind === "unclosed") {
    const what = token.text[0] === '"' ? "string" : token.text[0] === "{" ? "comment" : "quasi-quote";
    return fault(UNBALANCED_BRACKET, { start: token.start, end: token.start + 1 }, `this ${what} is never closed`);
  }
  const isCloser = /^([)\]}]|\|\])$/.test(token.kind);
  if (opener && cutShort) return fault(UNBALANCED_BRACKET, opener, `this ${shown(opener)} is not closed in its block`);
  if (isCloser && !opener) return fault(UNBALANCED_BRACKET, token, `this ${shown(token)} closes nothing`);
  if (cutShort) {
    const last = tokens[index - 1]!;
    if (last.kind === "=" || last.kind === "->") return fault(EMPTY_BLOCK, last, `nothing follows this ${shown(last)}`);
    if (!ATTACHES.test(token.kind)) return fault(syntaxError, last, "the code here breaks off before it is complete");
    return fault(BAD_DEDENT, token, `this ${shown(token)} is not indented far enough to continue the line above`);
  }
  if (token.startsLine && message === undefined && ATTACHES.test(token.kind)) {
    return fault(ORPHAN_CLAUSE, token, `this ${shown(token)} has nothing to belong to`);
  }
  const continues = line > (patternStart ?? itemStart);
  if (continues && line === reader.dedent) {
    return fault(BAD_DEDENT, tokens[line]!, "this line is in the column of no enclosing block");
  }
  if (continues && !opener && STANDS_ALONE.test(token.kind)) {
    return fault(UNEXPECTED_INDENT, tokens[line]!, "this line is indented so that it continues the one above");
  }
  return fault(syntaxError, token, message ?? `this ${shown(token)} cannot stand here`);
}
