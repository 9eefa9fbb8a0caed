import type { Language } from "../../src/language/profile";
import { commas, isKind } from "../common/nodes";
import { grouping, groupingAfter } from "../common/reshape";
import { duplicateInScopes } from "../common/scopes";
import { importedTypes, member } from "./members";
import { scopes } from "./scopes";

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
  scopes,
  rules: [duplicateInScopes(importedTypes)],
};
