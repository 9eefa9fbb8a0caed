import type { Member } from "../language/profile";
import type { SyntaxNode } from "./node";

/** A shorter list is in order by chance too often. */
const FEWEST_SORTED = 4;

const verdicts = new WeakMap<SyntaxNode, boolean>();

const textOf = (literal: SyntaxNode): string | undefined => /^(["'])([^\n]*)\1$/.exec(literal.text)?.[2];

function isSorted(list: SyntaxNode): boolean {
  // Round brackets hold arguments and tuples.
  if (list.children[0]!.kind !== "[") return false;
  const texts = list.children.filter((child) => child.isElement).map((child) => textOf(child)?.toLowerCase());
  return (
    texts.length >= FEWEST_SORTED &&
    texts.every((text, at) => text !== undefined && (at === 0 || texts[at - 1]! < text))
  );
}

/** In any language, a list of strings that is kept sorted is a set: its order follows from its content. */
export function sortedLiteral(node: SyntaxNode): Member | undefined {
  const list = node.parent!;
  if (!verdicts.has(list)) verdicts.set(list, isSorted(list));
  return verdicts.get(list) ? { name: textOf(node), noun: "element", section: 0 } : undefined;
}
