import { meaningOf, meanTheSame } from "../../match/plain-form";
import type { Hunk } from "../../text/sequence";
import { type Cluster, deletes, haveClearOrder, inBaseOrder, inserts, sliceOf, touch } from "../../text/three-way";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { eachSide, otherSide, type Side, SIDES, type Sides } from "../../versions";
import { areOrderFree } from "../../syntax/attachments";
import { deletesEdited, losesItsPlace } from "./deletions";
import type { EditedRow } from "./sibling-edits";
import { type Addition, inGuessedOrder, unite } from "./additions";

/**
 * What takes the place of a cluster's base siblings, or undefined when the two sides disagree about it. With
 * `guessesOrder`, what both added at one place comes ours first.
 */
export function resolveCluster(
  row: EditedRow,
  { hunks, ranges }: Cluster,
  guessesOrder = false,
): Addition[] | undefined {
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
        if (losesItsPlace(row, side, hunk, rival, isFree)) return undefined;
      }
    }
  }
  if (added.ours.length === 0 || added.theirs.length === 0) return oneAfterAnother();

  const sharesAny = added.ours.some((node) => isAddedBy("theirs", node));
  const areApart = hunks.ours.every((a) => hunks.theirs.every((b) => haveClearOrder(a, b)));
  if (areApart && !sharesAny) return oneAfterAnother();
  if (!isList) return pairParts(trees.ours, added, ranges.base.from === ranges.base.to);
  if (guessesOrder) return inGuessedOrder(trees, added);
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
