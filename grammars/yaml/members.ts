import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";

/** Bare scalars that are not strings, so that quoting them makes another key. */
const TYPED = /^([-+]?(\d[\d_]*\.?\d*|\.\d+)|0x[\da-f]+|true|false|null|~)$/i;

/** What a key means, from the text of its scalar. */
export function scalarName(text: string): string {
  if (text[0] !== "'" && text[0] !== '"') return text;
  const inner = text.slice(1, -1);
  const name = text[0] === "'" ? inner.replaceAll("''", "'") : inner.replace(/\\(["\\/])/g, "$1");
  return TYPED.test(name) ? `"${name}"` : name;
}

/** Quotes mean nothing around a word that no loader could take for a number, a date, a truth value or null. */
export function plainForm({ kind, text }: SyntaxNode): string | undefined {
  if (!kind.endsWith("_scalar") || kind === "block_scalar" || /[\\\n]/.test(text)) return undefined;
  const value = kind === "plain_scalar" ? text : text.slice(1, -1);
  const mayBeTyped = !/^[a-z/$]/i.test(value) || /^(y|n|yes|no|on|off|true|false|null)$/i.test(value);
  return value.includes("''") || (kind === "plain_scalar" && mayBeTyped) ? undefined : `"${value}"`;
}

function keyName(key: SyntaxNode): string | undefined {
  const scalar = key.children.at(-1);
  return scalar?.kind.endsWith("_scalar") ? scalarName(scalar.text) : undefined;
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const key = list.kind.endsWith("_mapping") ? node.child("key") : undefined;
  const name = key && keyName(key);
  if (name === undefined) return undefined;
  // Many loaders accept several merge keys, and their order decides which value wins.
  if (name === "<<") return { name, noun: "key", unique: "merge" };
  return { name, noun: "key", unique: "always", section: 0 };
}
