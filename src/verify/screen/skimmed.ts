import type { Skimming } from "../../language/profile";
import { type Source, widthOf } from "../../text/source";

/** The depth of a blank line, a comment or the inside of a string: deeper than any code. */
export const NO_CODE = 2 ** 30;

const MARGIN = /[ \t\r\f]*/y;

/** A text that is read no further than to tell which lines begin with code, and how far in. */
export class Skimmed {
  private readonly hidden: Uint8Array;

  constructor(
    readonly source: Source,
    private readonly skimming: Skimming,
  ) {
    this.hidden = new Uint8Array(source.lines.length);
    const { literal } = skimming;
    if (!literal) return;
    literal.lastIndex = 0;
    for (let match; (match = literal.exec(source.text));) {
      if (!match[0].includes("\n")) continue;
      this.hidden.fill(1, source.lineAt(match.index) + 1, source.lineAt(literal.lastIndex - 1) + 1);
    }
  }

  isInLiteral(line: number): boolean {
    return this.hidden[line] === 1;
  }

  depth(line: number): number {
    if (this.hidden[line]) return NO_CODE;
    const text = this.source.lines[line]!;
    const start = marginEnd(text);
    if (start === text.length || text[start] === "\n" || matches(this.skimming.comment, text, start)) return NO_CODE;
    return text[0] === "\t" || text[start - 1] === "\t" ? widthOf(text.slice(0, start)) : start;
  }

  /** Whether the code of a line begins with `pattern`, which is sticky. */
  begins(line: number, pattern: RegExp | undefined): boolean {
    const text = this.source.lines[line]!;
    return pattern !== undefined && matches(pattern, text, marginEnd(text));
  }

  /** The name of the item that a line opens: empty if it has none, undefined if the line is not known to open one. */
  nameAt(line: number): string | undefined {
    const text = this.source.lines[line]!;
    const start = marginEnd(text);
    const pattern = start === 0 ? this.skimming.head : this.skimming.innerHead;
    if (!pattern) return undefined;
    pattern.lastIndex = start;
    return pattern.exec(text)?.slice(1).join("");
  }
}

function matches(pattern: RegExp, text: string, at: number): boolean {
  pattern.lastIndex = at;
  return pattern.test(text);
}

function marginEnd(text: string): number {
  matches(MARGIN, text, 0);
  return MARGIN.lastIndex;
}
