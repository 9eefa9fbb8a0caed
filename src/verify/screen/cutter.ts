import type { Skimming } from "../../language/profile";
import type { Range } from "../../text/three-way";
import { otherSide, type Side, SIDES, type Sides } from "../../versions";
import { textOf } from "../provenance";
import type { Changes } from "./changes";
import { NO_CODE, type Skimmed } from "./skimmed";
import { Words } from "./words";

/** Each level reads its lines again, and little is saved further in. */
const MOST_LEVELS = 6;
const ITEM_END = /[;,}]\s*$/;

export interface Cut extends Range {
  /** Those of its items. */
  readonly names: readonly string[];
}

/**
 * Finds the stretches of a merged text that can be left out. One runs from the first line of an item up to that of a
 * later sibling, which then takes its place. Both lines are in all four texts. It stands as one side wrote it, under
 * the same parents, and the other side's changes do not name it; so any fault in it is that side's own.
 */
export class Cutter {
  private readonly found: Cut[] = [];
  private readonly depths: Int32Array;

  constructor(
    private readonly merged: Skimmed,
    private readonly changes: Sides<Changes>,
    private readonly inBase: Int32Array,
    private readonly skimming: Skimming,
  ) {
    this.depths = new Int32Array(inBase.length);
    for (let line = 0; line < inBase.length; line++) this.depths[line] = merged.depth(line);
  }

  cuts(): Cut[] {
    this.searchItem({ from: -1, to: this.depths.length }, [], 0);
    return this.found;
  }

  /** Searches the blocks below an item's first line. The `reframers` changed what the item itself stands in. */
  private searchItem({ from, to }: Range, reframers: readonly Side[], level: number): void {
    const { depths, changes } = this;
    for (let line = from + 1; line < to;) {
      const depth = depths[line]!;
      if (depth === NO_CODE || depth <= (depths[from] ?? -1)) {
        line++;
        continue;
      }
      const starts: number[] = [];
      let last = line;
      for (; line < to && depths[line]! >= depth; line++) {
        if (depths[line] !== NO_CODE) last = line;
        if (depths[line] === depth && !this.merged.begins(line, this.skimming.sequel)) starts.push(line);
      }
      const sides = SIDES.filter(
        (side) => reframers.includes(side) || changes[side].reframes(Math.max(from, 0), last, depth),
      );
      if (sides.length < SIDES.length) this.searchBlock(starts, line, sides, level);
    }
  }

  /** `starts` are the first lines of the block's items. */
  private searchBlock(starts: readonly number[], end: number, reframers: readonly Side[], level: number): void {
    const { innerHead, prefix } = this.skimming;
    const names = starts.map((line) => this.merged.nameAt(line));
    // A line that is not understood stays, and may declare or need any name in it.
    const needed = new Words(
      starts.map((line, at) => (names[at] === undefined ? this.merged.source.lines[line] : "")).join(""),
    );
    const isBorder = (at: number): boolean =>
      this.isShared(starts[at]!) &&
      (at === 0 || !((names[at] && names[at] === names[at - 1]) || this.merged.begins(starts[at - 1]!, prefix)));
    for (let first = 0, next = 1; first < starts.length; first = next++) {
      while (next < starts.length && !isBorder(next)) next++;
      const stretch = { from: starts[first]!, to: starts[next] ?? end };
      const isWhole = next < starts.length && (first > 0 || isBorder(0));
      const own = names.slice(first, next);
      const isKnown = own.every((name) => name !== undefined && !needed.mention(name));
      if (isWhole && isKnown && this.isSafe(stretch, own, reframers))
        this.found.push({ ...stretch, names: own as string[] });
      else if (innerHead && level < MOST_LEVELS) {
        for (let at = first; at < next; at++)
          this.searchItem({ from: starts[at]!, to: starts[at + 1] ?? end }, reframers, level + 1);
      }
    }
  }

  private isShared(line: number): boolean {
    const isCodeIn = ({ partners, other }: Changes): boolean =>
      partners[line]! >= 0 && other.depth(partners[line]!) !== NO_CODE;
    return this.inBase[line]! >= 0 && isCodeIn(this.changes.ours) && isCodeIn(this.changes.theirs);
  }

  private isSafe(stretch: Range, names: (string | undefined)[], reframers: readonly Side[]): boolean {
    const { changes, skimming } = this;
    const [author, rival] = SIDES.filter((side) => changes[side].liesBetween(stretch.from, stretch.to));
    if (rival || (author && (reframers.includes(otherSide(author)) || this.hidesItem(stretch)))) return false;
    const all = author ? names.concat(this.formerNames(stretch, changes[author])) : names;
    const isClear = (name: string | undefined): boolean =>
      name !== undefined && SIDES.every((side) => side === author || !changes[side].words.mention(name));
    return all.every(isClear) && !skimming.farReaching?.test(textOf(this.merged.source, stretch));
  }

  /** Whether a line is indented below one that ends an item. Among braces it is one more sibling. */
  private hidesItem({ from, to }: Range): boolean {
    const { depths } = this;
    let hasEnded = false;
    for (let line = from; line < to; line++) {
      if (depths[line] === depths[from]) hasEnded = ITEM_END.test(this.merged.source.lines[line]!);
      else if (hasEnded && depths[line] !== NO_CODE) return true;
    }
    return false;
  }

  /** The names of the items that a stretch held before its author changed it. Undefined stands for anything else. */
  private formerNames({ from, to }: Range, { other, partners }: Changes): (string | undefined)[] {
    const names: (string | undefined)[] = [];
    for (let line = partners[from]!; line < partners[to]!; line++) {
      const depth = other.depth(line);
      if (depth < this.depths[from]!) names.push(undefined);
      else if (depth === this.depths[from] && !other.begins(line, this.skimming.sequel)) names.push(other.nameAt(line));
    }
    return names;
  }
}
