import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { member } from "./members";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { gapMeaning } from "./hidden-space";

const block = { aligned: true };

function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  if (token.kind !== "identifier" && token.kind !== "type_identifier") return undefined;
  const parent = token.parent!;
  if (parent.kind === "import_declaration") return token.next ? undefined : "declares";
  if (token.field === "field") return parent.child("value")?.text === "this" ? "uses" : undefined;
  if (parent.kind === "end_marker" || (token.field === "left" && parent.parent!.kind === "arguments")) return undefined;
  if (parent.kind === "annotation") return "uses";
  const isBound = ["name", "alias", "pattern", "parameters", "lambda_start"].includes(token.field ?? "");
  const isListed = parent.kind === "namespace_selectors" || (parent.kind === "enumerator" && token.index === 0);
  return isBound || isListed ? "declares" : "uses";
}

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
  nameUse,
  rules,
  gapMeaning,
};
