import { syntaxError } from "../../src/verify/faults";
import type { Rule } from "../../src/language/rule";

/** For a grammar that stumbles over valid code: its errors say something only when a merge brings a new one about. */
export const syntaxErrorFromMerge: Rule = {
  ...syntaxError,
  check: (tree) => syntaxError.check(tree).map((fault) => ({ ...fault, onlyFromMerge: true })),
};
