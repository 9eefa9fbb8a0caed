import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { opensFile, touches } from "../common/space";

export const hiddenSpace = (token: SyntaxNode): boolean => opensFile(token, "@charset");

/** A word that touches a bracket names a function, and in `calc` a sum needs its spaces. */
export function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  if (!touches(gap)) return false;
  const isSum = ({ kind, parent }: SyntaxNode): boolean => "+-".includes(kind) && parent!.kind === "binary_expression";
  return (after.kind === "(" && /\w$/.test(before.text)) || isSum(before) || isSum(after);
}
