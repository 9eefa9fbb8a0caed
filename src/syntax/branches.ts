import type { KindFacts } from "./kinds";
import { SyntaxNode } from "./node";

/**
 * Grammars put a comment at the edge of a node now inside and now outside. It goes to the list it stands in.
 * The node's earlier siblings are on the stack from `floor` up.
 */
export function addBranch(facts: KindFacts, children: SyntaxNode[], stack: SyntaxNode[], floor: number): void {
  let first = 0;
  let end = children.length;
  while (first < end && children[first]!.isComment) stack.push(children[first++]!);
  if (first === end) return;
  const head = children[first]!;
  while (children[end - 1]!.isComment && !(facts.aligned && children[end - 1]!.column >= head.column)) end--;
  let own = first === 0 && end === children.length ? children : children.slice(first, end);
  if (facts.aligned && head.startsLine) {
    let above = stack.length;
    const opensBlock = (node: SyntaxNode): boolean => node.isComment && node.startsLine && node.column === head.column;
    while (above > floor && opensBlock(stack[above - 1]!)) above--;
    if (above < stack.length) own = stack.splice(above).concat(own);
  }
  stack.push(SyntaxNode.branch(facts, own));
  while (end < children.length) stack.push(children[end++]!);
}

export function withField(node: SyntaxNode, field: string | undefined): SyntaxNode {
  if (field === undefined) return node;
  // Later versions copy the node that is replaced here, and must find it as unfolded as its replacement.
  if (node.isFolded && node.model === node) node.open();
  const facts = { kind: node.kind, named: node.named, role: node.role, field };
  return node.children.length > 0
    ? SyntaxNode.branch(facts, node.children)
    : SyntaxNode.token(facts, node.source, node.start, node.end);
}
