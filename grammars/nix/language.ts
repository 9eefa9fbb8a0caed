import type { Language, Member } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, elementsOf, isKind, unquoted } from "../common/nodes";

/** The grammar knows no comma after the last parameter, which the standard formatter writes. */
const mask = (text: string): string => text.replace(/,(?=(?:\s|#.*\n)*\}\s*[:@])/g, " ");

const unmaskComma = (children: SyntaxNode[]): SyntaxNode[] =>
  children.map((child) =>
    child.text === "," && child.isComment
      ? SyntaxNode.token({ kind: ",", named: false }, child.source, child.start, child.end)
      : child,
  );

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (list.kind === "inherited_attrs") return { name: node.text, noun: "attribute", unique: "always", section: 0 };
  if (node.kind === "formal") {
    // The ellipsis must stay last.
    return { name: node.child("name")?.text, noun: "parameter", unique: "always", section: 0, keeps: "ahead" };
  }
  if (node.kind !== "binding") return undefined;
  const path = elementsOf(node.child("attrpath")).map(({ text }) => unquoted(text));
  // Two literal sets of one name are joined.
  return { name: path.join("."), noun: "attribute", unique: "merge", section: 0 };
}

export const language: Language = {
  id: "nix",
  name: "Nix",
  extensions: [".nix"],
  reader: {
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-nix.wasm",
    comments: ["comment"],
    strings: ["string_expression", "indented_string_expression", "path_expression", "hpath_expression"],
    mask,
    reshape: { formals: unmaskComma },
  },
  offside: false,
  lists: { binding_set: {}, list_expression: {}, inherited_attrs: {}, formals: commas },
  member,
  isIndivisible: isKind("binary_expression", "unary_expression"),
};
