import type { SyntaxNode } from "../../src/syntax/node";
import { Data, ITEM } from "../common/families/data";
import { elementsOf, unquoted } from "../common/nodes";

function partsOf(key: SyntaxNode | undefined): string[] {
  if (!key) return [];
  return key.kind === "dotted_key" ? elementsOf(key).flatMap(partsOf) : [unquoted(key.text)];
}

const keysOf = (node: SyntaxNode): string[] => partsOf(node.children.find(({ kind }) => kind.endsWith("_key")));

/** The key of a pair or a table, spelled one way however it is quoted. */
export function keyOf(node: SyntaxNode): string {
  return keysOf(node)
    .map((part) => (/^[\w-]+$/.test(part) ? part : `"${part}"`))
    .join(".");
}

export const data = new Data((node) => {
  if (node.kind === "pair") return keysOf(node);
  if (node.kind !== "table" && node.kind !== "table_array_element")
    return node.isElement && node.parent?.kind === "array" ? [ITEM] : undefined;
  // The header of a subtable repeats the keys of the element that it is in.
  const keys = keysOf(node).slice(node.parent?.kind === "subtables" ? keysOf(node.parent.parent!).length : 0);
  return node.kind === "table" ? keys : [...keys, ITEM];
});

/** The elements of the array of tables `[[key]]`. */
export const elementsOfArray = (root: SyntaxNode, key: string): SyntaxNode[] =>
  data.entries(root).filter((entry) => data.keyOf(entry) === `${key}.${ITEM}`);

/** The element of a top-level array of tables that a node is, or lies in. */
export function elementAround(node: SyntaxNode): SyntaxNode | undefined {
  while (node.parent?.parent) node = node.parent;
  return node.kind === "table_array_element" ? node : undefined;
}
