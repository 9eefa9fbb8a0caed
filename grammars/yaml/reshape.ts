import { SyntaxNode } from "../../src/syntax/node";

/** The grammar leaves the comments above the first entry of a nested block outside it, apart from that entry. */
function commentsIntoBlock(children: SyntaxNode[]): SyntaxNode[] {
  const at = children.findLastIndex((child) => !child.isComment);
  const value = children[at];
  if (value?.kind !== "block_node" || !children[at - 1]?.isComment) return children;
  const [block, ...rest] = value.children;
  if (block?.kind !== "block_mapping" && block?.kind !== "block_sequence") return children;
  let first = at;
  const opensBlock = (node?: SyntaxNode): boolean =>
    !!node?.isComment && node.startsLine && node.column === block.column;
  while (opensBlock(children[first - 1])) first--;
  if (first === at) return children;
  const whole = SyntaxNode.branch(block, [...children.slice(first, at), ...block.children]);
  return [...children.slice(0, first), SyntaxNode.branch(value, [whole, ...rest]), ...children.slice(at + 1)];
}

export const reshape = { block_mapping_pair: commentsIntoBlock, block_sequence_item: commentsIntoBlock };
