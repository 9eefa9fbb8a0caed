import type { Span } from "../../../src/text/source";
import type { RuleInfo } from "../../../src/language/rule";
import { UNBALANCED_BRACKET } from "../../common/rules";

/** Thrown where the text stops being YAML. It is no `Error`, as a stack trace would only cost time. */
export class Stuck {
  constructor(
    readonly rule: RuleInfo,
    readonly at: number,
    readonly message: string,
  ) {}
}

const GAP = /[ \t\r]*(?:#[^\n]*)?/y;
const MARGIN = / */y;
const DOCUMENT_MARK = /(?:---|\.\.\.)(?!\S)/y;
const PLAIN_START = /[^\s\-?:,[\]{}#&*!|>'"%@`]|[-?:]\S/y;
// What ends a plain scalar's part of a line.
const BLOCK_STOP = /:(?![^ \t\r\n])|[ \t]#|\n|$/g;
const FLOW_STOP = /:(?![^ \t\r\n,[\]{}])|[ \t]#|[\n,[\]{}]|$/g;
const QUOTE_STOPS = { '"': /\\[^]|"|\n(?:---|\.\.\.)\s/g, "'": /''?|\n(?:---|\.\.\.)\s/g };
const BLOCK_HEADER = /[|>][-+]?([1-9])?[-+]?[ \t\r]*(?:#[^\n]*)?(?=\n|$)/y;

/** Moves over the white space and the scalars of a YAML text, by the rules of libyaml. */
export class Scanner {
  at = 0;
  lineStart = 0;
  /** Nothing but indentation stands before `at` on its line. */
  startsLine = true;
  /** The end of the last token. */
  tokenEnd = 0;
  readonly blockScalars: Span[] = [];

  constructor(readonly text: string) {}

  get column(): number {
    return this.at - this.lineStart;
  }

  get character(): string {
    return this.text[this.at] ?? "";
  }

  get atDocumentEnd(): boolean {
    return this.at >= this.text.length || (this.at === this.lineStart && this.sees(DOCUMENT_MARK) !== null);
  }

  sees(pattern: RegExp, at = this.at): RegExpExecArray | null {
    pattern.lastIndex = at;
    return pattern.exec(this.text);
  }

  /** Whether `-`, `?` or `:` stands here with white space after it. */
  atIndicator(indicator: string): boolean {
    return this.text[this.at] === indicator && !(this.text.charCodeAt(this.at + 1) > 32);
  }

  /** Takes the text up to `end` as a token, and moves on to the next one. */
  take(end: number): void {
    this.at = this.tokenEnd = end;
    this.startsLine = false;
    this.skipGap();
  }

  skipGap(): void {
    for (;;) {
      GAP.lastIndex = this.at;
      GAP.test(this.text);
      this.at = GAP.lastIndex;
      if (this.text[this.at] !== "\n") return;
      this.lineStart = ++this.at;
      this.startsLine = true;
    }
  }

  skipLine(): void {
    this.take(this.lineEnd(this.at));
  }

  private lineEnd(at: number): number {
    const end = this.text.indexOf("\n", at);
    return end < 0 ? this.text.length : end;
  }

  /** A plain scalar goes on over the lines that are indented past `indent`. Undefined where none starts. */
  plain(indent: number, inFlow: boolean): Span | undefined {
    if (!this.sees(PLAIN_START)) return undefined;
    const { text, at: start } = this;
    let end: number;
    do {
      const stop = this.sees(inFlow ? FLOW_STOP : BLOCK_STOP)!.index;
      for (end = stop; end > this.at && text.charCodeAt(end - 1) <= 32;) end--;
      if (end === this.at) return { start, end: this.tokenEnd };
      this.take(end);
    } while (
      this.startsLine &&
      (inFlow || this.sees(MARGIN, this.lineStart)![0].length > indent) &&
      !this.atDocumentEnd &&
      !text.slice(end, this.at).includes("#")
    );
    return { start, end };
  }

  quoted(quote: '"' | "'"): Span {
    const start = this.at;
    const pattern = QUOTE_STOPS[quote];
    let stop = this.sees(pattern, start + 1);
    while (stop?.[0].length === 2) stop = pattern.exec(this.text);
    if (stop?.[0] !== quote) throw new Stuck(UNBALANCED_BRACKET, start, "this string is never closed");
    const lastBreak = this.text.slice(start, stop.index).lastIndexOf("\n");
    if (lastBreak >= 0) this.lineStart = start + lastBreak + 1;
    this.take(stop.index + 1);
    return { start, end: stop.index + 1 };
  }

  /** Reads a `|` or `>` scalar in a collection at `indent`, if one starts here. */
  blockScalar(indent: number): boolean {
    const header = this.sees(BLOCK_HEADER);
    if (!header) return false;
    const { text } = this;
    let margin = header[1] ? Math.max(indent, 0) + Number(header[1]) : undefined;
    let end = this.at + header[0].length;
    for (let line = end + 1; line < text.length;) {
      const spaces = this.sees(MARGIN, line)![0].length;
      const lineEnd = this.lineEnd(line);
      if (line + spaces < lineEnd && text[line + spaces] !== "\r") {
        margin ??= Math.max(spaces, indent + 1);
        if (spaces < margin || (spaces === 0 && this.sees(DOCUMENT_MARK, line))) break;
        end = lineEnd;
      }
      line = lineEnd + 1;
    }
    this.blockScalars.push({ start: this.at, end });
    this.take(text[end - 1] === "\r" ? end - 1 : end);
    return true;
  }
}
