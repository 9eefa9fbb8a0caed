import { alignLines } from "../../text/lines";
import { hunksOf } from "../../text/sequence";
import { textOf } from "../provenance";
import { NO_CODE, type Skimmed } from "./skimmed";
import { Words } from "./words";

const openBrackets = (text: string): number => text.split(/[([{]/).length - text.split(/[)\]}]/).length;

/** What one side brought into a merged text, which is how that text differs from the other side's. */
export class Changes {
  /** For each merged line, the same line in `other`, or -1. */
  readonly partners: Int32Array;
  /** All the lines that were added or removed. */
  readonly text: string = "";
  readonly words: Words;
  /** For each merged line, the least depth of what was added there or removed just above it. */
  private readonly depths: Int32Array;

  constructor(
    merged: Skimmed,
    readonly other: Skimmed,
  ) {
    this.partners = alignLines(merged.source.lines, other.source.lines);
    const depths = (this.depths = new Int32Array(this.partners.length + 1).fill(NO_CODE));
    let [open, above] = [0, 0];
    for (const { from, to, otherFrom, otherTo } of hunksOf(this.partners, other.source.lines.length)) {
      for (let line = from; line < to; line++) depths[line] = merged.depth(line);
      for (let line = otherFrom; line < otherTo; line++) depths[from] = Math.min(depths[from]!, other.depth(line));
      const added = textOf(merged.source, { from, to });
      const removed = textOf(other.source, { from: otherFrom, to: otherTo });
      this.text += `${added}\n${removed}\n`;
      // A bracket may move without the lines between being indented anew.
      if (open !== 0) depths.fill(-1, above, from);
      open += openBrackets(added) - openBrackets(removed);
      above = to;
    }
    if (open !== 0) depths.fill(-1);
    this.words = new Words(this.text);
  }

  /** Whether anything changed between two merged lines that `other` has too. */
  liesBetween(from: number, to: number): boolean {
    return this.partners[to]! - this.partners[from]! !== to - from || this.partners.subarray(from, to).includes(-1);
  }

  /** Whether a line of less than `depth` came or went, which may give the lines of that depth another parent. */
  reframes(first: number, last: number, depth: number): boolean {
    for (let line = first; line <= last; line++) if (this.depths[line]! < depth) return true;
    return false;
  }
}
