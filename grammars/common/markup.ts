// What HTML and XML have in common.
import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, unquoted } from "./nodes";

/** The value of an attribute of an element whose start tag has its attributes in an `attributes` list. */
export function attributeOf(element: SyntaxNode, name: string): string | undefined {
  const attributes = elementsOf(element.children[0]?.childOfKind("attributes"));
  const value = attributes.find(({ children }) => children[0]?.text === name)?.children[2];
  return value && unquoted(value.text);
}

/** Elements keep their order. One is known by its tag and the first of `keys` that it has; an `id` is unique. */
export function elementMember(element: SyntaxNode, keys: readonly string[]): Member | undefined {
  if (!element.kind.endsWith("element")) return undefined;
  const key = keys.find((name) => attributeOf(element, name) !== undefined);
  const identity = key === undefined ? "" : ` ${key}="${attributeOf(element, key)}"`;
  const name = `<${elementsOf(element.children[0])[0]?.text}${identity}>`;
  return { name, noun: "element", unique: key === "id" ? "merge" : undefined };
}
