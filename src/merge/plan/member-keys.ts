import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { eachSide, SIDES, type Sides } from "../../versions";

/** Whether the list of `element` has the habit of a line for each imported name, and so repeats its modules. */
function repeatsMembers(tree: Tree, element: SyntaxNode): boolean {
  const names = element.parent!.children.flatMap((node) => {
    const { name, additive } = tree.member(node);
    return additive && !node.text.includes(",") ? `${name}` : [];
  });
  return new Set(names).size < names.length;
}

/** A node less the contents of its lists. Two with one frame can become one. */
function frameOf(tree: Tree, node: SyntaxNode): string {
  if (tree.listStyle(node)) return node.kind;
  return node.isToken ? node.text : node.children.map((child) => frameOf(tree, child)).join(" ");
}

/** A key for each element that the sides added at one place. Two with one key are one member, to be merged. */
export function twinKeys(trees: Sides<Tree>, elements: Sides<readonly SyntaxNode[]>): Sides<(string | number)[]> {
  const isOneToALine = SIDES.some((side) => {
    const element = elements[side].find((node) => trees[side].member(node).additive);
    return element && repeatsMembers(trees[side], element);
  });
  return eachSide((side) =>
    elements[side].map((element) => {
      const { name, noun, additive } = trees[side].member(element);
      if (name === undefined || (additive && isOneToALine && !element.text.includes(","))) return element.hash;
      return `${additive ? frameOf(trees[side], element) : element.kind} ${noun} ${name}`;
    }),
  );
}
