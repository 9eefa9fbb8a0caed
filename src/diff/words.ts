import type { Budget } from "../limits";
import { commonPairs, type Hunk, hunksBetween } from "../text/sequence";
import { type Span, splitLines } from "../text/source";
import type { Alignment, Both } from "./alignment";
import { keptPieces, type Piece } from "./pieces";

// Scripts that put no space between words are compared by character.
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[\p{L}\p{N}\p{M}_]+|[ \t]+|[^]/gu;

interface Word extends Piece, Span {}

/** A stretch of a file, with what each of its lines is compared by. */
export interface Passage {
  readonly start: number;
  readonly text: string;
  readonly keys?: readonly string[];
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
  for (const { from, to, otherFrom, otherTo } of hunks) {
    const byWord = from < to && otherFrom < otherTo && !(budget && budget.remainingMs <= 0);
    const split = (line: Passage): Word[] =>
      byWord ? wordsOf(line) : [{ key: line.text, start: line.start, end: line.start + line.text.length, weight: 1 }];
    const words = { left: left.slice(from, to).map(split), right: right.slice(otherFrom, otherTo).map(split) };
    const pairs = byWord ? keptPieces(words) : [];
    const kept = new Set(pairs.flat());
    for (const [a, b] of pairs) anchors.push({ old: a.start, new: b.start, weight: a.weight });
    for (const word of words.left.flat()) if (!kept.has(word)) changed.old.push(word);
    for (const word of words.right.flat()) if (!kept.has(word)) changed.new.push(word);
  }
  return { anchors: anchors.sort((a, b) => a.old - b.old), changed, hunks };
}
