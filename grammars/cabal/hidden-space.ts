import type { Gap } from "../../src/language/profile";
import { touches } from "../common/space";

/** Outside lists of packages and conditions, a value is words, such as options and paths, which a space would part. */
export function gapMeaning(gap: Gap): boolean {
  if (!touches(gap) || [gap.before, gap.after].some(({ kind }) => kind === ",")) return false;
  const field = gap.before.ancestor((node) => node.childOfKind(":") !== undefined);
  const colon = field?.childOfKind(":");
  if (!colon || gap.before.start <= colon.start) return false;
  return !/depends|constraints|tested-with|mixins/i.test(field!.children[0]!.text);
}
