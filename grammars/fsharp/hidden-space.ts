import type { Gap } from "../../src/language/profile";
import { gapMeaning as ofOutline } from "../common/outline/hidden-space";
import { touches } from "../common/space";

/** A `<` that touches a name opens its type arguments. */
export const gapMeaning = (gap: Gap): boolean => ofOutline(gap) || (touches(gap) && gap.after.text === "<");
