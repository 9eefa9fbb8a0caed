// Where what one side deleted from a row of siblings bears on what the other side did to it.
import type { Hunk } from "../../text/sequence";
import { sharesWords } from "../../match/similarity";
import { deletes, overlap, sliceOf } from "../../text/three-way";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { otherSide, type Side } from "../../versions";
import { belongsToNext, belongsToPrevious } from "../../syntax/attachments";
import type { EditedRow } from "./sibling-edits";

/** Of equal siblings in a row, nobody can say which one was deleted, so an edit of any of them counts. */
export function deletesEdited({ comparison, dropsReformats, base, edits }: EditedRow, side: Side, hunk: Hunk): boolean {
  let { from, to } = hunk;
  if (from === to) return false;
  const isCopyOf = (end: SyntaxNode, node: SyntaxNode | undefined): boolean =>
    end.isElement && (node?.isFolded ? node.text === end.text : node?.hash === end.hash);
  while (isCopyOf(base[hunk.from]!, base[from - 1])) from--;
  while (isCopyOf(base[hunk.to - 1]!, base[to])) to++;
  const deleted = new Set(sliceOf(base, hunk).flatMap((node) => (edits[side].counterpart(node) ? [] : node.hash)));
  return base.slice(from, to).some((node, at) => {
    const other = edits[otherSide(side)].counterpart(node);
    const isGone =
      from + at < hunk.from || from + at >= hunk.to ? deleted.has(node.hash) : !edits[side].counterpart(node);
    if (!isGone || !other) return false;
    return (!dropsReformats && other.hash !== node.hash) || !comparison.isReformat(otherSide(side), [node], [other]);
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
    isImport(trees.base, old) && isImport(trees[side], node) && !sharesWords(old, node);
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

/** Whether `hunk` begins by defining the base's sibling at `at` anew, in another form. */
function isRedeclared({ comparison: { trees }, base, edits }: EditedRow, side: Side, at: number, hunk: Hunk): boolean {
  const [first] = edits[side].inserted(hunk);
  const { name } = trees.base.member(base[at]!);
  return hunk.from === at && first !== undefined && name !== undefined && trees[side].member(first).name === name;
}

/** Whether the other side's `rival` took away the place, or the very thing, that `hunk` adds to. */
export function losesItsPlace(row: EditedRow, side: Side, hunk: Hunk, rival: Hunk, isFree: boolean): boolean {
  const { comparison, base, edits, isList } = row;
  const nodes = edits[side].inserted(hunk);
  const isNextGone = rival.from <= hunk.to && hunk.to < rival.to && !isRedeclared(row, otherSide(side), hunk.to, rival);
  if (belongsToNext(comparison.trees[side], nodes.at(-1)!) && isNextGone) return true;
  if (belongsToPrevious(nodes[0]!) && rival.from < hunk.from && hunk.from <= rival.to) return true;
  if (extendsDeleted(row, side, hunk, rival)) return true;
  if (overlap(hunk, rival)) return !isFree || replacesDeleted(row, side, hunk, rival);
  // The neighbour went elsewhere, and what was added beside it may have been meant to go along.
  const neighbour = base[hunk.to === rival.from ? rival.from : rival.to - 1]!;
  const hasLeft = comparison.matchings[otherSide(side)].partner(neighbour) !== undefined;
  return hasLeft && !isFree && (isList || deletes(hunk) === 0);
}
