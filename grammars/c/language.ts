import type { Grammar, Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { boundsDirective, branchLists } from "../common/preprocessor";
import { attaching, groupingAfter } from "../common/reshape";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { isCpp } from "./dialect";
import { member } from "./members";

const terminate = attaching(";");

export const grammar: Grammar = {
  package: "tree-sitter-c",
  wasm: "tree-sitter-c.wasm",
  comments: ["comment"],
  strings: ["string_literal", "raw_string_literal", "char_literal", "system_lib_string", "preproc_arg"],
  reshape: {
    ...branchLists(terminate),
    translation_unit: terminate,
    declaration_list: terminate,
    compound_statement: terminate,
    case_statement: groupingAfter("case_body", isKind(":")),
  },
};

function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  if (!["identifier", "type_identifier", "field_identifier"].includes(token.kind)) return undefined;
  const { kind } = token.parent!;
  if (token.field === "declarator" || kind === "reference_declarator" || kind === "preproc_params") return "declares";
  if (token.field !== "name") return "uses";
  const defines = kind.endsWith("_def") || kind === "enumerator" || token.parent!.child("body") !== undefined;
  return defines ? "declares" : "uses";
}

export const language: Language = {
  id: "c",
  name: "C",
  extensions: [".c", ".h"],
  claims: (text) => !isCpp(text),
  reader: grammar,
  offside: false,
  lists: {
    translation_unit: {},
    declaration_list: {},
    preproc_body: {},
    compound_statement: {},
    case_body: {},
    field_declaration_list: {},
    concatenated_string: {},
    enumerator_list: commas,
    initializer_list: commas,
    argument_list: commas,
    parameter_list: commas,
  },
  member: (node, list) => member(node, list, "c"),
  isIndivisible: isKind("binary_expression", "unary_expression", "conditional_expression"),
  nameUse,
  gapMeaning: boundsDirective,
  rules: [syntaxErrorFromMerge],
};
