import type { SyntaxNode } from "../../src/syntax/node";
import { Data, ITEM } from "../common/families/data";

/** Bare scalars that are not strings, so that quoting them makes another key. */
const TYPED = /^([-+]?(\d[\d_]*\.?\d*|\.\d+)|0x[\da-f]+|true|false|null|~)$/i;

/** What a key means, from the text of its scalar. */
export function scalarName(text: string): string {
  if (text[0] !== "'" && text[0] !== '"') return text;
  const inner = text.slice(1, -1);
  const name = text[0] === "'" ? inner.replaceAll("''", "'") : inner.replace(/\\(["\\/])/g, "$1");
  return TYPED.test(name) ? `"${name}"` : name;
}

export function keyName(pair: SyntaxNode): string | undefined {
  const scalar = pair.child("key")?.children.at(-1);
  return scalar?.kind.endsWith("_scalar") ? scalarName(scalar.text) : undefined;
}

export const data = new Data((node) => {
  if (node.isElement && node.parent?.kind.endsWith("_sequence")) return [ITEM];
  return node.kind.endsWith("_pair") ? [keyName(node) ?? ""] : undefined;
});
