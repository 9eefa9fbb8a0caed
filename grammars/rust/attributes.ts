import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, spelling } from "../common/nodes";

export function attributesOf(item: SyntaxNode): string[] {
  return elementsOf(item.childOfKind("attributes")).map((attribute) => spelling(attribute));
}

/** The name with the conditions under which the item exists, as items under different ones may share a name. */
export function underConditions(name: string | undefined, item: SyntaxNode): string {
  return [...attributesOf(item).filter((attribute) => attribute.startsWith("#[cfg(")), name].join(" ");
}
