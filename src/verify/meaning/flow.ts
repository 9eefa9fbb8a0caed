import type { RuleFault, RuleInfo } from "../../language/rule";
import { awaitsInVain, blockerOf, fallerInto, isJump, targetOfJump } from "../../meaning/flow";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { otherSide, type Side } from "../../versions";
import { headline } from "../nesting";
import type { Origins } from "../origins";
import { CAPTURED_JUMP, FALL_THROUGH, STRAY_AWAIT, UNREACHABLE } from "./rules";

export const quoted = (node: SyntaxNode): string => `\`${headline(node)}\``;

/** `cause` is what the side that did not write `node` did. */
export function flowFault(rule: RuleInfo, side: Side, node: SyntaxNode, cause: SyntaxNode, message: string): RuleFault {
  return { rule, start: node.start, end: node.end, message, cause: { side: otherSide(side), line: cause.line } };
}

/** The side that wrote a node, if `isWrong` is false of it in every side that has it. */
function soundIn(
  origins: Origins,
  node: SyntaxNode,
  isWrong: (tree: Tree, own: SyntaxNode) => unknown,
): Side | undefined {
  const versions = origins.versionsOf(node);
  return versions.some(({ side, own }) => isWrong(origins.tree(side), own)) ? undefined : versions[0]?.side;
}

function checkReachable(origins: Origins, node: SyntaxNode): RuleFault | undefined {
  const blocker = blockerOf(origins.merged, node);
  const side = blocker && soundIn(origins, node, blockerOf);
  if (!side) return undefined;
  const message = `${quoted(node)}, from ${side}, cannot be reached after ${quoted(blocker)}, from ${otherSide(side)}`;
  return flowFault(UNREACHABLE, side, node, blocker, message);
}

function checkFallThrough(origins: Origins, node: SyntaxNode): RuleFault | undefined {
  const faller = fallerInto(origins.merged, node);
  const side = faller && soundIn(origins, node, fallerInto);
  if (!side) return undefined;
  const message = `${quoted(faller)}, which ${otherSide(side)} left open, now falls into ${quoted(node)}, from ${side}`;
  return flowFault(FALL_THROUGH, side, node, faller, message);
}

function checkAwait(origins: Origins, node: SyntaxNode): RuleFault | undefined {
  const side = awaitsInVain(origins.merged, node) ? soundIn(origins, node, awaitsInVain) : undefined;
  if (!side) return undefined;
  const message = `${side} awaits here, in a function that through the changes of ${otherSide(side)} is not async`;
  return flowFault(STRAY_AWAIT, side, node, node, message);
}

function checkJump(origins: Origins, node: SyntaxNode): RuleFault | undefined {
  if (!isJump(origins.merged, node)) return undefined;
  const target = targetOfJump(origins.merged, node);
  const faults = origins.versionsOf(node).map(({ side, own }) => {
    const meant = isJump(origins.tree(side), own) ? targetOfJump(origins.tree(side), own) : undefined;
    if (!meant || (target && origins.isSame(side, meant, target))) return undefined;
    // A loop or function that was rewritten is still the one that was meant.
    if (target && !origins.nodeFrom(side, meant) && !origins.matching(side).partner(meant)) return undefined;
    const now = target ? `now to ${quoted(target)}, from ${otherSide(side)}` : "now to nothing";
    return flowFault(
      CAPTURED_JUMP,
      side,
      node,
      target ?? node,
      `${quoted(node)} belonged to ${quoted(meant)} in ${side}, and ${now}`,
    );
  });
  return faults.includes(undefined) ? undefined : faults[0];
}

/** Holds the way that control takes to and from a node against the way that its author gave it. */
export function checkFlow(origins: Origins, node: SyntaxNode): RuleFault | undefined {
  return (
    checkReachable(origins, node) ??
    checkFallThrough(origins, node) ??
    checkAwait(origins, node) ??
    checkJump(origins, node)
  );
}
