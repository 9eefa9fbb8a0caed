// Code is often padded into columns. Where one side moved such a column, a line from the other side moves with it.
import { alignSequences } from "../../text/sequence";
import { indentationOf, widthOf } from "../../text/source";
import type { Tree } from "../../syntax/tree";
import { eachSide, otherSide, type Side, SIDES, type Sides } from "../../versions";

/** A word of a line other than the first. */
interface Word {
  readonly text: string;
  readonly offset: number;
  /** Counted from the line's indentation. */
  readonly column: number;
  /** The number of spaces before it. */
  readonly padding: number;
}

/** A line as its side has it, and as the result has it. */
interface Row {
  readonly was: string;
  readonly now: string;
}

/** How far to look for lines of the same table. */
const MOST_NEIGHBOURS = 12;
/** Nobody keeps longer lines in columns. */
const LONGEST_ROW = 300;

function wordsOf(line: string): Word[] {
  const margin = indentationOf(line).length;
  return Array.from(line.matchAll(/(?<=\S)( +)(\S+)/g), ({ 1: gap = "", 2: text = "", index }) => {
    const offset = index + gap.length;
    return { text, offset, column: widthOf(line.slice(margin, offset)), padding: gap.length };
  });
}

const unpadded = (line: string): string => line.trim().replace(/ +/g, " ");

/** The lines around one line that have its indentation, up to a blank line. */
function paragraphAround(lines: readonly string[], at: number): number[] {
  const found: number[] = [];
  for (const step of [-1, 1]) {
    for (let line = at + step; Math.abs(line - at) <= MOST_NEIGHBOURS && lines[line]?.trim(); line += step) {
      if (indentationOf(lines[line]!) === indentationOf(lines[at]!)) found.push(line);
    }
  }
  return found;
}

/** For each word of `line`, the words of the result that stand for those it was in a column with. */
function columnMates(line: Row, neighbours: readonly Row[]): Word[][] {
  const tables = neighbours.map(({ was, now }) => ({ was: wordsOf(was), now: wordsOf(now) }));
  const merged = wordsOf(line.now);
  return wordsOf(line.was).map(({ text, column, padding }, index) => {
    // The other side took this very padding out.
    if (padding > 1 && merged[index]!.padding === 1) return [];
    const mates = tables.flatMap(({ was, now }) => {
      const at = was.findIndex((word) => word.column === column);
      return at < 0 ? [] : { was: was[at]!, now: now[at]! };
    });
    // Words that nobody padded may stand in one column by chance.
    const isTelling = mates.length > 1 || mates[0]?.was.text === text;
    const isColumn = padding > 1 || mates.some(({ was, now }) => was.padding > 1 || (isTelling && now.padding > 1));
    return isColumn ? mates.map(({ now }) => now) : [];
  });
}

/** The padding that puts a word back among its mates: in their column, or unpadded if they all are now. */
function paddingAmong(word: Word, mates: readonly Word[]): number {
  if (mates.length === 0) return word.padding;
  if (mates.every(({ column }) => column === mates[0]!.column))
    return Math.max(1, word.padding + mates[0]!.column - word.column);
  return mates.every(({ padding }) => padding === 1) ? 1 : word.padding;
}

function repadded(result: Tree, at: number, mates: readonly Word[][]): string {
  const { source, root } = result;
  const original = source.lines[at]!;
  const nextMargin = widthOf(indentationOf(source.lines[at + 1] ?? "")) - widthOf(indentationOf(original));
  let line = original;
  wordsOf(original).forEach(({ offset, column }, index) => {
    const isInToken = root.nodeAt(source.lineStart(at) + offset - 1).isToken;
    // The next line may hang from this word.
    if (isInToken || nextMargin >= column || mates[index]!.length === 0) return;
    const word = wordsOf(line)[index]!;
    const padding = " ".repeat(paddingAmong(word, mates[index]!));
    line = line.slice(0, word.offset - word.padding) + padding + line.slice(word.offset);
  });
  return line;
}

/** The text of a merged tree, with each line that one side wrote back in the columns that its author gave it. */
export function realigned(trees: Sides<Tree>, result: Tree): string {
  const { lines } = result.source;
  const words = lines.map(unpadded);
  const toSide = eachSide((side) => alignSequences(words, trees[side].source.lines.map(unpadded)));
  const isOnlyIn = (side: Side, at: number): boolean => toSide[side][at]! >= 0 && toSide[otherSide(side)][at]! < 0;
  const shared = eachSide((side) => {
    const pairs = lines.flatMap((line, at) =>
      SIDES.every((one) => toSide[one][at]! >= 0) ? [[toSide[side][at]!, line] as const] : [],
    );
    return new Map(pairs);
  });

  return lines
    .map((line, at) => {
      const side = SIDES.find((one) => isOnlyIn(one, at));
      if (!side || line.length > LONGEST_ROW) return line;
      const [own, origin] = [trees[side].source.lines, toSide[side][at]!];
      const neighbours = paragraphAround(own, origin).flatMap((other) => {
        const now = shared[side].get(other);
        return now === undefined || now.length > LONGEST_ROW ? [] : { was: own[other]!, now };
      });
      const row = { was: own[origin]!, now: line };
      const isAsWritten = [row, ...neighbours].every(({ was, now }) => was.trim() === now.trim());
      return isAsWritten ? line : repadded(result, at, columnMates(row, neighbours));
    })
    .join("");
}
