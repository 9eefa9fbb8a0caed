import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, elementsOf, isKind, spelling, unquoted } from "../common/nodes";
import { scopes } from "./scopes";

const [REQUIRES, DEFINITIONS] = [0, 1];

function assignment(node: SyntaxNode, isLocal: boolean): Member | undefined {
  const name = spelling(node.childOfKind("variable_list"));
  const value = elementsOf(node.childOfKind("expression_list"))[0];
  if (value?.kind === "function_definition")
    return { name, noun: "function", unique: "merge", section: DEFINITIONS, isVariable: true };
  if (!isLocal) return undefined;
  const isRequire = value?.kind === "function_call" && value.child("name")?.text === "require";
  return isRequire
    ? { name, noun: "local", unique: "merge", section: REQUIRES }
    : { name, noun: "local", isVariable: true };
}

function member(node: SyntaxNode): Member | undefined {
  const name = node.child("name");
  switch (node.kind) {
    case "function_declaration":
      return { name: spelling(name).replace(":", "."), noun: "function", unique: "merge", section: DEFINITIONS };
    case "variable_declaration":
      return assignment(node.childOfKind("assignment_statement") ?? node, true);
    case "assignment_statement":
      return assignment(node, false);
    case "field": {
      if (!name) return undefined;
      const isComputed = node.childOfKind("[") && name.kind !== "string";
      return {
        name: isComputed ? `[${spelling(name)}]` : unquoted(name.text),
        noun: "key",
        unique: "merge",
        section: 0,
      };
    }
    default:
      return undefined;
  }
}

export const language: Language = {
  id: "lua",
  name: "Lua",
  extensions: [".lua", ".rockspec"],
  interpreters: ["lua", "luajit"],
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-lua",
    wasm: "tree-sitter-lua.wasm",
    comments: ["comment"],
    strings: ["string"],
  },
  offside: false,
  lists: { chunk: {}, block: {}, table_constructor: commas, arguments: commas, parameters: commas },
  member,
  isIndivisible: isKind("binary_expression", "unary_expression"),
  scopes,
};
