import type { Language } from "../../src/language/profile";
import { commas, isKind } from "../common/nodes";
import { boundsDirective, branchLists } from "../common/preprocessor";
import { grouping, groupingAfter, joiningBetweenCommas } from "../common/reshape";
import { returnsInString } from "../common/space";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { member } from "./members";
import { scopes } from "./scopes";

const braced = (kind: string): ReturnType<typeof grouping> => grouping(kind, isKind("{", "}"));

export const language: Language = {
  id: "csharp",
  name: "C#",
  aliases: ["cs"],
  extensions: [".cs", ".csx"],
  reader: {
    package: "tree-sitter-c-sharp",
    wasm: "tree-sitter-c_sharp.wasm",
    comments: ["comment"],
    strings: [
      "string_literal",
      "verbatim_string_literal",
      "raw_string_literal",
      "interpolated_string_expression",
      "character_literal",
      "preproc_arg",
    ],
    reshape: {
      ...branchLists(),
      switch_section: groupingAfter("case_body", isKind(":")),
      switch_expression: braced("switch_arms"),
      parameter_list: joiningBetweenCommas("parameter"),
    },
  },
  offside: false,
  lists: {
    compilation_unit: {},
    declaration_list: {},
    preproc_body: {},
    accessor_list: {},
    block: {},
    switch_body: {},
    case_body: {},
    switch_arms: commas,
    enum_member_declaration_list: commas,
    initializer_expression: commas,
    collection_expression: commas,
    argument_list: commas,
    parameter_list: commas,
  },
  member,
  isIndivisible: isKind("binary_expression", "prefix_unary_expression", "conditional_expression"),
  scopes,
  hiddenSpace: returnsInString,
  gapMeaning: boundsDirective,
  rules: [syntaxErrorFromMerge],
};
