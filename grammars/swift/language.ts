import type { Gap, Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind, spelling } from "../common/nodes";
import { grouping } from "../common/reshape";
import { breaksLine, followsOperand, touches } from "../common/space";
import { syntaxErrorFromMerge } from "../common/syntax-error";

const [IMPORTS, DEFINITIONS] = [0, 1];

/** Functions are overloaded by their labels and types. */
function signatureOf(node: SyntaxNode): string {
  const parameters = node.children.filter(isKind("parameter")).map((parameter) => spelling(parameter));
  return `${node.child("name")?.text}(${parameters.join(", ")})`;
}

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const section = list.kind === "statements" ? undefined : DEFINITIONS;
  const name = spelling(node.child("name"));
  switch (node.kind) {
    case "directive":
      return { barrier: true };
    case "import_declaration":
      return { name: spelling(node), noun: "import", section: IMPORTS };
    case "function_declaration":
    case "protocol_function_declaration":
    case "init_declaration":
      return { name: signatureOf(node), noun: "function", unique: "merge", section };
    case "class_declaration":
    case "protocol_declaration":
    case "typealias_declaration":
      if (node.childOfKind("extension")) return { name: `extension ${name}`, noun: "definition", section };
      return { name, noun: "type", unique: "merge", section };
    // The order of a structure's properties is that of its initialiser's arguments.
    case "property_declaration":
      return { name, noun: "property", unique: "merge" };
    case "enum_entry":
      return { name, noun: "case", unique: "merge" };
    default:
      return undefined;
  }
}

const isOperator = ({ text, role }: SyntaxNode): boolean => role === "code" && /^[-+*/%<>=!&|^~?]+$/.test(text);

/** An operator that touches just one operand is a prefix or a suffix, and a bracket on a new line begins a statement. */
function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  if (breaksLine(gap)) return followsOperand(gap) && (after.kind === "(" || after.kind === "[");
  const isSpaced = (at: number): boolean => /\s/.test(before.source.text[at] ?? "");
  return (
    touches(gap) && ((isOperator(before) && isSpaced(before.start - 1)) || (isOperator(after) && isSpaced(after.end)))
  );
}

export const language: Language = {
  id: "swift",
  name: "Swift",
  extensions: [".swift"],
  interpreters: ["swift"],
  reader: {
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-swift.wasm",
    comments: ["comment", "multiline_comment"],
    strings: ["line_string_literal", "multi_line_string_literal", "raw_string_literal", "regex_literal", "directive"],
    // The grammar knows no attribute with empty brackets.
    mask: (text) => text.replace(/(@\w+)\(\)/g, "$1  "),
    reshape: { switch_statement: grouping("switch_entries", isKind("switch_entry")) },
  },
  offside: false,
  lists: {
    source_file: {},
    class_body: {},
    enum_class_body: {},
    protocol_body: {},
    statements: {},
    switch_entries: {},
    value_arguments: commas,
    array_literal: commas,
  },
  member,
  isIndivisible: ({ kind }) =>
    /^(additive|multiplicative|comparison|equality|conjunction|disjunction|ternary|infix|range)_/.test(kind),
  gapMeaning,
  rules: [syntaxErrorFromMerge],
};
