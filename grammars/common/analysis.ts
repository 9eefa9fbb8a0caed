import type { Tree } from "../../src/syntax/tree";
import type { Rule, RuleFault, RuleInfo } from "../../src/language/rule";

/** Lets several rules share one pass over a file. */
export function oncePerTree<T extends object>(analyse: (tree: Tree) => T): (tree: Tree) => T {
  const known = new WeakMap<Tree, T>();
  return (tree) => {
    let result = known.get(tree);
    if (!result) known.set(tree, (result = analyse(tree)));
    return result;
  };
}

/** The rule that reports its share of what one reading of the file found. */
export function ruleFrom(info: RuleInfo, read: (tree: Tree) => { readonly faults: readonly RuleFault[] }): Rule {
  return { ...info, check: (tree) => read(tree).faults.filter(({ rule }) => rule.id === info.id) };
}
