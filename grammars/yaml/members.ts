import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { data, keyName } from "./data";
import { listItem } from "./list-items";

/** Quotes mean nothing around a word that no loader could take for a number, a date, a truth value or null. */
export function plainForm({ kind, text }: SyntaxNode): string | undefined {
  if (!kind.endsWith("_scalar") || kind === "block_scalar" || /[\\\n]/.test(text)) return undefined;
  const value = kind === "plain_scalar" ? text : text.slice(1, -1);
  const mayBeTyped = !/^[a-z/$]/i.test(value) || /^(y|n|yes|no|on|off|true|false|null)$/i.test(value);
  return value.includes("''") || (kind === "plain_scalar" && mayBeTyped) ? undefined : `"${value}"`;
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (list.kind.endsWith("_sequence")) return listItem(data.pathOf(list).at(-1), (key) => data.value(node, key));
  const name = list.kind.endsWith("_mapping") ? keyName(node) : undefined;
  if (name === undefined) return undefined;
  // Many loaders accept several merge keys, and their order decides which value wins.
  if (name === "<<") return { name, noun: "key", unique: "merge" };
  return { name, noun: "key", unique: "always", section: 0 };
}
