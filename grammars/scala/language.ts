import type { Language } from "../../src/language/profile";
import { commas, isKind } from "../common/nodes";
import { member } from "./members";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

const block = { aligned: true };

export const language: Language = {
  id: "scala",
  name: "Scala",
  extensions: [".scala", ".sc", ".sbt"],
  interpreters: ["scala", "scala-cli"],
  reader: {
    package: "tree-sitter-scala",
    wasm: "tree-sitter-scala.wasm",
    comments: ["comment", "block_comment"],
    strings: ["string", "interpolated_string", "character_literal"],
    reshape,
  },
  offside: true,
  lists: {
    compilation_unit: {},
    template_body: {},
    enum_body: {},
    with_template_body: {},
    block: {},
    case_block: {},
    case_body: {},
    enumerators: {},
    indented_body: block,
    indented_block: block,
    indented_cases: block,
    namespace_selectors: commas,
    enum_case_definitions: commas,
    arguments: commas,
    parameters: commas,
    class_parameters: commas,
  },
  member,
  isIndivisible: isKind("infix_expression", "prefix_expression"),
  scopes,
  rules,
  gapMeaning,
};
