import type { SyntaxNode } from "../syntax/node";
import { commonPairs, groupBy, hunksOf, longestRisingRun } from "../text/sequence";

export type NodePair = readonly [left: SyntaxNode, right: SyntaxNode];

/** Nodes of the old and of the new tree that stand between the same two paired siblings. */
export interface Gap<T = SyntaxNode> {
  readonly left: readonly T[];
  readonly right: readonly T[];
}

/** Past this many combinations, only nodes at about the same place are compared. */
const FULL_COMPARISON_LIMIT = 10_000;

export function pairsInOrder(gap: Gap, keyOf: (node: SyntaxNode) => number | string): NodePair[] {
  return commonPairs(gap.left.map(keyOf), gap.right.map(keyOf)).map(([a, b]) => [gap.left[a]!, gap.right[b]!]);
}

/** The nodes whose key occurs exactly once on each side, in whatever order. */
export function pairsByUniqueKey(gap: Gap, keyOf: (node: SyntaxNode) => number | string | undefined): NodePair[] {
  const right = groupBy(gap.right, keyOf);
  return [...groupBy(gap.left, keyOf)].flatMap(([key, nodes]): NodePair[] => {
    const others = right.get(key);
    return nodes.length === 1 && others?.length === 1 ? [[nodes[0]!, others[0]!]] : [];
  });
}

/** Splits the unpaired nodes into gaps, at the pairs that kept their order. */
export function gapsAround(all: Gap, pairs: ReadonlyMap<SyntaxNode, SyntaxNode>): Gap[] {
  const rightIndex = new Map<SyntaxNode | undefined, number>();
  all.right.forEach((node, index) => rightIndex.set(node, index));
  const placed: number[] = [];
  all.left.forEach((node, index) => pairs.has(node) && placed.push(index));
  const places = placed.map((index) => rightIndex.get(pairs.get(all.left[index]!))!);
  const partners = new Int32Array(all.left.length).fill(-1);
  longestRisingRun(places).forEach((at) => (partners[placed[at]!] = places[at]!));
  const unpaired = (nodes: readonly SyntaxNode[]): SyntaxNode[] => nodes.filter((node) => !pairs.has(node));
  return hunksOf(partners, all.right.length).map(({ from, to, otherFrom, otherTo }) => ({
    left: unpaired(all.left.slice(from, to)),
    right: unpaired(all.right.slice(otherFrom, otherTo)),
  }));
}

/** The order-keeping pairs with the highest total score. A score of 0 forbids a pair. */
export function bestPairsInOrder<T>({ left, right }: Gap<T>, score: (a: T, b: T) => number): (readonly [T, T])[] {
  if (left.length * right.length > FULL_COMPARISON_LIMIT) {
    const [a, b] = [left.length >> 1, right.length >> 1];
    return [
      ...bestPairsInOrder({ left: left.slice(0, a), right: right.slice(0, b) }, score),
      ...bestPairsInOrder({ left: left.slice(a), right: right.slice(b) }, score),
    ];
  }
  const width = right.length + 1;
  const best = new Float64Array((left.length + 1) * width);
  for (let a = left.length - 1; a >= 0; a--) {
    for (let b = right.length - 1; b >= 0; b--) {
      const at = a * width + b;
      best[at] = Math.max(best[at + width]!, best[at + 1]!, score(left[a]!, right[b]!) + best[at + width + 1]!);
    }
  }
  const pairs: [T, T][] = [];
  for (let a = 0, b = 0; a < left.length && b < right.length;) {
    const at = a * width + b;
    if (best[at] === best[at + width]) a++;
    else if (best[at] === best[at + 1]) b++;
    else pairs.push([left[a++]!, right[b++]!]);
  }
  return pairs;
}

/** Pairs in any order, best first. A node with two about equally good candidates stays unpaired. */
export function clearlyBestPairs({ left, right }: Gap, score: (a: SyntaxNode, b: SyntaxNode) => number): NodePair[] {
  if (left.length * right.length > 10 * FULL_COMPARISON_LIMIT) return [];
  const candidates: { a: SyntaxNode; b: SyntaxNode; score: number }[] = [];
  for (const a of left) {
    for (const b of right) {
      const value = score(a, b);
      if (value > 0) candidates.push({ a, b, score: value });
    }
  }
  const [byLeft, byRight] = [groupBy(candidates, ({ a }) => a), groupBy(candidates, ({ b }) => b)];
  return candidates
    .filter((pair) => {
      const isClear = (rival: typeof pair): boolean =>
        rival === pair ||
        rival.score < pair.score - 0.05 ||
        (rival.score <= pair.score && (nested(rival.a, pair.a) || nested(rival.b, pair.b)));
      return byLeft.get(pair.a)!.every(isClear) && byRight.get(pair.b)!.every(isClear);
    })
    .sort((p, q) => q.a.size - p.a.size)
    .map(({ a, b }) => [a, b]);
}

function nested(a: SyntaxNode, b: SyntaxNode): boolean {
  return a !== b && a.start < b.end && b.start < a.end;
}
