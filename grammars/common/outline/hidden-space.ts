import type { Gap } from "../../../src/language/profile";
import { followsOperand, isPrefix, touches } from "../space";

/**
 * The outline reader has no grammar to tell `f(x)` from `f (x)`, `a - 1` from `a -1` or `a.b` from `a . b`. Many
 * languages do, so in doubt these count.
 */
export function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  if (!touches(gap) || before.isComment || after.isComment) return false;
  const isDot = (text: string): boolean => text === "." || text === "@";
  if (isDot(before.text) || isDot(after.text) || (before.kind === "{" && after.kind === "{")) return true;
  if (/^[-+*&!?~^%$#<]+$/.test(before.text) && isPrefix(gap)) return true;
  return followsOperand(gap) && (after.named ? after.kind !== "operator" : /^[([{]/.test(after.kind));
}
