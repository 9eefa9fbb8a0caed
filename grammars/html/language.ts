import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementMember } from "../common/markup";
import { isKind } from "../common/nodes";
import { grouping, verbatim } from "../common/reshape";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { gapMeaning } from "./hidden-space";

const attributes = grouping("attributes", isKind("attribute"));

function keepPreformatted(children: SyntaxNode[]): SyntaxNode[] {
  const tag = children[0]?.childOfKind("tag_name")?.text.toLowerCase();
  return tag === "pre" || tag === "textarea" ? [verbatim("preformatted", children)] : children;
}

function member(node: SyntaxNode): Member | undefined {
  if (node.kind !== "attribute") return elementMember(node, ["id", "name", "src", "href"]);
  const name = node.children[0]!.text.toLowerCase();
  // To the grammar, the words of a template's `{% if … %}` inside a tag are attributes too.
  const isTemplated = node.parent!.children.some(({ text }) => /^(\{[{%#]|<[%?])/.test(text));
  return isTemplated ? undefined : { name, noun: "attribute", unique: "merge", section: 0 };
}

export const language: Language = {
  id: "html",
  name: "HTML",
  extensions: [".html", ".htm"],
  isData: true,
  isProse: true,
  embeddedCode: "raw_text|quoted_attribute_value",
  reader: {
    package: "tree-sitter-html",
    wasm: "tree-sitter-html.wasm",
    comments: ["comment"],
    strings: ["quoted_attribute_value", "raw_text", "doctype"],
    texts: ["text"],
    reshape: { start_tag: attributes, self_closing_tag: attributes, element: keepPreformatted },
  },
  offside: false,
  lists: { document: {}, element: {}, attributes: {} },
  member,
  // In running text, a space between two elements shows.
  isIndivisible: (node) => node.kind === "element" && node.children.length > 3 && node.children.some(isKind("text")),
  rules: [syntaxErrorFromMerge],
  gapMeaning,
};
