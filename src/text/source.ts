/** A stretch of text in UTF-16 code units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const TAB_STOP = 8;

export const isSpace = (code: number): boolean => code === 32 || (code >= 9 && code <= 13);

/** The width of `text` as compilers count it: tabs reach the next multiple of eight. */
export function widthOf(text: string): number {
  let width = 0;
  for (const character of text) width += character === "\t" ? TAB_STOP - (width % TAB_STOP) : 1;
  return width;
}

export function indentationOf(line: string): string {
  let end = 0;
  while (line[end] === " " || line[end] === "\t") end++;
  return line.slice(0, end);
}

/** Splits after each line feed, so that joining the lines gives the text back. */
export function splitLines(text: string): string[] {
  const lines: string[] = [];
  for (let start = 0; start < text.length;) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    lines.push(text.slice(start, end));
    start = end;
  }
  return lines;
}

/** A text with look-ups between offsets and lines. Lines and columns count from 0. */
export class Source {
  private starts?: number[];
  private split?: string[];

  constructor(readonly text: string) {}

  private get lineStarts(): number[] {
    if (!this.starts) {
      this.starts = [0];
      for (let at = this.text.indexOf("\n"); at >= 0; at = this.text.indexOf("\n", at + 1)) this.starts.push(at + 1);
    }
    return this.starts;
  }

  /** The lines, each with its line end. */
  get lines(): readonly string[] {
    return (this.split ??= splitLines(this.text));
  }

  lineAt(offset: number): number {
    const starts = this.lineStarts;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** What a person calls a line. */
  numberOf(line: number): number {
    return line + 1;
  }

  lastLineOf(span: Span): number {
    return this.lineAt(Math.max(span.start, span.end - 1));
  }

  lineStart(line: number): number {
    return this.lineStarts[line] ?? this.text.length;
  }

  /** The text of the line up to `offset`. */
  prefixAt(offset: number): string {
    return this.text.slice(this.lineStart(this.lineAt(offset)), offset);
  }

  columnAt(offset: number): number {
    return widthOf(this.prefixAt(offset));
  }

  /** Whether only indentation stands before `offset` on its line. */
  startsLine(offset: number): boolean {
    let at = offset - 1;
    while (this.text[at] === " " || this.text[at] === "\t") at--;
    return at < 0 || this.text[at] === "\n";
  }
}
