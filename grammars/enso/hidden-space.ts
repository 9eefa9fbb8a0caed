import type { Gap } from "../../src/language/profile";
import { touches } from "../common/space";

/** What is written without spaces binds more tightly than any operator. */
export function gapMeaning(gap: Gap): boolean {
  return touches(gap) && !/^[([,]$/.test(gap.before.kind) && !/^[)\],]$/.test(gap.after.kind) && !gap.after.isComment;
}
