import type { Fault, Rule } from "../language/rule";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";

function requiredAfterOptional(tree: Tree, list: SyntaxNode): Fault | [] {
  let optional: SyntaxNode | undefined;
  for (const child of list.children) {
    const { isOptional, noun = "parameter" } = tree.member(child);
    if (isOptional) optional = child;
    if (isOptional !== false || !optional) continue;
    const message = `this ${noun} has no default, but one before it has`;
    return { start: child.start, end: child.end, related: optional, message };
  }
  return [];
}

export const argumentOrder: Rule = {
  id: "argument-order",
  family: "malformed",
  description: "Arguments, parameters or the fields of a data class are in an order that the language refuses.",
  check: (tree) => tree.lists.flatMap((list) => requiredAfterOptional(tree, list)),
};
