import type { Gap } from "../../src/language/profile";
import { isPrefix } from "../common/space";

/** With one extension or another, these operators mean something else as a prefix. */
export const gapMeaning = (gap: Gap): boolean => /^([-!~@%?#]|\$\$?)$/.test(gap.before.text) && isPrefix(gap);
