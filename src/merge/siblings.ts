import { pairsByUniqueKey } from "../match/siblings";
import { type Cluster, clusterHunks, sliceOf } from "../match/three-way";
import type { SyntaxNode } from "../syntax/node";
import { eachSide, eachVersion, otherSide, type Side, type Sides, type Version, type Versions } from "../versions";
import { resolveCluster } from "./cluster";
import { withCompany } from "./company";
import { type Choice, copyOf, type Origins, type Part } from "./plan";
import type { Planner } from "./planner";
import { SiblingEdits } from "./sibling-edits";
import type { Addition } from "./union";

/** Merges three rows of siblings. In a row that is no list, each sibling is a fixed part of its parent. */
export function mergeSiblings(planner: Planner, rows: Versions<readonly SyntaxNode[]>, isList: boolean): Part[] {
  return new SiblingMerge(planner, rows).run(isList);
}

class SiblingMerge {
  private readonly edits: Sides<SiblingEdits>;
  /** Members that both sides added, at different places: each one's twin. They come out once, where ours is. */
  private readonly distantTwins = new Map<SyntaxNode, SyntaxNode>();

  constructor(
    private readonly planner: Planner,
    private readonly rows: Versions<readonly SyntaxNode[]>,
  ) {
    this.edits = eachSide((side) => new SiblingEdits(planner.comparison.matchings[side], rows.base, rows[side]));
  }

  run(isList: boolean): Part[] {
    const { rows, edits, planner } = this;
    const clusters = clusterHunks(eachSide((side) => edits[side].hunks));
    const resolved = clusters.map((cluster) =>
      resolveCluster({ comparison: planner.comparison, base: rows.base, edits, isList }, cluster),
    );
    if (isList) this.findDistantTwins(resolved.flatMap((additions) => additions ?? []));

    const parts: Part[] = [];
    let done = 0;
    const keepUntil = (end: number): void => {
      for (; done < end; done++)
        parts.push(planner.merge(this.originsOf("base", rows.base[done]!) as Versions<SyntaxNode>));
    };
    clusters.forEach((cluster, at) => {
      keepUntil(cluster.ranges.base.from);
      for (const part of resolved[at]?.flatMap((addition) => this.plan(addition)) ?? [this.conflict(cluster)])
        parts.push(part);
      done = cluster.ranges.base.to;
    });
    keepUntil(rows.base.length);
    return parts;
  }

  private originsOf(version: Version, node: SyntaxNode): Origins {
    const base = version === "base" ? node : this.edits[version].counterpart(node);
    return base ? { base, ...eachSide((side) => this.edits[side].counterpart(base)) } : { [version]: node };
  }

  private findDistantTwins(additions: readonly Addition[]): void {
    const { trees } = this.planner.comparison;
    const own = eachSide((side) =>
      additions
        .flatMap((addition) => (addition[otherSide(side)] ? [] : addition[side]!))
        .filter((node) => !this.edits[side].counterpart(node)),
    );
    const keyOf = (node: SyntaxNode): string | number | undefined => {
      const tree = node.source === trees.ours.source ? trees.ours : trees.theirs;
      const { name, unique, section } = tree.member(node);
      if (section === undefined || withCompany(tree, node).length > 1) return undefined;
      return unique && name !== undefined ? name : node.hash;
    };
    for (const [ours, theirs] of pairsByUniqueKey({ left: own.ours, right: own.theirs }, keyOf)) {
      this.distantTwins.set(ours, theirs).set(theirs, ours);
    }
  }

  private conflict({ ranges }: Cluster): Choice {
    const options = eachVersion((version) =>
      sliceOf(this.rows[version], ranges[version]).map((node) => copyOf(version, node, this.originsOf(version, node))),
    );
    return { type: "choice", options };
  }

  private plan({ ours, theirs }: Addition): Part[] {
    if (ours && theirs) {
      const origins = this.originsOf("ours", ours);
      const isSameMove = origins.theirs === theirs;
      return [isSameMove ? this.planner.merge(origins as Versions<SyntaxNode>) : this.planner.mergeAdded(ours, theirs)];
    }
    const [side, node]: [Side, SyntaxNode] = ours ? ["ours", ours] : ["theirs", theirs!];
    const twin = this.distantTwins.get(node);
    if (twin) return side === "ours" ? [this.planner.mergeAdded(node, twin)] : [];

    const origins = this.originsOf(side, node);
    const other = otherSide(side);
    if (origins.base && this.edits[other].kept(origins.base))
      return [this.planner.merge(origins as Versions<SyntaxNode>)];
    const copy = copyOf(side, node);
    if (!(origins.base ? node.isElement : this.holdsDisplacedCode(side, node))) return [copy];
    const reason = `${side} moved code that ${other} deleted or moved elsewhere`;
    return [{ type: "choice", options: eachVersion((version) => (version === side ? [copy] : [])), reason }];
  }

  /** Whether a new node holds code from the base that the other side did not leave in its place. */
  private holdsDisplacedCode(side: Side, node: SyntaxNode): boolean {
    const { matchings } = this.planner.comparison;
    let found = false;
    node.walk((inner) => {
      const base = matchings[side].partner(inner);
      if (base?.isElement && !matchings[otherSide(side)].partnerInPlace(base)) found = true;
      return !base && !found;
    });
    return found;
  }
}
