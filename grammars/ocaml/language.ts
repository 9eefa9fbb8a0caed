import type { Gap, Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, isKind } from "../common/nodes";
import { grouping } from "../common/reshape";
import { holdsBlankLine } from "../common/space";
import { syntaxErrorFromMerge } from "../common/syntax-error";

const semicolons = { separator: ";" };
const bars = { separator: "|" };
const cases = grouping("cases", isKind("match_case"));

/** A definition sees only those above it, and may hide one of them, so no order is free. */
function member(node: SyntaxNode): Member | undefined {
  const first = elementsOf(node).find(({ kind }) => !kind.startsWith("attribute"));
  switch (node.kind) {
    case "value_definition": {
      const pattern = first?.child("pattern");
      return pattern?.kind === "value_name" ? { name: pattern.text, noun: "value" } : undefined;
    }
    case "value_specification":
    case "external":
      return { name: first?.text, noun: "value" };
    case "type_definition":
      return { name: first?.child("name")?.text, noun: "type", unique: "merge" };
    case "module_definition":
      return { name: first?.childOfKind("module_name")?.text, noun: "module", unique: "merge" };
    case "constructor_declaration":
      return { name: first?.text, noun: "constructor", unique: "merge" };
    case "field_declaration":
    case "field_expression":
      return { name: first?.text, noun: "field", unique: "merge" };
    default:
      return undefined;
  }
}

/** Blank lines decide which item a documentation comment belongs to. */
function gapMeaning(gap: Gap): boolean {
  return (
    holdsBlankLine(gap) && [gap.before, gap.after].some(({ isComment, text }) => isComment && text.startsWith("(**"))
  );
}

export const language: Language = {
  id: "ocaml",
  name: "OCaml",
  extensions: [".ml"],
  interpreters: ["ocaml"],
  reader: {
    package: "tree-sitter-ocaml",
    wasm: "tree-sitter-ocaml.wasm",
    // The native module holds three grammars, and takes 15 MB.
    isWasmOnly: true,
    comments: ["comment"],
    strings: ["string", "quoted_string", "character", "quoted_extension", "quoted_item_extension"],
    reshape: { match_expression: cases, function_expression: cases, try_expression: cases },
  },
  offside: false,
  lists: {
    compilation_unit: {},
    structure: {},
    signature: {},
    cases: bars,
    variant_declaration: bars,
    record_declaration: semicolons,
    record_expression: semicolons,
    list_expression: semicolons,
    array_expression: semicolons,
  },
  member,
  isIndivisible: isKind("infix_expression", "sign_expression"),
  gapMeaning,
  rules: [syntaxErrorFromMerge],
};
