import type { Language } from "../../src/language/profile";
import { gapMeaning, hiddenSpace } from "./hidden-space";
import { commas } from "../common/nodes";
import { member } from "./members";
import { modules } from "./modules";
import { plainForm } from "./plain-form";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { skimming } from "./rules/skimming";
import { scopes } from "./scopes";

const INDIVISIBLE = [
  "binary_expression",
  "unary_expression",
  "ternary_expression",
  "conditional_type",
  "augmented_assignment_expression",
];

export const language: Language = {
  id: "javascript",
  name: "JavaScript",
  aliases: ["js", "jsx"],
  extensions: [".js", ".jsx", ".mjs", ".cjs"],
  interpreters: ["node"],
  reader: {
    package: "tree-sitter-javascript",
    wasm: "tree-sitter-javascript.wasm",
    comments: ["comment", "html_comment"],
    strings: ["string", "template_string", "regex"],
    reshape,
  },
  offside: false,
  // TypeScript's kinds are listed too, for the profiles that build on this one.
  lists: {
    program: {},
    statement_block: {},
    case_body: {},
    switch_body: {},
    class_body: {},
    interface_body: {},
    object_type: {},
    jsx_element: {},
    jsx_attributes: {},
    object: commas,
    object_pattern: commas,
    array: commas,
    arguments: commas,
    formal_parameters: commas,
    named_imports: commas,
    export_clause: commas,
    enum_body: commas,
    type_parameters: commas,
    type_arguments: commas,
    union_type: { separator: "|" },
  },
  member,
  isIndivisible: (node) => INDIVISIBLE.includes(node.kind),
  plainForm,
  scopes,
  modules,
  isMinifiable: true,
  hiddenSpace,
  gapMeaning,
  rules,
  skimming,
};
