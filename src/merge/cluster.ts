import type { Comparison } from "../match/comparison";
import { meaningOf, meanTheSame } from "../match/meaning";
import type { Hunk } from "../match/sequence";
import { sharesWords } from "../match/similarity";
import {
  type Cluster,
  deletes,
  haveClearOrder,
  inBaseOrder,
  inserts,
  overlap,
  sliceOf,
  touch,
} from "../match/three-way";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { eachSide, otherSide, type Side, SIDES, type Sides } from "../versions";
import { areOrderFree, belongsToNext, belongsToPrevious } from "./company";
import type { SiblingEdits } from "./sibling-edits";
import { type Addition, unite } from "./union";

/** A row of siblings in the base, and what each side did to it. */
export interface EditedRow {
  readonly comparison: Comparison;
  readonly dropsReformats: boolean;
  readonly base: readonly SyntaxNode[];
  readonly edits: Sides<SiblingEdits>;
  /** False when each sibling is a fixed part of its parent. */
  readonly isList: boolean;
}

/** What takes the place of a cluster's base siblings, or undefined when the two sides disagree about it. */
export function resolveCluster(row: EditedRow, { hunks, ranges }: Cluster): Addition[] | undefined {
  const {
    edits,
    isList,
    comparison: { trees },
  } = row;
  if (SIDES.some((side) => hunks[side].some((hunk) => deletesEdited(row, side, hunk)))) return undefined;
  const oneAfterAnother = (): Addition[] =>
    inBaseOrder(hunks).flatMap(({ side, hunk }) => edits[side].inserted(hunk).map((node) => ({ [side]: node })));
  if (hunks.ours.length === 0 || hunks.theirs.length === 0) return oneAfterAnother();

  const added = eachSide((side) => edits[side].inserted(...hunks[side]));
  const isSameMove =
    added.ours.length === added.theirs.length &&
    added.ours.every((node, at) => {
      const origin = edits.ours.counterpart(node);
      return origin && edits.theirs.counterpart(origin) === added.theirs[at];
    });
  if (isSameMove) return added.ours.map((ours, at) => ({ ours, theirs: added.theirs[at]! }));

  const meanings = eachSide((side) => new Set(added[side].map((node) => meaningOf(trees[side], node))));
  const isAddedBy = (side: Side, node: SyntaxNode): boolean => meanings[side].has(meaningOf(trees[side], node));
  const isShared = (side: Side, hunk: Hunk): boolean =>
    edits[side].inserted(hunk).every((node) => isAddedBy(otherSide(side), node));
  const addsFree = isList && SIDES.every((side) => areOrderFree(trees[side], added[side]));
  const replaced = sliceOf(row.base, ranges.base).filter((node) => !trees.base.member(node).filler);
  const isFree = addsFree && areOrderFree(trees.base, replaced);

  for (const side of SIDES) {
    for (const hunk of hunks[side].filter((own) => !isShared(side, own))) {
      for (const rival of hunks[otherSide(side)].filter((other) => touch(hunk, other) && deletes(other) > 0)) {
        // Both put the same in place of what they deleted, and this side adds more.
        if (inserts(rival) > 0 && isShared(otherSide(side), rival)) continue;
        if (pullsTheRug(row, side, hunk, rival, isFree)) return undefined;
      }
    }
  }
  if (added.ours.length === 0 || added.theirs.length === 0) return oneAfterAnother();

  const sharesAny = added.ours.some((node) => isAddedBy("theirs", node));
  const areApart = hunks.ours.every((a) => hunks.theirs.every((b) => haveClearOrder(a, b)));
  if (areApart && !sharesAny) return oneAfterAnother();
  if (!isList) return pairParts(trees.ours, added, ranges.base.from === ranges.base.to);
  const isWholeFile = SIDES.every((side) => added[side].length === 1 && trees[side].root.children.length === 1);
  return (
    unite(trees, added) ?? (isWholeFile && row.base.length === 0 ? [eachSide((side) => added[side][0]!)] : undefined)
  );
}

/** Both sides put in the same parts, or gave a node the same kind of part where it had none, such as a `where`. */
function pairParts(
  tree: Tree,
  { ours, theirs }: Sides<SyntaxNode[]>,
  replacesNothing: boolean,
): Addition[] | undefined {
  const fits = (node: SyntaxNode, at: number): boolean =>
    meanTheSame(tree, node, theirs[at]!) || (replacesNothing && node.kind === theirs[at]!.kind);
  return ours.length === theirs.length && ours.every(fits)
    ? ours.map((node, at) => ({ ours: node, theirs: theirs[at]! }))
    : undefined;
}

/** Of equal siblings in a row, nobody can say which one was deleted, so an edit of any of them counts. */
function deletesEdited({ comparison, dropsReformats, base, edits }: EditedRow, side: Side, hunk: Hunk): boolean {
  let { from, to } = hunk;
  if (from === to) return false;
  while (base[from - 1]?.hash === base[hunk.from]!.hash && base[hunk.from]!.isElement) from--;
  while (base[to]?.hash === base[hunk.to - 1]!.hash && base[to]!.isElement) to++;
  const deleted = new Set(sliceOf(base, hunk).flatMap((node) => (edits[side].counterpart(node) ? [] : node.hash)));
  return base.slice(from, to).some((node, at) => {
    const other = edits[otherSide(side)].counterpart(node);
    const isGone =
      from + at < hunk.from || from + at >= hunk.to ? deleted.has(node.hash) : !edits[side].counterpart(node);
    if (!isGone || !other || other.hash === node.hash) return false;
    return !dropsReformats || !comparison.isReformat(otherSide(side), [node], [other]);
  });
}

/** Whether `hunk` puts something new in place of a sibling that the other side took away too: it may be an edit. */
function replacesDeleted(
  { comparison: { trees }, base, edits }: EditedRow,
  side: Side,
  hunk: Hunk,
  rival: Hunk,
): boolean {
  const isUnmoved = (node: SyntaxNode): boolean => !edits[side].counterpart(node);
  const contested = base
    .slice(Math.max(hunk.from, rival.from), Math.min(hunk.to, rival.to))
    .filter((node) => isUnmoved(node) && !trees.base.member(node).filler);
  const added = edits[side].inserted(hunk).filter(isUnmoved);
  // An import is no more than its names, so one that shares none with an old one is no edit of that.
  const isImport = (tree: Tree, node: SyntaxNode): boolean => tree.member(node).noun === "import";
  const areUnrelated = (old: SyntaxNode, node: SyntaxNode): boolean =>
    inserts(rival) === 0 && isImport(trees.base, old) && isImport(trees[side], node) && !sharesWords(old, node);
  return contested.some((old) => added.some((node) => !areUnrelated(old, node)));
}

/** Whether `hunk` adds another member of a name, such as an overload, that the other side did away with. */
function extendsDeleted(
  { comparison: { trees }, base, edits }: EditedRow,
  side: Side,
  hunk: Hunk,
  rival: Hunk,
): boolean {
  const deleted = sliceOf(base, rival).filter(
    (node) => edits[side].counterpart(node) && !edits[otherSide(side)].counterpart(node),
  );
  const names = new Set(deleted.map((node) => trees.base.member(node).name));
  return edits[side].inserted(hunk).some((node) => {
    const { name, additive } = trees[side].member(node);
    return name !== undefined && !additive && !edits[side].counterpart(node) && names.has(name);
  });
}

/** Whether the other side's `rival` took away the place, or the very thing, that `hunk` adds to. */
function pullsTheRug(row: EditedRow, side: Side, hunk: Hunk, rival: Hunk, isFree: boolean): boolean {
  const { comparison, base, edits, isList } = row;
  const nodes = edits[side].inserted(hunk);
  if (belongsToNext(comparison.trees[side], nodes.at(-1)!) && rival.from <= hunk.to && hunk.to < rival.to) return true;
  if (belongsToPrevious(nodes[0]!) && rival.from < hunk.from && hunk.from <= rival.to) return true;
  if (extendsDeleted(row, side, hunk, rival)) return true;
  if (overlap(hunk, rival)) return !isFree || replacesDeleted(row, side, hunk, rival);
  // The neighbour went elsewhere, and what was added beside it may have been meant to go along.
  const neighbour = base[hunk.to === rival.from ? rival.from : rival.to - 1]!;
  const hasLeft = comparison.matchings[otherSide(side)].partner(neighbour) !== undefined;
  return hasLeft && !isFree && (isList || deletes(hunk) === 0);
}
