import { diffSequences } from "../match/sequence";
import type { Source } from "./source";

interface Point {
  readonly row: number;
  readonly column: number;
}

/** A replacement in the form that tree-sitter takes. */
export interface TextEdit {
  readonly startIndex: number;
  readonly oldEndIndex: number;
  readonly newEndIndex: number;
  readonly startPosition: Point;
  readonly oldEndPosition: Point;
  readonly newEndPosition: Point;
}

/** How a new text differs from an old one, by whole lines. */
export class TextEdits {
  /** Each applies to the text as the ones before it left it. */
  readonly edits: TextEdit[] = [];
  /** After each edit: how much further on the old text now stands. */
  private readonly distances: number[] = [];

  constructor(old: Source, current: Source) {
    const point = (source: Source, line: number, rows = 0): Point => {
      const offset = source.lineStart(line);
      const row = source.lineAt(offset);
      return { row: row + rows, column: offset - source.lineStart(row) };
    };
    for (const { from, to, otherFrom, otherTo } of diffSequences(old.lines, current.lines)) {
      const [startIndex, newEndIndex] = [current.lineStart(otherFrom), current.lineStart(otherTo)];
      this.edits.push({
        startIndex,
        oldEndIndex: startIndex + old.lineStart(to) - old.lineStart(from),
        newEndIndex,
        startPosition: point(current, otherFrom),
        oldEndPosition: point(old, to, otherFrom - from),
        newEndPosition: point(current, otherTo),
      });
      this.distances.push(newEndIndex - old.lineStart(to));
    }
  }

  /** How much further on than in the old text a span of the new one stands; undefined if an edit lies in it. */
  distanceOf(start: number, end: number): number | undefined {
    let low = 0;
    let high = this.edits.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.edits[middle]!.newEndIndex <= start) low = middle + 1;
      else high = middle;
    }
    return low < this.edits.length && this.edits[low]!.startIndex < end ? undefined : (this.distances[low - 1] ?? 0);
  }
}
