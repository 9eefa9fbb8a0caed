import type { Span } from "../../../src/text/source";
import type { Tree } from "../../../src/syntax/tree";
import type { Fault } from "../../../src/language/rule";

/** A statement or a block's header, from its first to its last token, over however many lines of text. */
export interface LogicalLine extends Span {
  readonly indentation: string;
  /** Its brackets or strings do not pair up, so where it ends is a guess. */
  readonly broken: boolean;
}

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}" };
const BLANK_LINES = /(?:[ \t\f\r]*(?:#[^\n]*)?\n)*/y;
const MARGIN = /[ \t\f]*/y;
/** Code that opens nothing and ends nothing: words, plain strings and flat brackets. Most lines are only that. */
const PLAIN = /(?:[^\n#"'()[\]{}\\]+|"[^"\\\n{]+"|'[^'\\\n{]+'|\([^\n#"'()[\]{}\\]*\)|\[[^\n#"'()[\]{}\\]*\])*/y;
const LANDMARK = /#[^\n]*|"""|'''|\\\r?\n|[^]?/y;
/** No expression holds these words, so a bracket that is still open before one was never closed. */
const STATEMENT = /[ \t]*(?:def|class|return|import|try|while|with|elif|except|finally|raise|assert|del|pass)[ :\r\n]/y;
const STRING_STOPS: Readonly<Record<string, RegExp>> = {
  '"': /\\\r?[^]|["\n]/g,
  "'": /\\\r?[^]|['\n]/g,
  '"""': /\\[^]|"""/g,
  "'''": /\\[^]|'''/g,
};

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

function skip(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at;
  pattern.test(text);
  return pattern.lastIndex;
}

/** Where the string that opens at `start` stops, and whether that is at its closing quote. */
function stringEnd(tree: Tree, start: number, quote: string): { end: number; closed: boolean } {
  const { text } = tree.source;
  let stop = matchAt(STRING_STOPS[quote]!, text, start + quote.length);
  while (stop?.[0].startsWith("\\")) stop = STRING_STOPS[quote]!.exec(text);
  const closed = stop?.[0] === quote;
  const end = (stop?.index ?? text.length) + (closed ? quote.length : 0);
  // A field of an f-string may hold the string's own quote, and line ends.
  if (/[ft]r?$/i.test(text.slice(Math.max(start - 2, 0), start))) {
    const token = tree.root.nodeAt(start);
    if (token.kind === "string" && token.end > end && token.text.endsWith(quote))
      return { end: token.end, closed: true };
  }
  return { end, closed };
}

/** Reads up to the line end that ends the statement at `start`. */
function readLine(tree: Tree, start: number): { end: number; next: number; fault: Fault | undefined } {
  const { text } = tree.source;
  const open: number[] = [];
  let [at, codeEnd] = [start, start];
  let fault: Fault | undefined;
  const complain = (where: number, message: string): void => void (fault ??= { start: where, end: where + 1, message });
  const neverClosed = (where: number): void => complain(where, `this \`${text[where]}\` is never closed`);
  for (;;) {
    const index = skip(PLAIN, text, at);
    const mark = text[index] === "\n" ? "\n" : text.slice(index, skip(LANDMARK, text, index));
    let last = index;
    while (last > at && text.charCodeAt(last - 1) <= 32) last--;
    if (last > at) codeEnd = last;
    at = index + mark.length;
    if (mark === "" || mark === "\n") {
      if (mark === "" || open.length === 0 || matchAt(STATEMENT, text, at)) break;
    } else if (mark in CLOSERS) {
      open.push(index);
      codeEnd = at;
    } else if (mark in STRING_STOPS) {
      const { end, closed } = stringEnd(tree, index, mark);
      if (!closed) complain(index, "this string is never closed");
      at = codeEnd = end;
    } else if (")]}".includes(mark)) {
      const opener = open.pop();
      if (opener === undefined) complain(index, `this \`${mark}\` closes nothing`);
      else if (CLOSERS[text[opener]!] !== mark) neverClosed(opener);
      codeEnd = at;
    }
  }
  if (open.length > 0) neverClosed(open.at(-1)!);
  return { end: codeEnd, next: at, fault };
}

/** Splits a file as Python's tokenizer does. */
export function logicalLines(tree: Tree): { lines: LogicalLine[]; unbalanced: Fault[] } {
  const { text } = tree.source;
  const lines: LogicalLine[] = [];
  const unbalanced: Fault[] = [];
  for (let at = 0; at < text.length;) {
    at = skip(BLANK_LINES, text, at);
    const start = skip(MARGIN, text, at);
    const margin = text.slice(at, start);
    const { end, next, fault } = readLine(tree, start);
    // A form feed sets the column back to zero.
    const indentation = margin.slice(margin.lastIndexOf("\f") + 1);
    if (end > start) lines.push({ start, end, indentation, broken: fault !== undefined });
    if (fault) unbalanced.push({ ...fault, block: { start, end } });
    at = next;
  }
  return { lines, unbalanced };
}
