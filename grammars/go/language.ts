import type { Language } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { grouping, groupingAfter } from "../common/reshape";
import { member } from "./members";
import { rules } from "./rules";
import { gapMeaning, hiddenSpace } from "./hidden-space";
import { scopes } from "./scopes";

const caseBody = groupingAfter("case_body", isKind(":"));
const cases = grouping("cases", isKind("{", "}"));
const specs = grouping("spec_list", isKind("(", ")"));

/** An import declares the last word of its path, so that word becomes a token of its own. */
function splitPath(children: SyntaxNode[]): SyntaxNode[] {
  const [path] = children;
  const word = children.length === 1 ? /(?<=["/])(?!v\d+")\w+(?=(\/v\d+)?"$)/.exec(path!.text) : null;
  if (!path || !word) return children;
  const [from, to] = [path.start + word.index, path.start + word.index + word[0].length];
  const part = (kind: string, start: number, end: number): SyntaxNode =>
    SyntaxNode.token({ kind }, path.source, start, end);
  const parts = [part("path_start", path.start, from), part("package_name", from, to), part("path_end", to, path.end)];
  return [SyntaxNode.branch({ kind: "import_path", field: "path" }, parts)];
}

/** With another package from one side and another name from the other, `fmt.Println` may name nothing. */
function isIndivisible(node: SyntaxNode): boolean {
  if (node.kind === "selector_expression") return node.child("operand")?.kind === "identifier";
  return ["binary_expression", "import_path", "qualified_type"].includes(node.kind);
}

export const language: Language = {
  id: "go",
  name: "Go",
  aliases: ["golang"],
  extensions: [".go"],
  reader: {
    package: "tree-sitter-go",
    wasm: "tree-sitter-go.wasm",
    comments: ["comment"],
    strings: ["interpreted_string_literal", "raw_string_literal", "rune_literal"],
    transparent: ["statement_list"],
    reshape: {
      // A lone import is a group of one, so that both sides can add to it.
      import_declaration: grouping("import_spec_list", isKind("import_spec")),
      import_spec: splitPath,
      const_declaration: specs,
      type_declaration: specs,
      expression_switch_statement: cases,
      type_switch_statement: cases,
      select_statement: cases,
      expression_case: caseBody,
      type_case: caseBody,
      default_case: caseBody,
      communication_case: caseBody,
    },
  },
  offside: false,
  lists: {
    source_file: {},
    block: {},
    cases: {},
    case_body: {},
    spec_list: {},
    var_spec_list: {},
    import_spec_list: {},
    field_declaration_list: {},
    interface_type: {},
    literal_value: commas,
    argument_list: commas,
    parameter_list: commas,
  },
  member,
  isIndivisible,
  scopes,
  rules,
  hiddenSpace,
  gapMeaning,
};
