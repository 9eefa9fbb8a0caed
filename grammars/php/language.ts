import type { Language } from "../../src/language/profile";
import { commas, isKind } from "../common/nodes";
import { groupingAfter } from "../common/reshape";
import { member } from "./members";
import { hiddenSpace } from "./hidden-space";
import { scopes } from "./scopes";

const caseBody = groupingAfter("case_body", isKind(":", ";"));

export const language: Language = {
  id: "php",
  name: "PHP",
  extensions: [".php", ".phtml"],
  interpreters: ["php"],
  reader: {
    package: "tree-sitter-php",
    wasm: "tree-sitter-php.wasm",
    nativeExport: "php",
    comments: ["comment"],
    strings: [
      "string",
      "encapsed_string",
      "heredoc",
      "nowdoc",
      "shell_command_expression",
      "text",
      "text_interpolation",
    ],
    reshape: { case_statement: caseBody, default_statement: caseBody },
  },
  offside: false,
  lists: {
    program: {},
    compound_statement: {},
    colon_block: {},
    declaration_list: {},
    enum_declaration_list: {},
    switch_block: {},
    case_body: {},
    match_block: commas,
    namespace_use_group: commas,
    array_creation_expression: commas,
    arguments: commas,
    formal_parameters: commas,
  },
  member,
  // Outside `<?php`, text is the page itself.
  isQuotation: ({ role, kind }) => role === "string" && !kind.startsWith("text"),
  isIndivisible: isKind(
    "binary_expression",
    "unary_op_expression",
    "conditional_expression",
    "augmented_assignment_expression",
  ),
  scopes,
  hiddenSpace,
};
