// Comments and attributes are siblings of the code that they are about. These say which way each one leans.
import type { SyntaxNode } from "./node";
import type { Tree } from "./tree";

export function belongsToPrevious(node: SyntaxNode): boolean {
  return node.isComment && !node.startsLine;
}

/** A comment that a blank line, or the end of its block, parts from any code below it. */
export function standsApart(node: SyntaxNode): boolean {
  if (!node.isComment || !node.startsLine) return false;
  let last = node;
  while (last.next?.isComment && last.next.line <= last.lastLine + 1) last = last.next;
  return !last.next?.named || last.next.line > last.lastLine + 1;
}

/** A comment above all the code of a file that is about the file: a shebang, a licence, or more of such a header. */
export function isFileHeader(node: SyntaxNode): boolean {
  if (!node.isComment || node.parent?.parent) return false;
  let first = node;
  while (first.previous?.isComment) first = first.previous;
  return (
    !first.previous && (standsApart(node) || node.text.startsWith("#!") || node.previous?.lastLine === node.line - 1)
  );
}

export function belongsToNext(tree: Tree, node: SyntaxNode): boolean {
  return node.isComment ? node.startsLine && !standsApart(node) : tree.member(node).attachesToNext === true;
}

/** An element with the comments and attributes that touch it. */
export function withAttachments(tree: Tree, node: SyntaxNode): SyntaxNode[] {
  const nodes = [node];
  for (let at = node.previous; at && belongsToNext(tree, at) && at.lastLine + 1 >= nodes[0]!.line; at = at.previous)
    nodes.unshift(at);
  const after = node.next && tree.isSeparator(node.next) ? node.next.next : node.next;
  return after && belongsToPrevious(after) ? [...nodes, after] : nodes;
}

/** Whether these siblings, comments aside, may stand in any order. */
export function areOrderFree(tree: Tree, nodes: readonly SyntaxNode[]): boolean {
  return nodes.every((node) => node.isComment || belongsToNext(tree, node) || tree.member(node).section !== undefined);
}

/** A comment of its own among order-free members, such as a type comment among imports. Its place says nothing. */
export function isFreeRemark(tree: Tree, node: SyntaxNode): boolean {
  let above = node.previous;
  while (above?.isComment) above = above.previous;
  return standsApart(node) && /\w/.test(node.text) && above !== undefined && areOrderFree(tree, [above]);
}
