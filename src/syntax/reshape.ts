import { SyntaxNode } from "./node";

/** Wraps the children from the first to the last that pass `test` in one new node of `kind`. */
export function groupChildren(
  children: SyntaxNode[],
  kind: string,
  test: (child: SyntaxNode) => boolean,
): SyntaxNode[] {
  const first = children.findIndex(test);
  if (first < 0) return children;
  const end = children.findLastIndex(test) + 1;
  return [...children.slice(0, first), SyntaxNode.branch({ kind }, children.slice(first, end)), ...children.slice(end)];
}
