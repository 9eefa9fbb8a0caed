import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { attaching, grouping, inTurn } from "../common/reshape";
import { spaceAfter } from "../common/space";
import { syntaxErrorFromMerge } from "../common/syntax-error";

const braced = (kind: string): ReturnType<typeof grouping> => grouping(kind, isKind("{", "}"));
const container = inTurn(attaching(","), braced("members"));

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  // In a container, declarations see each other in any order, but none may stand between two fields.
  const order = list.kind === "block" ? {} : ({ section: 0, keeps: "behind" } as const);
  const name = node.childOfKind("identifier")?.text;
  switch (node.kind) {
    case "function_declaration":
      return { name, noun: "function", unique: "merge", ...order };
    case "variable_declaration":
      // The grammar reads an assignment as one too.
      if (!node.children.some(isKind("const", "var"))) return undefined;
      return {
        name,
        noun: node.text.includes("= @import(") && node.line === node.lastLine ? "import" : "name",
        unique: "merge",
        ...order,
      };
    case "test_declaration":
      return { name: `test ${node.childOfKind("string")?.text ?? name ?? ""}`.trim(), noun: "definition", ...order };
    case "container_field":
      return {
        name: node.childOfKind(":") || list.parent?.kind === "enum_declaration" ? name : undefined,
        noun: "field",
        unique: "merge",
      };
    default:
      return undefined;
  }
}

export const language: Language = {
  id: "zig",
  name: "Zig",
  extensions: [".zig"],
  reader: {
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-zig.wasm",
    comments: ["comment"],
    strings: ["string", "character"],
    texts: ["multiline_string"],
    reshape: {
      source_file: attaching(","),
      struct_declaration: container,
      enum_declaration: container,
      union_declaration: container,
      opaque_declaration: container,
      switch_expression: braced("prongs"),
    },
  },
  offside: false,
  lists: {
    source_file: {},
    members: {},
    block: {},
    prongs: commas,
    parameters: commas,
    arguments: commas,
    initializer_list: commas,
  },
  member,
  isIndivisible: isKind("binary_expression", "unary_expression"),
  // Such a string runs to the end of its line.
  hiddenSpace: (token) => token.kind === "multiline_string" && spaceAfter(token),
  rules: [syntaxErrorFromMerge],
};
