import type { Comparison } from "../../match/comparison";
import type { Matching } from "../../match/matching";
import { type Hunk, hunksBetween, longestRisingRun, type Pair } from "../../text/sequence";
import type { SyntaxNode } from "../../syntax/node";
import type { Sides } from "../../versions";

/** A row of siblings in the base, and what each side did to it. */
export interface EditedRow {
  readonly comparison: Comparison;
  readonly dropsReformats: boolean;
  readonly base: readonly SyntaxNode[];
  readonly edits: Sides<SiblingEdits>;
  /** False when each sibling is a fixed part of its parent. */
  readonly isList: boolean;
}

/** What one side did to a row of siblings. */
export class SiblingEdits {
  /** A sibling that changed places shows as a deletion in one hunk and an insertion in another. */
  readonly hunks: readonly Hunk[];
  private readonly counterparts = new Map<SyntaxNode, SyntaxNode>();
  private readonly keptNodes: readonly SyntaxNode[];
  /** For each of the base's siblings that was not left where it was, how many before it were. */
  private readonly keptBefore = new Map<SyntaxNode, number>();

  constructor(
    matching: Matching,
    base: readonly SyntaxNode[],
    private readonly row: readonly SyntaxNode[],
  ) {
    const places = new Map(row.map((node, index) => [node, index]));
    const pairs: Pair[] = [];
    base.forEach((node, index) => {
      const partner = matching.partner(node);
      const place = partner && places.get(partner);
      if (place === undefined) return;
      pairs.push([index, place]);
      this.counterparts.set(node, partner!).set(partner!, node);
    });
    const kept = longestRisingRun(pairs.map(([, place]) => place)).map((index) => pairs[index]!);
    this.keptNodes = kept.map(([index]) => base[index]!);
    let count = 0;
    for (const node of base) {
      if (node === this.keptNodes[count]) count++;
      else this.keptBefore.set(node, count);
    }
    this.hunks = hunksBetween(kept, base.length, row.length);
  }

  /** The node's partner, if that is among these siblings too. */
  counterpart(node: SyntaxNode): SyntaxNode | undefined {
    return this.counterparts.get(node);
  }

  /** Whether the side left this base node where it was. */
  kept(base: SyntaxNode): boolean {
    return this.counterparts.has(base) && !this.keptBefore.has(base);
  }

  /** The base's elements that a sibling which changed places went past, nearest first. */
  *passedBy(base: SyntaxNode): Generator<SyntaxNode> {
    const { keptNodes } = this;
    const now = this.counterparts.get(base)!.start;
    const firstAfter = this.keptBefore.get(base)!;
    for (const step of [1, -1]) {
      for (let at = step > 0 ? firstAfter : firstAfter - 1; keptNodes[at]; at += step) {
        const isNowBefore = this.counterparts.get(keptNodes[at]!)!.start < now;
        if (isNowBefore !== step > 0) break;
        if (keptNodes[at]!.isElement) yield keptNodes[at]!;
      }
    }
  }

  inserted(...hunks: readonly Hunk[]): SyntaxNode[] {
    return hunks.flatMap((hunk) => this.row.slice(hunk.otherFrom, hunk.otherTo));
  }
}
