import { diffLines } from "../text/lines";
import { isMinified, piecesOf } from "./minified";
import type { Source, Span } from "../text/source";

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

/** The units in which a text is compared, and where each begins. */
interface Pieces {
  readonly texts: readonly string[];
  startOf(at: number): number;
}

const byLines = (source: Source): Pieces => ({ texts: source.lines, startOf: (at) => source.lineStart(at) });

function byPieces(source: Source): Pieces {
  const texts = piecesOf(source);
  const starts = new Int32Array(texts.length + 1);
  texts.forEach((text, at) => (starts[at + 1] = starts[at]! + text.length));
  return { texts, startOf: (at) => starts[at]! };
}

function pointAt(source: Source, offset: number): Point {
  const row = source.lineAt(offset);
  return { row, column: offset - source.lineStart(row) };
}

/** How a new text differs from an old one: by whole lines, or by their parts if it is minified and `maySplitLines`. */
export class TextEdits {
  /** Each applies to the text as the ones before it left it. */
  readonly edits: TextEdit[] = [];
  /** What each edit replaces, in the old text and in the new. */
  private readonly removed: Span[] = [];
  private readonly added: Span[] = [];

  constructor(old: Source, current: Source, maySplitLines: boolean) {
    const splitsLines = maySplitLines && isMinified(old);
    const [was, is] = [old, current].map(splitsLines ? byPieces : byLines) as [Pieces, Pieces];
    for (const { from, to, otherFrom, otherTo } of diffLines(was.texts, is.texts)) {
      const [oldStart, oldEnd] = [was.startOf(from), was.startOf(to)];
      const [startIndex, newEndIndex] = [is.startOf(otherFrom), is.startOf(otherTo)];
      const [start, end] = [pointAt(current, startIndex), pointAt(old, oldEnd)];
      const rows = end.row - old.lineAt(oldStart);
      this.edits.push({
        startIndex,
        oldEndIndex: startIndex + oldEnd - oldStart,
        newEndIndex,
        startPosition: start,
        oldEndPosition: { row: start.row + rows, column: rows > 0 ? end.column : start.column + oldEnd - oldStart },
        newEndPosition: pointAt(current, newEndIndex),
      });
      this.removed.push({ start: oldStart, end: oldEnd });
      this.added.push({ start: startIndex, end: newEndIndex });
    }
  }

  /** How much further on than in the old text a span of the new one stands; undefined if an edit lies in it. */
  distanceOf(start: number, end: number): number | undefined {
    const before = countBefore(this.added, start, end);
    return before && this.added[before - 1]!.end - this.removed[before - 1]!.end;
  }

  /** Whether an edit lies in a span of the old text. */
  touches(start: number, end: number): boolean {
    return countBefore(this.removed, start, end) === undefined;
  }
}

/** How many of some spans, which are in order, lie before `start`; undefined if one reaches between it and `end`. */
function countBefore(spans: readonly Span[], start: number, end: number): number | undefined {
  let low = 0;
  let high = spans.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle]!.end <= start) low = middle + 1;
    else high = middle;
  }
  return low < spans.length && spans[low]!.start < end ? undefined : low;
}
