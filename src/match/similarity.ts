import type { SyntaxNode } from "../syntax/node";

interface Bag {
  readonly weights: Map<string, number>;
  readonly total: number;
}

/** Punctuation and keywords say little about whether two nodes are the same code. */
const PUNCTUATION_WEIGHT = 0.25;
const WORD = /[\p{L}\p{N}_]+/gu;

const bags = new WeakMap<SyntaxNode, Bag>();

function bagOf(node: SyntaxNode): Bag {
  let bag = bags.get(node);
  if (bag) return bag;
  const weights = new Map<string, number>();
  let total = 0;
  const add = (word: string, weight: number): void => {
    weights.set(word, (weights.get(word) ?? 0) + weight);
    total += weight;
  };
  node.walk((token) => {
    if (!token.isToken) return;
    const words = token.role === "code" ? undefined : token.text.match(WORD);
    // Prose counts word by word, but a long comment must not outweigh the code around it.
    if (words) for (const word of words) add(word, 1 / Math.sqrt(words.length));
    else add(token.text, token.named ? 1 : PUNCTUATION_WEIGHT);
  });
  bags.set(node, (bag = { weights, total }));
  return bag;
}

function sharedWeight(a: Bag, b: Bag): number {
  const [small, large] = a.weights.size <= b.weights.size ? [a.weights, b.weights] : [b.weights, a.weights];
  let shared = 0;
  small.forEach((weight, word) => (shared += Math.min(weight, large.get(word) ?? 0)));
  return shared;
}

/** From 0 to 1: the Dice coefficient of the two nodes' words. */
export function similarity(left: SyntaxNode, right: SyntaxNode): number {
  if (left.hash === right.hash) return 1;
  const [a, b] = [bagOf(left), bagOf(right)];
  return (2 * sharedWeight(a, b)) / (a.total + b.total || 1);
}

/** From 0 to 1: how much of `part` is found in `whole`. */
export function containment(part: SyntaxNode, whole: SyntaxNode): number {
  return sharedWeight(bagOf(part), bagOf(whole)) / (bagOf(part).total || 1);
}

/** Whether two nodes have more than keywords and punctuation in common. */
export function sharesWords(a: SyntaxNode, b: SyntaxNode): boolean {
  const { weights } = bagOf(b);
  return a.tokens().some((token) => token.named && (token.text.match(WORD) ?? []).some((word) => weights.has(word)));
}

/** Whether two nodes differ in one name only, and that keeps its stem, as when `timeout` becomes `timeoutMs`. */
export function isRespelled(a: SyntaxNode, b: SyntaxNode): boolean {
  if (a.size !== b.size) return false;
  const others = b.tokens();
  const changed = a.tokens().flatMap((token, at) => (token.hash === others[at]!.hash ? [] : [token, others[at]!]));
  if (changed.length !== 2) return false;
  const [before = "", after = ""] = changed.map(({ text }) => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, ""));
  return Math.min(before.length, after.length) > 2 && (before.includes(after) || after.includes(before));
}
