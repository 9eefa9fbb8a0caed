import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { isKnownInline } from "../common/inline-markup";
import { breaksLine, opensFile, ownerOfGap, touches } from "../common/space";

export const hiddenSpace = (token: SyntaxNode): boolean => opensFile(token, "<?xml");

/** Line breaks between elements are taken for layout, except in running text. Other white space may be data. */
export function gapMeaning(gap: Gap): boolean {
  const owner = ownerOfGap(gap);
  if (touches(gap) || owner.kind !== "element" || gap.before.isComment || gap.after.isComment) return false;
  return !breaksLine(gap) || owner.children.length === 2 || isKnownInline(gap.after);
}
