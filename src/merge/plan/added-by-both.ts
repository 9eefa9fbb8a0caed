import { meanTheSame } from "../../match/plain-form";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { eachSide, otherSide, type Side, SIDES, type Sides } from "../../versions";
import { areOrderFree } from "../../syntax/attachments";
import { copyOf, type Planned } from "./plan";
import { type Addition, containing, unite } from "./additions";

/** The brackets and keywords before and after the elements of a list, and the elements. */
function splitEnds(items: readonly SyntaxNode[]): Record<"opening" | "elements" | "closing", SyntaxNode[]> {
  const first = items.findIndex((item) => item.named);
  const [from, to] = first < 0 ? [1, 1] : [first, items.findLastIndex((item) => item.named) + 1];
  return { opening: items.slice(0, from), elements: items.slice(from, to), closing: items.slice(to) };
}

function zip({ ours, theirs }: Sides<readonly SyntaxNode[]>): Addition[] | undefined {
  return ours.length === theirs.length ? ours.map((node, at) => ({ ours: node, theirs: theirs[at]! })) : undefined;
}

function pairChildren(trees: Sides<Tree>, nodes: Sides<SyntaxNode>, larger: Side | undefined): Addition[] | undefined {
  const items = eachSide((side) => trees[side].items(nodes[side]));
  const pieces = eachSide((side) => splitEnds(items[side]));
  const style = trees.ours.listStyle(nodes.ours);
  if (!style || !SIDES.every((side) => areOrderFree(trees[side], pieces[side].elements))) {
    const isByLines =
      style && (!style.separator || SIDES.every((side) => pieces[side].elements.every((node) => node.startsLine)));
    const hasMoreLines = larger && isByLines && items[larger].length > items[otherSide(larger)].length;
    return hasMoreLines ? containing(trees, items) : zip(items);
  }
  const parts = [
    zip(eachSide((side) => pieces[side].opening)),
    unite(
      trees,
      eachSide((side) => pieces[side].elements),
    ),
    zip(eachSide((side) => pieces[side].closing)),
  ];
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

/** One of two spellings of the same code. The choice does not depend on which side is ours. */
export function eitherOf(nodes: Sides<SyntaxNode>): Planned {
  const unspaced = eachSide((side) => nodes[side].text.replace(/\s+/g, ""));
  const side = unspaced.ours <= unspaced.theirs ? "ours" : "theirs";
  return copyOf(side, nodes[side], nodes);
}

function merge(trees: Sides<Tree>, nodes: Sides<SyntaxNode>, larger: Side | undefined): Planned | undefined {
  const { ours, theirs } = nodes;
  if (meanTheSame(trees.ours, ours, theirs)) return eitherOf(nodes);
  if (ours.kind !== theirs.kind || ours.isToken || theirs.isToken) return undefined;
  // A longer list as the value of a key is another value.
  const mayAdd = trees.ours.member(ours).noun === "key" ? undefined : larger;
  const parts = pairChildren(trees, nodes, mayAdd)?.map((child) => {
    if (child.ours && child.theirs) return merge(trees, { ours: child.ours, theirs: child.theirs }, mayAdd);
    return child.ours ? copyOf("ours", child.ours) : copyOf("theirs", child.theirs!);
  });
  return parts?.every((part) => part !== undefined) ? { type: "branch", origins: nodes, parts } : undefined;
}

/**
 * Merges two nodes that have no base. Without one, a difference cannot be told from a disagreement, so they may
 * differ only in which members their order-free lists have, and in statements that the larger one adds.
 */
export function mergeTwins(trees: Sides<Tree>, ours: SyntaxNode, theirs: SyntaxNode): Planned | undefined {
  const larger = ours.size === theirs.size ? undefined : ours.size > theirs.size ? "ours" : "theirs";
  return merge(trees, { ours, theirs }, larger);
}
