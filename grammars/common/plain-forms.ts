// What formatters change besides spacing, for the profiles' `plainForm`.
import type { SyntaxNode } from "../../src/syntax/node";

/** The value of a one-line string in either kind of quotes, where the two kinds mean the same. */
export function inStandardQuotes(text: string): string | undefined {
  const [, prefix, quote, inner] = /^([a-zA-Z]{0,2})(["'])((?:(?!\2)[^\\\n]|\\.)*)\2$/.exec(text) ?? [];
  if (!quote) return undefined;
  // In a raw string, the backslash before a quote is part of the value.
  const value = /r/i.test(prefix!) ? inner : inner!.replace(/\\(["'])|(\\.)/g, "$1$2");
  return `${prefix!.toLowerCase()}"${value}"`;
}

/** The only thing between a node's round brackets. */
export function soleContent({ children }: SyntaxNode): SyntaxNode | undefined {
  return children.length === 3 && children[0]!.kind === "(" ? children[1] : undefined;
}
