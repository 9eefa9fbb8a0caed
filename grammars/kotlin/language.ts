import type { Language } from "../../src/language/profile";
import { commas, isKind } from "../common/nodes";
import { grouping, groupingAfter, inTurn, joiningBetweenCommas } from "../common/reshape";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { member } from "./members";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

export const language: Language = {
  id: "kotlin",
  name: "Kotlin",
  extensions: [".kt", ".kts"],
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-kotlin",
    wasm: "tree-sitter-kotlin.wasm",
    comments: ["line_comment", "block_comment"],
    strings: ["string_literal", "multiline_string_literal", "character_literal"],
    reshape: {
      function_value_parameters: joiningBetweenCommas("parameter"),
      when_expression: grouping("when_entries", isKind("{", "}")),
      enum_class_body: inTurn(
        grouping("enum_entries", isKind("enum_entry", ",")),
        groupingAfter("class_body", isKind(";"), isKind("}")),
      ),
    },
  },
  offside: false,
  lists: {
    source_file: {},
    class_body: {},
    block: {},
    lambda_literal: {},
    when_entries: {},
    modifiers: {},
    enum_entries: commas,
    class_parameters: commas,
    function_value_parameters: commas,
    value_arguments: commas,
  },
  member,
  isIndivisible: isKind("binary_expression", "unary_expression", "infix_expression", "range_expression"),
  scopes,
  rules: [syntaxErrorFromMerge],
  gapMeaning,
};
