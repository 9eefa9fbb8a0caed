import { hashAll, hashText } from "../syntax/hash";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { areSpacedAlike } from "./hidden-space";

const known = new WeakMap<SyntaxNode, number>();

/** A separator that parts nothing: the one after the last element of a list. */
function isTrailingSeparator(tree: Tree, node: SyntaxNode): boolean {
  let after = node.next;
  while (after?.isComment) after = after.next;
  return tree.isSeparator(node) && node.previous?.named === true && after?.named === false && !tree.isSeparator(after);
}

function meaningsOf(tree: Tree, nodes: readonly SyntaxNode[]): { hash: number }[] {
  return nodes
    .filter((node) => !isTrailingSeparator(tree, node) && tree.language.plainForm?.(node) !== "")
    .map((node) => ({ hash: meaningOf(tree, node) }));
}

/** A hash that a formatter does not change: as `hash`, but blind to quotes, needless brackets, last separators and the spacing in comments. */
export function meaningOf(tree: Tree, node: SyntaxNode): number {
  let meaning = known.get(node);
  if (meaning === undefined) {
    const plain = tree.language.plainForm?.(node);
    if (typeof plain === "string") meaning = hashText("plain", plain);
    else if (plain) meaning = meaningOf(tree, plain);
    else if (node.isComment) meaning = hashText("comment", node.text.replace(/\s+/g, " "));
    else meaning = node.isToken ? node.hash : hashAll(node.kind, meaningsOf(tree, node.children));
    known.set(node, meaning);
  }
  return meaning;
}

/** Whether two nodes differ at most as a formatter would change them. `tree` is any tree of their language. */
export function meanTheSame(tree: Tree, a: SyntaxNode, b: SyntaxNode): boolean {
  return (a.hash === b.hash || meaningOf(tree, a) === meaningOf(tree, b)) && areSpacedAlike(tree.language, [a], [b]);
}

export function meaningOfRow(tree: Tree, nodes: readonly SyntaxNode[]): number {
  return hashAll("row", meaningsOf(tree, nodes));
}
