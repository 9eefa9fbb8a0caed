import type { Kind } from "../../config/kinds";
import type { Comparison } from "../../match/comparison";
import { picks } from "../../meaning/selector";
import type { SyntaxNode } from "../../syntax/node";
import type { Cluster, Range } from "../../text/three-way";
import { eachSide, mapVersions, otherSide, type Side, SIDES, type Sides, type Versions } from "../../versions";
import { type Branch, type MergedToken, originOf, type Origins, type Part } from "../plan/plan";
import { meet, takesPart } from "./contests";
import { keeperOfOriginal } from "./copies";
import { areAlike, type Edit, editsIn, isBlock, linesOfNodes } from "./edits";
import { kindOfPair } from "./pairs";
import { nameOf } from "./reasons";
import type { Step } from "./step";
import { changerOfIdentity, changesCount, targetAssignedTwice, valueTakenTwice } from "./values";

const isWhole = (origins: Origins): origins is Versions<SyntaxNode> =>
  Boolean(origins.base && origins.ours && origins.theirs);

/** The sides that have something of their own in a node that both added. */
function ownersIn(part: Part): Side[] {
  if (part.type === "branch") return part.parts.flatMap(ownersIn);
  if (part.type !== "copy" || part.origins.base || originOf(part).node.isComment) return [];
  const [side, other] = SIDES.filter((one) => part.origins[one]);
  return other ? [] : [side!];
}

/** Finds the steps of a plan and gives each its kind. */
export class Steps {
  readonly found: Step[] = [];

  constructor(
    private readonly comparison: Comparison,
    private readonly contests: readonly Cluster[],
  ) {}

  /** `count` is a number that both sides changed alike, in the statement around the part. */
  visit(part: Part, lines: Range, count?: Edit): void {
    if (part.type === "token") this.token(part);
    else if (part.type === "choice") this.visitAll(part.suggestion?.parts ?? [], lines);
    else if (part.type !== "branch") return;
    else if (!isWhole(part.origins)) this.addedByBoth(part, lines);
    else if (this.contests.some(({ ranges }) => meet(ranges.base, linesOfNodes(part.origins.base!)))) {
      const rows = mapVersions(part.origins, (node, version) => this.comparison.trees[version].items(node));
      this.row(rows, part.origins.base, part, count);
    }
  }

  /** The steps among some children of the base's `node`, which `part` merges. */
  row(rows: Versions<readonly SyntaxNode[]>, node: SyntaxNode, part: Branch, outerCount?: Edit): void {
    const { comparison } = this;
    const all = eachSide((side) => editsIn(comparison, rows, side));
    const isShared = (edit: Edit): boolean => all[otherSide(edit.side)].some((other) => areAlike(edit, other));
    const edits = eachSide((side) => all[side].filter((edit) => !isShared(edit)));
    const count = all.ours.find((edit) => isShared(edit) && changesCount(edit));
    this.copied(edits, part);
    const before = this.found.length;
    for (const contest of this.contests) {
      const rivals = eachSide((side) => edits[side].filter((edit) => takesPart(edit, contest)));
      const isNear = count && takesPart(count, contest);
      this.contest(rows.base, node, rivals, contest.ranges.base, part, isNear ? count : outerCount);
    }
    this.visitAll(
      part.parts,
      linesOfNodes(node),
      isBlock(comparison.trees.base, node) ? undefined : (count ?? outerCount),
    );

    const renaming = this.found.length > before ? changerOfIdentity(comparison.trees, node, edits) : undefined;
    if (!renaming || edits[otherSide(renaming.side)].length === 0) return;
    const message = `${renaming.side} changed ${nameOf(comparison.trees.base, renaming.old[0]!)}, and ${otherSide(renaming.side)} edited the entry that it names`;
    this.found.push({ kind: "changed-identity", lines: this.found[before]!.lines, message, part });
  }

  /** Of the children that both sides edited, those whose pairing is in doubt. */
  private copied(edits: Sides<Edit[]>, part: Branch): void {
    const { base: tree } = this.comparison.trees;
    const theirs = new Map(edits.theirs.filter(({ isInside }) => isInside).map((edit) => [edit.at, edit.now[0]!]));
    for (const { old, now, at, isInside, lines } of tree.language.isData ? [] : edits.ours) {
      const isContested = isInside && theirs.has(at) && this.contests.some(({ ranges }) => meet(ranges.base, lines));
      const keeper = isContested && keeperOfOriginal({ base: old[0]!, ours: now[0]!, theirs: theirs.get(at)! });
      if (!keeper) continue;
      const message = `both changed ${nameOf(tree, old[0]!)}, which ${keeper} also has unchanged at a new place`;
      this.found.push({ kind: "changed-identity", lines, message, part });
    }
  }

  private visitAll(parts: readonly Part[], outer: Range, count?: Edit): void {
    let lines = { from: outer.from, to: outer.from };
    for (const part of parts) {
      const base = part.type === "choice" ? undefined : part.origins.base;
      if (base) lines = { from: base.lastLine + 1, to: base.lastLine + 1 };
      this.visit(part, lines, count);
    }
  }

  private contest(
    base: readonly SyntaxNode[],
    node: SyntaxNode,
    rivals: Sides<Edit[]>,
    lines: Range,
    part: Part,
    count?: Edit,
  ): void {
    const { trees } = this.comparison;
    const kinds = new Set<Kind>();
    for (const ours of rivals.ours) {
      for (const theirs of rivals.theirs) {
        // One child that both edited, or one fixed part that both added, has steps of its own.
        const isTwin = !trees.base.listStyle(node) && ours.old.length + theirs.old.length === 0;
        const isOneChild = ours.at === theirs.at && (isTwin || (ours.isInside && theirs.isInside));
        if (!isOneChild) kinds.add(kindOfPair(trees, node, [ours, theirs]));
      }
    }
    if (kinds.size === 0) return;
    const add = (kind: Kind, message: string): void => void this.found.push({ kind, lines, message, part });
    const [ours, theirs] = SIDES.map((side) => {
      const { old, now } = rivals[side][0]!;
      return old[0] ? nameOf(trees.base, old[0]) : now[0] && nameOf(trees[side], now[0]);
    });
    for (const kind of kinds)
      add(kind, ours === theirs ? `both changed ${ours}` : `ours changed ${ours} and theirs ${theirs}`);
    const target = isBlock(trees.base, node) && !trees.base.language.isData ? targetAssignedTwice(rivals) : undefined;
    if (target !== undefined) add("added-twice", `both added an assignment to \`${target}\``);
    const own = (side: Side): SyntaxNode[] => rivals[side].flatMap(({ now, isInside }) => (isInside ? [] : now));
    const added = eachSide((side) =>
      own(side).filter(({ hash }) => !own(otherSide(side)).some((twin) => twin.hash === hash)),
    );
    if (added.ours.length === 0 || added.theirs.length === 0) return;
    if (count)
      add(
        "shared-count",
        `both made the same change to ${nameOf(trees.base, count.old[0]!)}, but added different things`,
      );
    const value = valueTakenTwice(trees, base, added);
    if (value !== undefined) add("same-value", `both gave the value ${value} to something new`);
    const isNewFile = base.length === 0 && !node.parent && !trees.base.language.isData;
    if (isNewFile) add("added-twice", "both added this file, differently");
  }

  private addedByBoth(part: Branch, lines: Range): void {
    const tree = this.comparison.trees.ours;
    const node = part.origins.ours!;
    const { additive, noun, name } = tree.member(node);
    const isUnion = new Set(ownersIn(part)).size > 1;
    const isWholeData =
      tree.language.isData && name === undefined && !node.ancestor((above) => tree.items(above).length > 1);
    const kind = !isUnion
      ? "same-change"
      : additive || noun === "import" || isWholeData
        ? "added-members"
        : "added-twice";
    this.found.push({
      kind,
      lines,
      message: `both added ${nameOf(tree, node)}${isUnion ? ", differently" : ""}`,
      part,
    });
    for (const inner of part.parts) if (inner.type === "branch" && inner.origins.base) this.visit(inner, lines);
  }

  private token(part: MergedToken): void {
    const tree = this.comparison.trees.base;
    const node = part.origins.base!;
    const isDocstring = tree.member(node.parent!).noun === "docstring";
    const isRequoted = node.line === node.lastLine && node.role === "string";
    const kind =
      node.isComment || isDocstring || (tree.language.isProse && !picks(tree.language.embeddedCode, node))
        ? "prose"
        : isRequoted
          ? "reformat"
          : "text-block";
    const contest = this.contests.find(({ ranges }) => meet(ranges.base, linesOfNodes(node)));
    if (contest)
      this.found.push({
        kind,
        lines: contest.ranges.base,
        message: `both changed the text of ${nameOf(tree, node)}`,
        part,
      });
  }
}
