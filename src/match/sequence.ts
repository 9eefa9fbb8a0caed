import { diffArrays } from "diff";

/** Positions of equal items in two sequences, rising in both. */
export type Pair = readonly [left: number, right: number];

/** Past this many edits the exact search is quadratic, and a greedy one takes over. */
const EXACT_EDIT_LIMIT = 600;

/** The indexes of a longest strictly rising subsequence of `values`. */
export function longestRisingRun(values: readonly number[]): number[] {
  const tails: number[] = [];
  const before = new Int32Array(values.length);
  values.forEach((value, index) => {
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    before[index] = tails[low - 1] ?? -1;
    tails[low] = index;
  });
  const run: number[] = [];
  for (let index = tails.at(-1) ?? -1; index >= 0; index = before[index]!) run.push(index);
  return run.reverse();
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T, index: number) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  let index = 0;
  for (const item of items) {
    const key = keyOf(item, index++);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function positionsOf<T>(items: readonly T[], from: number, to: number): Map<T, number[]> {
  return groupBy(
    Array.from({ length: to - from }, (_, offset) => from + offset),
    (at) => items[at],
  );
}

/** Pairs the n-th occurrence on the left with the n-th on the right, for the items that `admit` lets in. */
function anchorPairs<T>(
  left: Map<T, number[]>,
  right: Map<T, number[]>,
  admit: (a: number, b: number) => boolean,
): Pair[] {
  const pairs: Pair[] = [];
  for (const [item, places] of left) {
    const others = right.get(item);
    if (!others || !admit(places.length, others.length)) continue;
    for (let n = 0; n < places.length && n < others.length; n++) pairs.push([places[n]!, others[n]!]);
  }
  pairs.sort((a, b) => a[0] - b[0]);
  return longestRisingRun(pairs.map(([, right]) => right)).map((index) => pairs[index]!);
}

function exactPairs<T>(left: T[], right: T[]): Pair[] | undefined {
  const changes = diffArrays(left, right, { maxEditLength: EXACT_EDIT_LIMIT });
  if (!changes) return undefined;
  const pairs: Pair[] = [];
  let [a, b] = [0, 0];
  for (const { added, removed, count } of changes) {
    if (!added && !removed) for (let n = 0; n < count; n++) pairs.push([a + n, b + n]);
    if (!added) a += count;
    if (!removed) b += count;
  }
  return pairs;
}

/** A common subsequence, anchored on the items that occur once in each sequence (patience diff). */
export function commonPairs<T>(left: readonly T[], right: readonly T[]): Pair[] {
  const pairs: Pair[] = [];
  const align = (a: number, aEnd: number, b: number, bEnd: number): void => {
    while (a < aEnd && b < bEnd && left[a] === right[b]) pairs.push([a++, b++]);
    let tail = 0;
    while (a < aEnd - tail && b < bEnd - tail && left[aEnd - tail - 1] === right[bEnd - tail - 1]) tail++;
    [aEnd, bEnd] = [aEnd - tail, bEnd - tail];
    if (a < aEnd && b < bEnd) alignMiddle(a, aEnd, b, bEnd);
    for (let n = 0; n < tail; n++) pairs.push([aEnd + n, bEnd + n]);
  };
  const alignMiddle = (a: number, aEnd: number, b: number, bEnd: number): void => {
    const [inLeft, inRight] = [positionsOf(left, a, aEnd), positionsOf(right, b, bEnd)];
    const anchors = anchorPairs(inLeft, inRight, (m, n) => m === 1 && n === 1);
    for (const anchor of anchors) {
      align(a, anchor[0], b, anchor[1]);
      pairs.push(anchor);
      [a, b] = [anchor[0] + 1, anchor[1] + 1];
    }
    if (anchors.length > 0) return align(a, aEnd, b, bEnd);
    if (![...inLeft.keys()].some((item) => inRight.has(item))) return;
    const exact = exactPairs(left.slice(a, aEnd), right.slice(b, bEnd))?.map(([m, n]): Pair => [a + m, b + n]);
    for (const pair of exact ?? anchorPairs(inLeft, inRight, () => true)) pairs.push(pair);
  };
  align(0, left.length, 0, right.length);
  return pairs;
}

/** Left items `[from, to)` gave way to right items `[otherFrom, otherTo)`. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly otherFrom: number;
  readonly otherTo: number;
}

/** The stretches between `pairs`. */
export function hunksBetween(pairs: readonly Pair[], leftLength: number, rightLength: number): Hunk[] {
  const hunks: Hunk[] = [];
  let [from, otherFrom] = [0, 0];
  for (let index = 0; index <= pairs.length; index++) {
    const [to, otherTo] = pairs[index] ?? [leftLength, rightLength];
    if (to > from || otherTo > otherFrom) hunks.push({ from, to, otherFrom, otherTo });
    [from, otherFrom] = [to + 1, otherTo + 1];
  }
  return hunks;
}

export function diffSequences<T>(left: readonly T[], right: readonly T[]): Hunk[] {
  return hunksBetween(commonPairs(left, right), left.length, right.length);
}
