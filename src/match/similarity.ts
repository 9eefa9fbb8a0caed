import { hashWord } from "../syntax/hash";
import type { SyntaxNode } from "../syntax/node";

/** The weight of each word of a node, by its hash. */
class Bag {
  readonly words: number[] = [];
  readonly weights: number[] = [];
  readonly places = new Map<number, number>();
  total = 0;

  add(word: number, weight: number): void {
    const place = this.places.get(word);
    if (place === undefined) {
      this.places.set(word, this.words.push(word) - 1);
      this.weights.push(weight);
    } else this.weights[place]! += weight;
    this.total += weight;
  }
}

/** Punctuation and keywords say little about whether two nodes are the same code. */
const PUNCTUATION_WEIGHT = 0.25;
const MEAN_WEIGHT = 0.55;
const WORD_KEYS = 2 ** 30;
/** A node of that many tokens lends its bag to the nodes above it, so that deep nesting is not read again and again. */
const MIN_SHARED_BAG = 200;
const WORD = /[\p{L}\p{N}_]+/gu;

const bags = new WeakMap<SyntaxNode, Bag>();

function gather(bag: Bag, node: SyntaxNode): void {
  // Only its own copy has the same words in the same place.
  if (node.isFolded) return bag.add(node.hash % WORD_KEYS, node.size * MEAN_WEIGHT);
  if (node.isToken) {
    const words = node.role === "code" ? undefined : node.text.match(WORD);
    // Prose counts word by word, but a long comment must not outweigh the code around it.
    if (words) for (const word of words) bag.add(hashWord(word), 1 / Math.sqrt(words.length));
    else bag.add(hashWord(node.source.text, node.start, node.end), node.named ? 1 : PUNCTUATION_WEIGHT);
    return;
  }
  const { children } = node;
  for (let at = 0; at < children.length; at++) {
    const { model } = children[at]!;
    if (model.size < MIN_SHARED_BAG) gather(bag, model);
    else {
      const { words, weights } = bagOf(model);
      words.forEach((word, place) => bag.add(word, weights[place]!));
    }
  }
}

function bagOf({ model }: SyntaxNode): Bag {
  let bag = bags.get(model);
  if (!bag) {
    bags.set(model, (bag = new Bag()));
    gather(bag, model);
  }
  return bag;
}

function sharedWeight(a: Bag, b: Bag): number {
  if (a.words.length > b.words.length) return sharedWeight(b, a);
  let shared = 0;
  for (let at = 0; at < a.words.length; at++) {
    const place = b.places.get(a.words[at]!);
    if (place !== undefined) shared += Math.min(a.weights[at]!, b.weights[place]!);
  }
  return shared;
}

/** From 0 to 1: the Dice coefficient of the two nodes' words. One that is less than `floor` may be given as 0. */
export function similarity(left: SyntaxNode, right: SyntaxNode, floor = 0): number {
  if (left.hash === right.hash) return 1;
  const a = bagOf(left);
  const b = bagOf(right);
  const mean = (a.total + b.total) / 2 || 1;
  return Math.min(a.total, b.total) < floor * mean ? 0 : sharedWeight(a, b) / mean;
}

/** From 0 to 1: how much of `part` is found in `whole`. */
export function containment(part: SyntaxNode, whole: SyntaxNode): number {
  return sharedWeight(bagOf(part), bagOf(whole)) / (bagOf(part).total || 1);
}

/** Whether two nodes have more than keywords and punctuation in common. */
export function sharesWords(a: SyntaxNode, b: SyntaxNode): boolean {
  const wordsOf = (node: SyntaxNode): string[] =>
    node.tokens().flatMap(({ named, text }) => (named && text.match(WORD)) || []);
  const others = new Set(wordsOf(b));
  return wordsOf(a).some((word) => others.has(word));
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
