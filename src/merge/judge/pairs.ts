// The kind of two edits, one of each side, among the children of one node.
import type { Kind } from "../../config/kinds";
import { isBranch } from "../../meaning/flow";
import { picks } from "../../meaning/selector";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import type { Versions } from "../../versions";
import { type Edit, holderOfChange, isBlock, isDefinition } from "./edits";

const grows = ({ old, now }: Edit): boolean => now.length > old.length;
const isAddition = ({ old, isInside }: Edit): boolean => !isInside && old.length === 0;

/** Whether the nodes of an edit are told from their siblings by a name, or by a line of their own. */
function standsOut(trees: Versions<Tree>, { side, old, now }: Edit): boolean {
  const isApart =
    (tree: Tree) =>
    (node: SyntaxNode): boolean => {
      const { name, section } = tree.member(node);
      const before = node.previous && tree.isSeparator(node.previous) ? node.previous : node;
      // The parts of a date or a version are one value however they are laid out.
      const hasOwnLine = (node.startsLine || before.startsLine) && !/^\d+$/.test(node.text);
      return !node.named || name !== undefined || section !== undefined || hasOwnLine;
    };
  return old.every(isApart(trees.base)) && now.every(isApart(trees[side]));
}

/** Whether a part of a statement is, or is a clause around, a block that runs as the statement's head decides. */
function isConditional(tree: Tree, part: SyntaxNode): boolean {
  const isDecided = (node: SyntaxNode): boolean =>
    isBranch(tree, node) || picks(tree.language.scopes?.flow?.loopBodies, node);
  let found = false;
  part.walk((node) => !(found ||= isDecided(node)) && !isBlock(tree, node) && !isDefinition(tree, node));
  return found;
}

function kindInList(trees: Versions<Tree>, edits: readonly [Edit, Edit]): Kind {
  const takesPlace = (edit: Edit): boolean =>
    grows(edit) && edit.now.some((node) => trees[edit.side].member(node).positional);
  const areApart = edits.some((edit) => standsOut(trees, edit));
  // What stands in place of named members, such as a wildcard, may stand for the other side's too.
  const dropsNames = (edit: Edit): boolean =>
    edit.old.length > 0 && standsOut(trees, { ...edit, now: [] }) && !standsOut(trees, edit);
  if (edits.every(takesPlace) || edits.some(dropsNames) || !areApart)
    return kindInConstruct(trees, edits[0].old[0]?.parent, edits);
  return edits.every(isAddition) ? "added-members" : "different-members";
}

/** Each child of the node is a fixed part of it. */
function kindInConstruct(trees: Versions<Tree>, node: SyntaxNode | undefined, edits: readonly Edit[]): Kind {
  const tree = trees.base;
  const holders = edits.map(({ old, now, isInside }) =>
    isInside ? holderOfChange(tree, old[0]!, now[0]!) : undefined,
  );
  if (!holders.includes(undefined)) return "neighbouring-statements";
  const isBody = ({ old: [child], isInside }: Edit): boolean => isInside && (child!.field === "body" || !child!.next);
  const hasBodyEdit = holders.includes("block") || edits.some(isBody);
  if (holders.includes("definition") || (node && isDefinition(tree, node) && hasBodyEdit)) return "signature-and-body";
  const isInBranch = edits.some(({ old }) => old.some((child) => isConditional(tree, child)));
  if (isInBranch) return "condition-and-branch";
  // A block against a clause beside it, as with `try` and its handler.
  const isClause = ({ old: [child] }: Edit): boolean =>
    child !== undefined && child.startsLine && child.line < child.lastLine;
  const areApart = edits.every((edit, at) => holders[at] !== undefined || isClause(edit));
  return areApart && !tree.language.isData ? "neighbouring-statements" : "one-statement";
}

/** Whether one side put in all that the other did, at the same place, and more. */
function includes(larger: Edit, { at, now, isInside }: Edit): boolean {
  const isThere = ({ hash }: SyntaxNode): boolean => larger.now.some((node) => node.hash === hash);
  return !isInside && !larger.isInside && at === larger.at && now.length > 0 && now.every(isThere);
}

export function kindOfPair(trees: Versions<Tree>, node: SyntaxNode, edits: readonly [Edit, Edit]): Kind {
  const tree = trees.base;
  if (includes(edits[0], edits[1]) || includes(edits[1], edits[0])) return "same-change";
  if (!tree.listStyle(node)) return kindInConstruct(trees, node, edits);
  if (!isBlock(tree, node)) return kindInList(trees, edits);
  const isFree = ({ side, old, now }: Edit): boolean =>
    old.every((one) => tree.member(one).section !== undefined) &&
    now.every((one) => trees[side].member(one).section !== undefined);
  if (!tree.language.isData && !edits.every(isFree)) return "neighbouring-statements";
  return edits.every(isAddition) ? "added-members" : "different-members";
}
