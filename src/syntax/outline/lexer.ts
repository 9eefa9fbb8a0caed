import type { Budget } from "../../limits";
import type { NodeFacts } from "../node";
import { isSpace, type Span } from "../../text/source";
import { DelimitedScanner } from "./delimited";
import { bracketsOf, endOfMarker, type OutlineSyntax } from "./syntax";

export interface Token extends Span, NodeFacts {
  readonly column: number;
  /** No code stands before it on its line. For a comment: nothing does. */
  readonly startsLine: boolean;
}

export interface Tokens {
  readonly code: readonly Token[];
  readonly comments: readonly Token[];
  /** Strings and comments that never end. */
  readonly unclosed: readonly Span[];
}

const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
const NUMBER = /\d(?:[eE][-+]\d|\w|\.\d)*/y;
const OPERATOR = /[-+*/%<>=!&|^~?:.@$\\]+/y;
const TAB_STOP = 8;
const TOKENS_BETWEEN_CLOCK_CHECKS = 4096;

const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Every word and symbol that is its own kind of token. */
function reservedIn(syntax: OutlineSyntax): Set<string> {
  const { keywords, punctuation, openers, hangingOpeners, headers, signature, joinsNext, namesAfter } = syntax;
  const lists = [keywords, punctuation, openers, hangingOpeners, headers, signature?.starts, joinsNext, namesAfter];
  const reserved = new Set([
    ...lists.flatMap((list) => list ?? []),
    ...Object.entries(syntax.clauses ?? {}).flat(2),
    ...bracketsOf(syntax).flatMap((bracket) => bracket.after ?? []),
  ]);
  reserved.delete("operator");
  return reserved;
}

/** Cuts a text into tokens that hold all of it but the white space. */
export function tokenize(text: string, syntax: OutlineSyntax, budget: Budget): Tokens {
  const [code, comments, unclosed]: [Token[], Token[], Span[]] = [[], [], []];
  const reserved = reservedIn(syntax);
  const brackets = bracketsOf(syntax).flatMap(({ open, close }) => [open, close]);
  const commentScanner = new DelimitedScanner(text, syntax.comments, budget);
  const stringScanner = new DelimitedScanner(text, syntax.strings, budget);

  function delimitedAt(start: number): [NodeFacts, number] | undefined {
    const comment = commentScanner.scan(start);
    const extent = comment ?? stringScanner.scan(start);
    if (!extent) return undefined;
    let { end } = extent;
    while (isSpace(text.charCodeAt(end - 1))) end--;
    if (!extent.closed) unclosed.push({ start, end });
    const role = comment ? "comment" : extent.rule.indented ? "text" : "string";
    return [{ kind: extent.rule.kind ?? role, role }, end];
  }

  function plainAt(start: number): [NodeFacts, number] {
    let end = endOfMarker(syntax.character, text, start);
    if (end > start) return [{ kind: "string", role: "string" }, end];
    const bracket = brackets.find((marker) => text.startsWith(marker, start));
    if (bracket) return [{ kind: bracket, named: false }, start + bracket.length];
    const isWord = (end = endOfMarker(syntax.word ?? WORD, text, start)) > start;
    if (isWord || (end = endOfMarker(syntax.operator ?? OPERATOR, text, start)) > start) {
      const spelling = text.slice(start, end);
      // After a dot, a keyword is only the name of a field; but a qualified `do` still opens its block.
      const followsDot = isWord && text[start - 1] === "." && /[\w)\]]/.test(text[start - 2] ?? "");
      const isField = followsDot && !syntax.hangingOpeners?.includes(spelling);
      if (reserved.has(spelling) && !isField) return [{ kind: spelling, named: false }, end];
      return [{ kind: isWord && !syntax.wordOperator?.test(spelling) ? "word" : "operator" }, end];
    }
    if ((end = endOfMarker(NUMBER, text, start)) > start) return [{ kind: "number" }, end];
    const symbol = String.fromCodePoint(text.codePointAt(start)!);
    return [{ kind: symbol, named: false }, start + symbol.length];
  }

  let [at, column, lineHasCode, lineHasToken] = [0, 0, false, false];
  function advance(to: number): void {
    for (; at < to; at++) {
      const unit = text.charCodeAt(at);
      if (unit === 10) [column, lineHasCode, lineHasToken] = [0, false, false];
      else if (unit === 9) column += TAB_STOP - (column % TAB_STOP);
      else if (!isLowSurrogate(unit)) column++;
    }
  }

  while (at < text.length) {
    if (isSpace(text.charCodeAt(at))) {
      advance(at + 1);
      continue;
    }
    if ((code.length + comments.length) % TOKENS_BETWEEN_CLOCK_CHECKS === 0) budget.checkTime();
    const [{ kind, named = true, role = "code" }, end] = delimitedAt(at) ?? plainAt(at);
    const isCode = role !== "comment";
    const startsLine = isCode ? !lineHasCode : !lineHasToken;
    (isCode ? code : comments).push({ kind, named, role, start: at, end, column, startsLine });
    advance(end);
    lineHasToken = true;
    lineHasCode ||= isCode;
  }
  return { code, comments, unclosed };
}
