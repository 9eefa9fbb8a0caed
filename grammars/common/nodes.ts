// Small questions that many profiles ask of a node.
import type { SyntaxNode } from "../../src/syntax/node";

export type NodeTest = (node: SyntaxNode) => boolean;

export const commas = { separator: "," };

export const isKind =
  (...kinds: string[]): NodeTest =>
  (node) =>
    kinds.includes(node.kind);

export function elementsOf(node: SyntaxNode | undefined): SyntaxNode[] {
  return node?.children.filter((child) => child.isElement) ?? [];
}

export function childrenIn(node: SyntaxNode, field: string): SyntaxNode[] {
  return node.children.filter((child) => child.field === field);
}

/** The code of some nodes without comments or needless spaces, so that reformatting does not change a name. */
export function spelling(...nodes: (SyntaxNode | undefined)[]): string {
  let text = "";
  let endsInWord = false;
  for (const token of nodes.flatMap((node) => node?.tokens() ?? [])) {
    if (token.isComment) continue;
    text += endsInWord && /^\w/.test(token.text) ? ` ${token.text}` : token.text;
    endsInWord = /\w$/.test(token.text);
  }
  return text;
}

/** Whether `node` or anything below it passes `test`, not looking inside the nodes that pass `skip`. */
export function holds(node: SyntaxNode | undefined, test: NodeTest, skip?: NodeTest): boolean {
  let found = false;
  node?.walk((below) => {
    found ||= test(below);
    return !found && !skip?.(below);
  });
  return found;
}

export const unquoted = (text: string): string => text.replace(/^(["'`])(.*)\1$/s, "$2");

/** Remembers an answer about a list, which would otherwise be worked out again for each of its elements. */
export function perNode<T>(compute: (node: SyntaxNode) => T): (node: SyntaxNode) => T {
  const answers = new WeakMap<SyntaxNode, T>();
  return (node) => {
    if (!answers.has(node)) answers.set(node, compute(node));
    return answers.get(node)!;
  };
}
