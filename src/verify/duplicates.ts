import type { SyntaxNode } from "../syntax/node";
import { groupBy } from "../text/sequence";
import type { Tree } from "../syntax/tree";
import type { Fault, Rule } from "../language/rule";

/** Whether the code between two assignments names the variable, or is of a kind that could read it unseen. */
function mayBeRead(tree: Tree, name: string, first: SyntaxNode, second: SyntaxNode): boolean {
  const between = first.parent!.children.slice(first.index + 1, second.index).filter((node) => node.isElement);
  const runs = (node: SyntaxNode): boolean => tree.member(node).name === undefined;
  return between.some((node) => runs(node) || (tree.member(node).isVariable && node.text.includes(name)));
}

function duplicatesIn(tree: Tree, list: SyntaxNode, faults: Fault[]): void {
  const seen = new Map<string, SyntaxNode>();
  for (const child of list.children) {
    const { name, noun = "name", unique, barrier } = tree.member(child);
    if (barrier) seen.clear();
    if (name === undefined || !unique) continue;
    const first = seen.get(name);
    if (!first || (tree.member(child).isVariable && mayBeRead(tree, name, first, child))) {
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
    for (const list of tree.lists) duplicatesIn(tree, list, faults);
    return faults;
  },
};

function sharedValuesIn(tree: Tree, list: SyntaxNode): Fault[] {
  const groups = groupBy(list.children, (child) => tree.member(child).claims);
  return [...groups].flatMap(([value, [first, second]]) => {
    if (!second || tree.member(first!).name === tree.member(second).name) return [];
    const message = `\`${tree.member(second).name}\` has the value ${value}, as \`${tree.member(first!).name}\` has`;
    return { start: second.start, end: second.end, related: first, message, onlyFromMerge: true };
  });
}

export const duplicateValue: Rule = {
  id: "duplicate-value",
  family: "duplicate",
  description: "Each side gave one discriminant, number or tag to another member.",
  check: (tree) => tree.lists.flatMap((list) => sharedValuesIn(tree, list)),
};
