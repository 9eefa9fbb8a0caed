import { pairsByUniqueKey } from "../../match/siblings";
import { type Cluster, clusterHunks, sliceOf } from "../../text/three-way";
import type { SyntaxNode } from "../../syntax/node";
import {
  eachSide,
  eachVersion,
  mapVersions,
  otherSide,
  type Side,
  SIDES,
  type Sides,
  type Version,
  type Versions,
} from "../../versions";
import { resolveCluster } from "./touching-edits";
import { isFreeRemark, withAttachments } from "../../syntax/attachments";
import { holdsDisplacedCode, isOnlySorted, staysWithin, swapsWithDeleted } from "./moves";
import { choicesIn, copyOf, type Origins, type Part } from "./plan";
import type { Planner } from "./planner";
import { MovedComments } from "./moved-comments";
import { mergeSameMove } from "./same-move";
import { type EditedRow, SiblingEdits } from "./sibling-edits";
import type { Addition } from "./additions";

type Rows = Versions<readonly SyntaxNode[]>;

/** Merges three rows of siblings. In a row that is no list, each sibling is a fixed part of its parent. */
export function mergeSiblings(planner: Planner, rows: Rows, isList: boolean): Part[] {
  const whole = new SiblingMerge(planner, rows, isList);
  const moved = isList ? new MovedComments(planner.comparison, rows, whole.edits) : undefined;
  if (!moved?.nodes.size) return whole.run();

  const rest = mapVersions(rows, (row) => row.filter((node) => !moved.nodes.has(node)));
  const parts = new SiblingMerge(planner, rest, isList).run();
  return parts.every((part) => part.type !== "choice") ? parts.flatMap((part) => moved.around(part)) : whole.run();
}

class SiblingMerge {
  readonly edits: Sides<SiblingEdits>;
  private readonly row: EditedRow;
  /** Members that both sides added, at different places: each one's twin. They come out once, where ours is. */
  private readonly distantTwins = new Map<SyntaxNode, SyntaxNode>();

  constructor(
    private readonly planner: Planner,
    private readonly rows: Rows,
    isList: boolean,
  ) {
    const { comparison, dropsReformats } = planner;
    this.edits = eachSide((side) => new SiblingEdits(comparison.matchings[side], rows.base, rows[side]));
    this.row = { comparison, dropsReformats, base: rows.base, edits: this.edits, isList };
  }

  run(): Part[] {
    const { rows, edits, planner } = this;
    const clusters = clusterHunks(eachSide((side) => edits[side].hunks));
    const resolved = clusters.map((cluster) => resolveCluster(this.row, cluster));
    if (this.row.isList) this.findDistantTwins(resolved.flatMap((additions) => additions ?? []));

    const parts: Part[] = [];
    let done = 0;
    const keepUntil = (end: number): void => {
      for (; done < end; done++)
        parts.push(planner.merge(this.originsOf("base", rows.base[done]!) as Versions<SyntaxNode>));
    };
    clusters.forEach((cluster, at) => {
      keepUntil(cluster.ranges.base.from);
      for (const part of resolved[at]?.flatMap((addition) => this.plan(addition)) ?? this.dispute(cluster))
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
      if (node.isComment) return isFreeRemark(tree, node) ? node.hash : undefined;
      if (section === undefined || withAttachments(tree, node).length > 1) return undefined;
      return unique && name !== undefined ? name : node.hash;
    };
    for (const [ours, theirs] of pairsByUniqueKey({ left: own.ours, right: own.theirs }, keyOf)) {
      this.distantTwins.set(ours, theirs).set(theirs, ours);
    }
  }

  /** A conflict, unless one side only reformatted what the other replaced, or both rebuilt it in the same way. */
  private dispute(cluster: Cluster): Part[] {
    const { planner, row } = this;
    const { hunks, ranges } = cluster;
    const slices = eachVersion((version) => sliceOf(this.rows[version], ranges[version]));
    const options = mapVersions(slices, (slice, version) =>
      slice.map((node) => copyOf(version, node, this.originsOf(version, node))),
    );
    const isSelfContained = (side: Side): boolean => {
      const matching = planner.comparison.matchings[side];
      return staysWithin(matching, slices.base, slices[side]) && staysWithin(matching, slices[side], slices.base);
    };
    const guess = row.isList
      ? resolveCluster(row, cluster, true)?.flatMap((addition) => this.plan(addition))
      : undefined;
    const suggestion =
      guess && choicesIn(guess).length === 0 ? ({ kind: "both-inserted", parts: guess } as const) : undefined;
    const conflict: Part[] = [{ type: "choice", options, suggestion }];
    if (slices.base.length === 0 || !SIDES.every((side) => hunks[side].length > 0 && isSelfContained(side)))
      return conflict;
    const editor = planner.soleEditor(slices);
    if (editor) return options[editor];
    const { ours, theirs, base } = slices;
    return mergeSameMove(planner, { ours, theirs }, row.isList, base[0]!.parent) ?? conflict;
  }

  private plan({ ours, theirs }: Addition): Part[] {
    const { planner, row } = this;
    if (ours && theirs) {
      const origins = this.originsOf("ours", ours);
      const isSameMove = origins.theirs === theirs;
      return [isSameMove ? planner.merge(origins as Versions<SyntaxNode>) : planner.mergeAdded(ours, theirs)];
    }
    const [side, node]: [Side, SyntaxNode] = ours ? ["ours", ours] : ["theirs", theirs!];
    const twin = this.distantTwins.get(node);
    if (twin) return side === "ours" ? [planner.mergeAdded(node, twin)] : [];

    const origins = this.originsOf(side, node);
    const { base } = origins;
    const other = otherSide(side);
    if (base && this.edits[other].kept(base) && !swapsWithDeleted(row, side, base))
      return [planner.merge(origins as Versions<SyntaxNode>)];
    if (base && isOnlySorted(row, side, base, node)) return [];
    const copy = copyOf(side, node);
    if (!(base ? node.isElement : holdsDisplacedCode(row, side, node))) return [copy];
    const reason = `${side} moved code that ${other} deleted or moved elsewhere`;
    return [{ type: "choice", options: eachVersion((version) => (version === side ? [copy] : [])), reason }];
  }
}
