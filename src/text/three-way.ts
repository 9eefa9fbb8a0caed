import { eachSide, eachVersion, type Side, SIDES, type Sides, type Versions } from "../versions";
import type { Hunk } from "./sequence";

/** Items `[from, to)` of a sequence. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Hunks of the two sides that overlap or touch, and the stretch of each version that they cover. */
export interface Cluster {
  readonly hunks: Sides<readonly Hunk[]>;
  readonly ranges: Versions<Range>;
}

export function sliceOf<T>(items: readonly T[], { from, to }: Range): T[] {
  return items.slice(from, to);
}

/** Groups the hunks of base against ours and of base against theirs, as diff3 does. */
export function clusterHunks(hunks: Sides<readonly Hunk[]>): Cluster[] {
  const all = inBaseOrder(hunks);
  const growth: Record<Side, number> = { ours: 0, theirs: 0 };
  const clusters: Cluster[] = [];
  for (let at = 0; at < all.length;) {
    const { from } = all[at]!.hunk;
    const before = { ...growth };
    const own = eachSide((): Hunk[] => []);
    let to = from;
    for (; at < all.length && all[at]!.hunk.from <= to; at++) {
      const { side, hunk } = all[at]!;
      own[side].push(hunk);
      to = Math.max(to, hunk.to);
      growth[side] = hunk.otherTo - hunk.to;
    }
    const ranges = eachVersion((v) => (v === "base" ? { from, to } : { from: from + before[v], to: to + growth[v] }));
    clusters.push({ hunks: own, ranges });
  }
  return clusters;
}

export const deletes = (hunk: Hunk): number => hunk.to - hunk.from;
export const inserts = (hunk: Hunk): number => hunk.otherTo - hunk.otherFrom;
export const touch = (a: Hunk, b: Hunk): boolean => a.from <= b.to && b.from <= a.to;

/** Whether two hunks share a base item, or one inserts in the midst of what the other replaces. */
export const overlap = (a: Hunk, b: Hunk): boolean => a.from < b.to && b.from < a.to;

/** Hunks that only touch have an order, unless both add items at the point where they meet. */
export function haveClearOrder(a: Hunk, b: Hunk): boolean {
  return !touch(a, b) || (!overlap(a, b) && (inserts(a) <= deletes(a) || inserts(b) <= deletes(b)));
}

export function inBaseOrder(hunks: Sides<readonly Hunk[]>): { side: Side; hunk: Hunk }[] {
  const all = SIDES.flatMap((side) => hunks[side].map((hunk) => ({ side, hunk })));
  return all.sort((a, b) => a.hunk.from - b.hunk.from || a.hunk.to - b.hunk.to);
}
