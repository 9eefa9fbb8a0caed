// When code that one side moved may stand in the result, given what the other side did to it.
import type { Matching } from "../../match/matching";
import type { SyntaxNode } from "../../syntax/node";
import { otherSide, type Side } from "../../versions";
import { withAttachments } from "../../syntax/attachments";
import type { EditedRow } from "./sibling-edits";

/** The partners of the topmost nodes that have one, among `nodes` and below them. */
export function partnersWithin(matching: Matching, nodes: readonly SyntaxNode[]): SyntaxNode[] {
  const partners: SyntaxNode[] = [];
  for (const node of nodes) {
    node.walk((inner) => {
      const partner = matching.partner(inner);
      if (partner) partners.push(partner);
      return !partner;
    });
  }
  return partners;
}

/** Whether all that a side kept of the siblings `from` is found within the siblings `to`. */
export function staysWithin(matching: Matching, from: readonly SyntaxNode[], to: readonly SyntaxNode[]): boolean {
  return partnersWithin(matching, from).every(
    ({ start, end }) => to.length > 0 && start >= to[0]!.start && end <= to.at(-1)!.end,
  );
}

/** Whether a new node holds code from the base that the other side did not leave in its place. */
export function holdsDisplacedCode({ comparison: { matchings } }: EditedRow, side: Side, node: SyntaxNode): boolean {
  return partnersWithin(matchings[side], [node]).some(
    (base) => base.isElement && !matchings[otherSide(side)].partnerInPlace(base),
  );
}

/** Whether all that a moved element went past is gone on the other side. Then that may be what was moved. */
export function swapsWithDeleted({ comparison, edits }: EditedRow, side: Side, base: SyntaxNode): boolean {
  if (!base.isElement || comparison.trees.base.member(base).section !== undefined) return false;
  let passesAny = false;
  for (const passed of edits[side].passedBy(base)) {
    if (edits[otherSide(side)].counterpart(passed)) return false;
    passesAny = true;
  }
  return passesAny;
}

/** Whether a side only gave a one-line member another place in an order-free list, and the other side deleted it. */
export function isOnlySorted({ comparison }: EditedRow, side: Side, base: SyntaxNode, node: SyntaxNode): boolean {
  const tree = comparison.trees[side];
  return (
    !comparison.matchings[otherSide(side)].partner(base) &&
    tree.member(node).section !== undefined &&
    base.line === base.lastLine &&
    withAttachments(tree, node).length === 1 &&
    comparison.isReformat(side, [base], [node])
  );
}
