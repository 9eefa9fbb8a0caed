import type { Tree } from "../syntax/tree";
import { argumentOrder } from "./argument-order";
import { duplicate, duplicateValue } from "./duplicates";
import type { Rule, RuleFault } from "../language/rule";

export const syntaxError: Rule = {
  id: "syntax-error",
  family: "malformed",
  description: "The text does not parse.",
  check: (tree) => tree.errors.map(({ start, end }) => ({ start, end, message: "this does not parse" })),
};

/** The rules for every language. A language replaces one by listing its own under the same id. */
export const COMMON_RULES: readonly Rule[] = [duplicate, duplicateValue, argumentOrder, syntaxError];

const known = new WeakMap<Tree, readonly RuleFault[]>();

/** Everything that the single-file rules find in a tree, the most specific rules first. */
export function faultsOf(tree: Tree): readonly RuleFault[] {
  let faults = known.get(tree);
  if (!faults) {
    const own = tree.language.rules ?? [];
    const rules = [...own, ...COMMON_RULES.filter((common) => !own.some((rule) => rule.id === common.id))];
    faults = rules.flatMap((rule) => rule.check(tree).map((fault) => ({ ...fault, rule })));
    known.set(tree, faults);
  }
  return faults;
}
