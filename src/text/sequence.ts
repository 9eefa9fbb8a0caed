import { diffArrays } from "diff";

/** Positions of equal items in two sequences, rising in both. */
export type Pair = readonly [left: number, right: number];

/** Past this many edits the exact search is quadratic, and a greedy one takes over. */
const EXACT_EDIT_LIMIT = 600;

/** The indexes of a longest strictly rising subsequence of `values`. */
export function longestRisingRun(values: readonly number[]): number[] {
  const tails: number[] = [];
  const before = new Int32Array(values.length);
  for (let index = 0; index < values.length; index++) {
    const value = values[index]!;
    let high = tails.length;
    // Nearly always the run simply goes on.
    let low = high > 0 && values[tails[high - 1]!]! < value ? high : 0;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (values[tails[middle]!]! < value) low = middle + 1;
      else high = middle;
    }
    before[index] = low > 0 ? tails[low - 1]! : -1;
    tails[low] = index;
  }
  for (let at = tails.length - 1; at > 0; at--) tails[at - 1] = before[tails[at]!]!;
  return tails;
}

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T, index: number) => Key | undefined): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  const all = Array.isArray(items) ? (items as T[]) : [...items];
  for (let index = 0; index < all.length; index++) {
    const item = all[index]!;
    const key = keyOf(item, index);
    if (key === undefined) continue;
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

const ABSENT = -1;
const REPEATED = -2;

/** Candidate pairs, rising on the left. */
interface Candidates {
  readonly lefts: number[];
  readonly rights: number[];
}

/** The items that occur once on each side; undefined when the sides have no item in common. */
function uniqueItems<T>(
  left: readonly T[],
  right: readonly T[],
  { from, to, otherFrom, otherTo }: Hunk,
): Candidates | undefined {
  const places = new Map<T, number>();
  for (let a = from; a < to; a++) places.set(left[a]!, places.has(left[a]!) ? REPEATED : a);
  const partners = new Int32Array(to - from).fill(ABSENT);
  let sharesAny = false;
  for (let b = otherFrom; b < otherTo; b++) {
    const a = places.get(right[b]!) ?? ABSENT;
    sharesAny ||= a !== ABSENT;
    if (a >= 0) partners[a - from] = partners[a - from] === ABSENT ? b : REPEATED;
  }
  const found: Candidates = { lefts: [], rights: [] };
  for (let a = from; a < to; a++) {
    if (partners[a - from]! < 0) continue;
    found.lefts.push(a);
    found.rights.push(partners[a - from]!);
  }
  return sharesAny ? found : undefined;
}

/** For a stretch without unique items: the shortest edit if it is short, else each n-th occurrence with the n-th. */
function repeatedItems<T>(left: readonly T[], right: readonly T[], { from, to, otherFrom, otherTo }: Hunk): Candidates {
  // The search is quadratic in the number of edits, most of which are items that only one side has.
  const [lefts, rights] = [
    placesOfShared(left, from, to, right.slice(otherFrom, otherTo)),
    placesOfShared(right, otherFrom, otherTo, left.slice(from, to)),
  ];
  const found: Candidates = { lefts: [], rights: [] };
  const changes = diffArrays(
    lefts.map((at) => left[at]!),
    rights.map((at) => right[at]!),
    { maxEditLength: EXACT_EDIT_LIMIT },
  );
  let [a, b] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let n = 0; n < count && !added && !removed; n++) {
      found.lefts.push(lefts[a + n]!);
      found.rights.push(rights[b + n]!);
    }
    if (!added) a += count;
    if (!removed) b += count;
  }
  if (changes) return found;
  const lastFirst = groupBy(rights.reverse(), (at) => right[at]);
  for (const at of lefts) {
    const partner = lastFirst.get(left[at]!)!.pop();
    if (partner === undefined) continue;
    found.lefts.push(at);
    found.rights.push(partner);
  }
  return found;
}

function placesOfShared<T>(items: readonly T[], from: number, to: number, others: readonly T[]): number[] {
  const [shared, places] = [new Set(others), [] as number[]];
  for (let at = from; at < to; at++) if (shared.has(items[at]!)) places.push(at);
  return places;
}

/**
 * A common subsequence, anchored on the items that occur once in each sequence (patience diff): for each item on the
 * left, the place of its partner on the right, or -1.
 */
export function alignSequences<T>(left: readonly T[], right: readonly T[]): Int32Array {
  const partners = new Int32Array(left.length).fill(ABSENT);
  const align = (from: number, to: number, otherFrom: number, otherTo: number): void => {
    while (from < to && otherFrom < otherTo && left[from] === right[otherFrom]) partners[from++] = otherFrom++;
    while (from < to && otherFrom < otherTo && left[to - 1] === right[otherTo - 1]) partners[--to] = --otherTo;
    if (from === to || otherFrom === otherTo) return;
    const stretch = { from, to, otherFrom, otherTo };
    const unique = uniqueItems(left, right, stretch);
    if (!unique) return;
    const isAnchored = unique.lefts.length > 0;
    const { lefts, rights } = isAnchored ? unique : repeatedItems(left, right, stretch);
    const run = longestRisingRun(rights);
    for (let at = 0; at < run.length; at++) {
      const a = lefts[run[at]!]!;
      const b = rights[run[at]!]!;
      if (isAnchored) align(from, a, otherFrom, b);
      partners[a] = b;
      from = a + 1;
      otherFrom = b + 1;
    }
    if (isAnchored) align(from, to, otherFrom, otherTo);
  };
  align(0, left.length, 0, right.length);
  return partners;
}

export function commonPairs<T>(left: readonly T[], right: readonly T[]): Pair[] {
  const pairs: Pair[] = [];
  alignSequences(left, right).forEach((partner, index) => partner >= 0 && pairs.push([index, partner]));
  return pairs;
}

/** Left items `[from, to)` gave way to right items `[otherFrom, otherTo)`. */
export interface Hunk {
  readonly from: number;
  readonly to: number;
  readonly otherFrom: number;
  readonly otherTo: number;
}

/** The stretches that an alignment leaves unpaired. */
export function hunksOf(partners: Int32Array, rightLength: number): Hunk[] {
  const hunks: Hunk[] = [];
  let from = 0;
  let otherFrom = 0;
  for (let to = 0; to <= partners.length; to++) {
    const otherTo = to < partners.length ? partners[to]! : rightLength;
    if (otherTo < 0) continue;
    if (to > from || otherTo > otherFrom) hunks.push({ from, to, otherFrom, otherTo });
    from = to + 1;
    otherFrom = otherTo + 1;
  }
  return hunks;
}

/** The stretches between `pairs`. */
export function hunksBetween(pairs: readonly Pair[], leftLength: number, rightLength: number): Hunk[] {
  const partners = new Int32Array(leftLength).fill(ABSENT);
  pairs.forEach((pair) => (partners[pair[0]] = pair[1]));
  return hunksOf(partners, rightLength);
}

export function diffSequences<T>(left: readonly T[], right: readonly T[]): Hunk[] {
  return hunksOf(alignSequences(left, right), right.length);
}

/** How many of some rising numbers are less than `limit`. */
export function countBelow(values: readonly number[], limit: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle]! < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}
