// A branch is known by its contents, not by its place: a new statement belongs with the old ones beside it.
import type { RuleFault } from "../../language/rule";
import { isBranch, isGuard } from "../../meaning/flow";
import { namesOf } from "../../meaning/names";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { otherSide, type Side } from "../../versions";
import { standsAlone } from "../nesting";
import type { Origins } from "../origins";
import { flowFault, quoted } from "./flow";
import { CHANGED_BRANCH } from "./rules";

const conditionalOf = (tree: Tree, branch: SyntaxNode): SyntaxNode | undefined =>
  branch.ancestor((above) => standsAlone(tree, above));

function* siblings(node: SyntaxNode, step: "previous" | "next"): Generator<SyntaxNode> {
  for (let at = node[step]; at; at = at[step]) if (at.isElement) yield at;
}

/** The nearest statement before or after one of a side that the other side has too, in the merged tree. */
function oldNeighbour(origins: Origins, side: Side, own: SyntaxNode, step: "previous" | "next"): SyntaxNode | [] {
  for (const sibling of siblings(own, step)) {
    const now = origins.nodeFrom(side, sibling);
    if (now && origins.provenance.inputs.toBase[side].at(sibling.line) !== undefined) return now;
  }
  return [];
}

/** The statement stayed in its branch, while the other side gave that branch to the opposite case. */
function checkLeftBehind(origins: Origins, side: Side, own: SyntaxNode, node: SyntaxNode): RuleFault | undefined {
  const { merged } = origins;
  const block = node.parent!;
  if (!isBranch(merged, block) || !isBranch(origins.tree(side), own.parent!)) return undefined;
  const neighbours = (["previous", "next"] as const).flatMap((step) => oldNeighbour(origins, side, own, step));
  const conditional = conditionalOf(merged, block);
  if (!conditional || !neighbours[0] || neighbours.some((neighbour) => block.contains(neighbour))) return undefined;
  const names = namesOf(merged);
  const isRewritten = origins.lineIn(side, conditional.line) === undefined;
  const isNowOpposite = (neighbour: SyntaxNode): boolean =>
    conditional.contains(neighbour) ||
    (isRewritten && neighbour.start > block.end && names.functionOf(neighbour) === names.functionOf(node));
  if (!neighbours.every(isNowOpposite)) return undefined;
  const message = `${side} put ${quoted(node)} beside ${quoted(neighbours[0])}, which ${otherSide(side)} took out of this branch`;
  return flowFault(CHANGED_BRANCH, side, node, conditional, message);
}

/** The statement followed a branch, which the other side turned into a guard clause and the rest of the block. */
function checkBehindGuard(origins: Origins, side: Side, own: SyntaxNode, node: SyntaxNode): RuleFault | undefined {
  const { merged } = origins;
  const tree = origins.tree(side);
  /** Whether a statement opened a branch before `own`, with no exit in that conditional. */
  const openedBranch = (sibling: SyntaxNode): boolean => {
    const branch = origins.nodeIn(side, sibling)?.parent;
    const conditional = branch && isBranch(tree, branch) ? conditionalOf(tree, branch) : undefined;
    return (
      conditional !== undefined &&
      conditional.parent === own.parent &&
      !origins.nodeFrom(side, conditional) &&
      !isGuard(tree, conditional)
    );
  };
  const unwrapped = [...siblings(node, "previous")].findLast(openedBranch);
  const isNew = (sibling: SyntaxNode): boolean => origins.lineIn(side, sibling.line) === undefined;
  const [guard] = unwrapped ? [...siblings(unwrapped, "previous")].filter(isNew) : [];
  const line = guard && origins.provenance.toSide[side].project(guard.line, guard.line).from;
  if (
    !guard ||
    !isGuard(merged, guard) ||
    line !== conditionalOf(tree, origins.nodeIn(side, unwrapped!)!.parent!)!.line
  )
    return undefined;
  const message = `${quoted(node)} ran in either case in ${side}, and now stands behind ${quoted(guard)}, from ${otherSide(side)}`;
  return flowFault(CHANGED_BRANCH, side, node, guard, message);
}

/** Whether a statement that one side wrote still runs in the case that it was written for. */
export function checkBranch(origins: Origins, node: SyntaxNode): RuleFault | undefined {
  const isStatement = standsAlone(origins.merged, node) && !origins.merged.listStyle(node.parent!)!.separator;
  if (!isStatement || !node.isElement || !node.startsLine) return undefined;
  const [version, second] = origins.versionsOf(node);
  if (!version || second || !version.own.parent) return undefined;
  const { side, own } = version;
  // A line of the base that only this side still has where it was is no new statement.
  if (origins.provenance.inputs.toBase[side].at(own.line) !== undefined) return undefined;
  return checkLeftBehind(origins, side, own, node) ?? checkBehindGuard(origins, side, own, node);
}
