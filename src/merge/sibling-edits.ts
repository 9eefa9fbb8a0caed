import type { Matching } from "../match/matching";
import { type Hunk, hunksBetween, longestRisingRun, type Pair } from "../match/sequence";
import type { SyntaxNode } from "../syntax/node";

/** What one side did to a row of siblings. */
export class SiblingEdits {
  /** A sibling that changed places shows as a deletion in one hunk and an insertion in another. */
  readonly hunks: readonly Hunk[];
  private readonly counterparts = new Map<SyntaxNode, SyntaxNode>();
  private readonly inOrder = new Set<SyntaxNode>();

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
    for (const [index] of kept) this.inOrder.add(base[index]!);
    this.hunks = hunksBetween(kept, base.length, row.length);
  }

  /** The node's partner, if that is among these siblings too. */
  counterpart(node: SyntaxNode): SyntaxNode | undefined {
    return this.counterparts.get(node);
  }

  /** Whether the side left this base node where it was. */
  kept(base: SyntaxNode): boolean {
    return this.inOrder.has(base);
  }

  /** The base's elements that a sibling which changed places went past, nearest first. */
  *passedBy(base: SyntaxNode): Generator<SyntaxNode> {
    const now = this.counterparts.get(base)!.start;
    for (const step of ["next", "previous"] as const) {
      for (let other = base[step]; other; other = other[step]) {
        if (!this.inOrder.has(other)) continue;
        if (this.counterparts.get(other)!.start < now !== (step === "next")) break;
        if (other.isElement) yield other;
      }
    }
  }

  inserted(...hunks: readonly Hunk[]): SyntaxNode[] {
    return hunks.flatMap((hunk) => this.row.slice(hunk.otherFrom, hunk.otherTo));
  }
}
