import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { isBlock } from "../common/inline-markup";
import { ownerOfGap, touches } from "../common/space";

/** In running text, a browser shows any white space as one space. */
export function gapMeaning(gap: Gap): boolean {
  const owner = ownerOfGap(gap);
  if (touches(gap) || (owner.kind !== "element" && owner.parent)) return false;
  const ancestorBelow = (token: SyntaxNode): SyntaxNode =>
    token.parent === owner ? token : ancestorBelow(token.parent!);
  const sides = [ancestorBelow(gap.before), ancestorBelow(gap.after)];
  if (sides.some((side) => isBlock(side) || side.kind === "doctype")) return false;
  // What is not shown has no space around it either, unless it stands in running text.
  const isUnseen = ({ kind, isComment }: SyntaxNode): boolean => isComment || /^(script|style)_element/.test(kind);
  return !sides.every(isUnseen);
}
