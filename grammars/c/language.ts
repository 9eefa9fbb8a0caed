import type { Grammar, Language } from "../../src/language/profile";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { lengthMismatch } from "../common/lengths";
import { commas, elementsOf, isKind } from "../common/nodes";
import { boundsDirective, branchLists } from "../common/preprocessor";
import { attaching, groupingAfter } from "../common/reshape";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { isCpp } from "./dialect";
import { coreOf, member } from "./members";
import { scopes } from "./scopes";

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

/** Without braces of its own, an element may be one of several that fill a place. */
function lengthOf(list: SyntaxNode): SyntaxNode | undefined {
  const array = list.parent!.kind === "init_declarator" ? coreOf(list.parent!.parent!)?.parent : undefined;
  if (!array || !list.parent!.contains(array) || !picks("init_declarator|pointer_declarator array_declarator", array))
    return undefined;
  const isScalar = picks("pointer_declarator *, *[primitive_type] * *, *[sized_type_specifier] * *", array);
  const fillsOne = ({ kind }: SyntaxNode): boolean =>
    kind === "initializer_list" || (isScalar && kind !== "initializer_pair");
  return elementsOf(list).every(fillsOne) && !/^\s*#/m.test(list.text) ? array.child("size") : undefined;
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
  scopes,
  gapMeaning: boundsDirective,
  rules: [lengthMismatch({ kind: "initializer_list", lengthOf, isPadded: true }), syntaxErrorFromMerge],
};
