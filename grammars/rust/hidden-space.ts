import type { Gap } from "../../src/language/profile";
import { touches } from "../common/space";

const JOINT = /^(<-|->|=>|::|&&|\|\||<<|>>|\.\.|[-+*/%^&|<>=!]=)$/;

/** A macro sees two marks that touch as one operator. */
export function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  return touches(gap) && before.parent!.kind.startsWith("token_") && JOINT.test(before.text + after.text);
}
