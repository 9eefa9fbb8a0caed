import type { Gap } from "../../src/language/profile";
import { breaksLine, isInBrackets, ownerOfGap } from "../common/space";

/** Outside round and square brackets, a line break ends an attribute. */
export function gapMeaning(gap: Gap): boolean {
  if (!breaksLine(gap) || gap.before.kind === "{" || gap.after.kind === "}" || gap.before.kind === ",") return false;
  if (gap.before.isComment || gap.after.isComment || isInBrackets(gap)) return false;
  const owner = ownerOfGap(gap);
  return !/^for_|^function_call$/.test(owner.kind) && !owner.ancestor(({ kind }) => kind.startsWith("for_"));
}
