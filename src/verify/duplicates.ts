import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import type { Fault, Rule } from "../language/rule";

function duplicatesIn(tree: Tree, list: SyntaxNode, faults: Fault[]): void {
  const seen = new Map<string, SyntaxNode>();
  for (const child of list.children) {
    const { name, noun = "name", unique, barrier } = tree.member(child);
    if (barrier) seen.clear();
    if (name === undefined || !unique) continue;
    const first = seen.get(name);
    if (!first) {
      seen.set(name, child);
      continue;
    }
    faults.push({
      start: child.start,
      end: child.end,
      related: first,
      message: `the ${noun} \`${name}\` appears twice`,
      onlyFromMerge: unique === "merge" || tree.member(first).unique === "merge",
    });
  }
}

export const duplicate: Rule = {
  id: "duplicate",
  family: "duplicate",
  description: "One key, name, field, keyword argument or target is given twice in the same place.",
  check(tree) {
    const faults: Fault[] = [];
    for (const kind of Object.keys(tree.language.lists)) {
      for (const list of tree.nodesOfKind(kind)) if (list.children.length > 1) duplicatesIn(tree, list, faults);
    }
    return faults;
  },
};
