import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { grammar, language as c } from "../c/language";
import { member as sharedMember } from "../c/members";
import { commas, elementsOf, spelling } from "../common/nodes";
import { listAround } from "../common/preprocessor";
import { attaching } from "../common/reshape";

const DEFINITIONS = 1;

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const section = ["compound_statement", "case_body"].includes(listAround(list).kind) ? undefined : DEFINITIONS;
  switch (node.kind) {
    case "template_declaration": {
      // Templates of one name and parameters may still differ in a constraint or in their result.
      const inner = member(elementsOf(node).at(-1)!, list);
      const name = inner?.name && `template${spelling(node.child("parameters"))} ${inner.name}`;
      return { ...inner, name, unique: undefined };
    }
    case "namespace_definition":
      return { name: `namespace ${spelling(node.child("name"))}`, noun: "namespace" };
    case "alias_declaration":
      return { name: node.child("name")?.text, noun: "name", unique: "merge", section };
    case "using_declaration":
    case "friend_declaration":
      return { name: spelling(node), noun: "declaration", section };
    case "field_initializer":
      return { name: spelling(node.children[0]), noun: "initialiser", unique: "merge" };
    default:
      return sharedMember(node, list, "cpp");
  }
}

export const language: Language = {
  ...c,
  id: "cpp",
  name: "C++",
  // C comes first, and passes over the .c and .h files that are written in C++.
  extensions: [".cpp", ".cc", ".cxx", ".c++", ".hpp", ".hh", ".hxx", ".h++", ".ipp", ".tpp", ".h", ".c"],
  claims: () => true,
  reader: {
    ...grammar,
    package: "tree-sitter-cpp",
    wasm: "tree-sitter-cpp.wasm",
    reshape: { ...grammar.reshape, field_declaration_list: attaching(":", ";") },
  },
  lists: { ...c.lists, field_initializer_list: commas },
  member,
};
