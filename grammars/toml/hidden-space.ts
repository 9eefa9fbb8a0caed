import type { Gap } from "../../src/language/profile";
import { breaksLine, ownerOfGap } from "../common/space";

/** Only an array may be broken into lines at will. */
export const gapMeaning = (gap: Gap): boolean => breaksLine(gap) && ownerOfGap(gap).kind !== "array";
