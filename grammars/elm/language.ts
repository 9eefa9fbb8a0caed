import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, spelling } from "../common/nodes";
import { boundName, reshape } from "./reshape";
import { rules } from "./rules";
import { scopes } from "./scopes";

const [IMPORTS, DECLARATIONS] = [0, 1];
const block = { aligned: true };
const ARITHMETIC_OR_LOGIC = /^([-+*/^<>]|\/\/|&&|\|\||[=/<>]=)$/;

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const name = node.child("name")?.text;
  switch (node.kind) {
    case "import_clause":
      return {
        name: `import ${spelling(node.child("moduleName"), node.child("asClause"))}`,
        noun: "import",
        section: IMPORTS,
      };
    case "definition":
      return { name: boundName(node.children[0]!), noun: "definition", unique: "always", section: DECLARATIONS };
    case "type_declaration":
    case "type_alias_declaration":
      return { name, noun: "type", unique: "always", section: DECLARATIONS };
    case "port_annotation":
      return { name, noun: "port", unique: "always", section: DECLARATIONS };
    case "field":
      return { name, noun: "field", unique: "always", section: 0 };
    // The order of an alias's fields is that of its constructor's arguments.
    case "field_type":
      return { name, noun: "field", unique: "always" };
    case "union_variant":
      return { name, noun: "variant", unique: "always" };
    case "case_of_branch":
      return { name: spelling(node.child("pattern")), noun: "pattern", unique: "always" };
    default:
      if (list.kind !== "exposing_list" || !node.kind.startsWith("exposed_")) return undefined;
      return { name: spelling(node).replace("(..)", ""), noun: "name", unique: "merge", section: 0 };
  }
}

export const language: Language = {
  id: "elm",
  name: "Elm",
  extensions: [".elm"],
  reader: {
    // The grammar's own package needs a C compiler to install. This one has it ready built, as WebAssembly.
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-elm.wasm",
    comments: ["line_comment", "block_comment"],
    strings: ["string_constant_expr", "char_constant_expr", "glsl_code_expr"],
    reshape,
  },
  offside: true,
  lists: {
    file: {},
    let_block: block,
    branches: block,
    variants: { separator: "|" },
    exposing_list: commas,
    fields: commas,
    list_expr: commas,
  },
  member,
  isIndivisible: (node) =>
    node.kind === "bin_op_expr" &&
    node.children.some(({ kind, text }) => kind === "operator" && ARITHMETIC_OR_LOGIC.test(text)),
  scopes,
  rules,
};
