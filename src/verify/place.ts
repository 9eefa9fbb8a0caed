import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import type { Side } from "../versions";
import { JOINED, RENESTED, SPLIT } from "./catalogue";
import { headline, ownerOf, standsAlone, targetOf } from "./nesting";
import type { RuleFault } from "../language/rule";

/** Where a line stands in one tree. */
export interface Place {
  readonly node: SyntaxNode;
  readonly isAlone: boolean;
  /** Its parent; for a decorator, what it applies to. */
  readonly owner: SyntaxNode | undefined;
  readonly isAttachment: boolean;
}

export function placeOf(tree: Tree, node: SyntaxNode): Place {
  const isAttachment = tree.member(node).attachesToNext === true;
  return {
    node,
    isAlone: standsAlone(tree, node),
    owner: isAttachment ? targetOf(tree, node) : ownerOf(tree, node),
    isAttachment,
  };
}

/** The fault of a line that stood at `original` in `side` and stands elsewhere now. */
export function displacementFault(
  side: Side,
  original: Place,
  { node, owner, isAlone, isAttachment }: Place,
): RuleFault {
  const name = (of: SyntaxNode): string => `\`${headline(of)}\``;
  const header = (of: SyntaxNode): string =>
    name(of.ancestor((above) => above.startsLine && above.line === of.line && !!above.parent && !of.startsLine) ?? of);
  const under = (of: SyntaxNode | undefined): string =>
    of ? `${isAttachment ? "on" : "under"} ${header(of)}` : "at the top level";
  const span = { start: node.start, end: node.end, related: owner && { start: owner.start, end: owner.start + 1 } };
  if (original.isAlone && !isAlone) {
    return {
      ...span,
      rule: JOINED,
      message: `${name(original.node)} stood on its own in ${side}, and now continues the code above it`,
    };
  }
  if (isAlone && !original.isAlone) {
    const whole = original.owner ? name(original.owner) : "the code above it";
    return {
      ...span,
      rule: SPLIT,
      message: `${name(node)} was part of ${whole} in ${side}, and now stands on its own`,
    };
  }
  const [was, is] = [under(original.owner), under(owner)];
  return {
    ...span,
    rule: RENESTED,
    message: `${name(node)} was ${was} in ${side}, and is now ${is === was ? "in another block" : is}`,
  };
}
