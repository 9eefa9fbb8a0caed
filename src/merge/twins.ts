import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { eachSide, SIDES, type Sides } from "../versions";
import { areOrderFree } from "./company";
import { copyOf, type Planned } from "./plan";
import { type Addition, unite } from "./union";

/** The brackets and keywords before and after the elements of a list, and the elements. */
function splitEnds(items: readonly SyntaxNode[]): Record<"opening" | "elements" | "closing", SyntaxNode[]> {
  const first = items.findIndex((item) => item.named);
  const [from, to] = first < 0 ? [1, 1] : [first, items.findLastIndex((item) => item.named) + 1];
  return { opening: items.slice(0, from), elements: items.slice(from, to), closing: items.slice(to) };
}

function zip({ ours, theirs }: Sides<readonly SyntaxNode[]>): Addition[] | undefined {
  return ours.length === theirs.length ? ours.map((node, at) => ({ ours: node, theirs: theirs[at]! })) : undefined;
}

function pairChildren(trees: Sides<Tree>, nodes: Sides<SyntaxNode>): Addition[] | undefined {
  const items = eachSide((side) => trees[side].items(nodes[side]));
  const pieces = eachSide((side) => splitEnds(items[side]));
  const isFree =
    trees.ours.listStyle(nodes.ours) && SIDES.every((side) => areOrderFree(trees[side], pieces[side].elements));
  if (!isFree) return zip(items);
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

/**
 * Merges two nodes that have no base. Without one, a difference cannot be told from a disagreement, so they may
 * differ only in which members their order-free lists have.
 */
export function mergeTwins(trees: Sides<Tree>, ours: SyntaxNode, theirs: SyntaxNode): Planned | undefined {
  const origins = { ours, theirs };
  if (ours.hash === theirs.hash) return copyOf("ours", ours, origins);
  if (ours.kind !== theirs.kind || ours.isToken || theirs.isToken) return undefined;
  const parts = pairChildren(trees, origins)?.map((child) => {
    if (child.ours && child.theirs) return mergeTwins(trees, child.ours, child.theirs);
    return child.ours ? copyOf("ours", child.ours) : copyOf("theirs", child.theirs!);
  });
  return parts?.every((part) => part !== undefined) ? { type: "branch", origins, parts } : undefined;
}
