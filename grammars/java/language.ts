import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { grouping, groupingAfter } from "../common/reshape";
import { duplicateInScopes } from "../common/scopes";
import { importedTypes, member } from "./members";

function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  if (token.kind === "type_identifier") return "uses";
  if (token.kind !== "identifier") return undefined;
  const parent = token.parent!;
  if (parent.kind === "scoped_identifier") {
    return token.field === "name" && parent.parent!.kind === "import_declaration" ? "declares" : undefined;
  }
  if (token.field === "field" || (token.field === "name" && parent.kind === "method_invocation")) {
    return (parent.child("object")?.kind ?? "this") === "this" ? "uses" : undefined;
  }
  if (token.field === "key") return undefined;
  const isNamed = token.field === "name" && !parent.kind.endsWith("annotation");
  return isNamed || token.field === "parameters" || parent.kind === "inferred_parameters" ? "declares" : "uses";
}

export const language: Language = {
  id: "java",
  name: "Java",
  extensions: [".java"],
  reader: {
    package: "tree-sitter-java",
    wasm: "tree-sitter-java.wasm",
    comments: ["line_comment", "block_comment"],
    strings: ["string_literal", "character_literal"],
    reshape: {
      enum_body: grouping("enum_constants", isKind("enum_constant", ",")),
      switch_block_statement_group: groupingAfter("case_body", isKind(":")),
    },
  },
  offside: false,
  lists: {
    program: {},
    class_body: {},
    interface_body: {},
    annotation_type_body: {},
    enum_body_declarations: {},
    module_body: {},
    constructor_body: {},
    block: {},
    switch_block: {},
    case_body: {},
    modifiers: {},
    enum_constants: commas,
    argument_list: commas,
    formal_parameters: commas,
    array_initializer: commas,
    annotation_argument_list: commas,
    element_value_array_initializer: commas,
    type_list: commas,
    throws: commas,
  },
  member,
  isIndivisible: isKind("binary_expression", "unary_expression", "ternary_expression"),
  nameUse,
  rules: [duplicateInScopes(importedTypes)],
};
