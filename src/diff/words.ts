import type { Budget } from "../limits";
import { commonPairs, type Hunk, hunksBetween } from "../text/sequence";
import { indentationOf, type Span, splitLines } from "../text/source";
import { type Age, AGES, type Alignment, type Both, both } from "./alignment";
import { keptPieces, type Piece } from "./pieces";

// Scripts that put no space between words are compared by character.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}\p{M}_]+|[ \t]+|[^]/gu;

interface Word extends Piece, Span {}

/** A stretch of a file, with what each of its lines is compared by. */
export interface Passage {
  readonly start: number;
  readonly text: string;
  readonly keys?: readonly string[];
  /** Whether lines are paired whatever their indentation, and only the difference in that is marked. */
  readonly isIndented?: boolean;
  /** For prose: the length of what begins a line and is no part of it, such as the marker of a comment. */
  readonly marginOf?: (line: string) => number;
}

export interface TextComparison extends Pick<Alignment, "anchors"> {
  /** The words of each version that the other lacks. */
  readonly changed: Both<Span[]>;
  /** The lines that differ. */
  readonly hunks: readonly Hunk[];
}

function linesOf({ start, text }: Passage): { start: number; text: string }[] {
  return splitLines(text).map((line) => ({ text: line, start: (start += line.length) - line.length }));
}

function wordsOf({ start, text }: Passage): Word[] {
  return Array.from(text.matchAll(WORD), ({ 0: key, index }) => ({
    key,
    start: start + index,
    end: start + index + key.length,
    weight: /^\s/.test(key) ? 0.01 : Math.sqrt(key.length),
  }));
}

/** A line diff, and a word diff of the lines that differ. */
export function compareText(old: Passage, next: Passage, budget?: Budget): TextComparison {
  const [left, right] = [linesOf(old), linesOf(next)];
  const keysOf = (lines: Passage[], { keys }: Passage): string[] => lines.map(({ text }, at) => keys?.[at] ?? text);
  const equal = commonPairs(keysOf(left, old), keysOf(right, next));
  const anchors = equal.map(([a, b]) => ({ old: left[a]!.start, new: right[b]!.start, weight: left[a]!.text.length }));
  const hunks = hunksBetween(equal, left.length, right.length);
  const changed: Both<Span[]> = { old: [], new: [] };
  for (const [a, b] of old.isIndented ? equal : []) {
    const lines = { old: left[a]!, new: right[b]! };
    const indents = both((age) => indentationOf(lines[age].text));
    for (const [age, other] of [AGES, AGES.toReversed()] as [Age, Age][]) {
      if (indents[other].startsWith(indents[age])) continue;
      const shared = indents[age].startsWith(indents[other]) ? indents[other].length : 0;
      changed[age].push({ start: lines[age].start + shared, end: lines[age].start + indents[age].length });
    }
  }
  for (const { from, to, otherFrom, otherTo } of hunks) {
    const byWord = from < to && otherFrom < otherTo && !(budget && budget.remainingMs <= 0);
    const split = (line: Passage): Word[] =>
      byWord ? wordsOf(line) : [{ key: line.text, start: line.start, end: line.start + line.text.length, weight: 1 }];
    const words = { left: left.slice(from, to).map(split), right: right.slice(otherFrom, otherTo).map(split) };
    const { marginOf } = old;
    const proper = (line: Word[]): Word[] => {
      const from = marginOf ? line[0]!.start + marginOf(line.map(({ key }) => key).join("")) : 0;
      return marginOf ? line.filter(({ start, key }) => start >= from && /\S/.test(key)) : line;
    };
    const compared = { left: words.left.map(proper), right: words.right.map(proper) };
    const pairs = byWord ? keptPieces(compared, marginOf !== undefined) : [];
    const kept = new Set(pairs.flat());
    // A line that keeps none of its words goes whole, with its margin.
    const lost = (all: Word[][], own: Word[][]): Word[] =>
      own.flatMap((line, at) =>
        line.some((word) => kept.has(word)) ? line.filter((word) => !kept.has(word)) : all[at]!,
      );
    for (const [a, b] of pairs) anchors.push({ old: a.start, new: b.start, weight: a.weight });
    for (const word of lost(words.left, compared.left)) changed.old.push(word);
    for (const word of lost(words.right, compared.right)) changed.new.push(word);
  }
  for (const age of AGES) changed[age].sort((a, b) => a.start - b.start);
  return { anchors: anchors.sort((a, b) => a.old - b.old), changed, hunks };
}
