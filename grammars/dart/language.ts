import type { Language, Member } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind, spelling } from "../common/nodes";
import { groupingAfter } from "../common/reshape";
import { syntaxErrorFromMerge } from "../common/syntax-error";

const [IMPORTS, DEFINITIONS] = [0, 1];
const WHOLE = /_(declaration|definition|directive)$|^(import_or_export|library_name|type_alias|script_tag|ERROR|[{}])$/;
const caseBody = groupingAfter("case_body", isKind(":"));

/** The grammar leaves the annotations, the signature and the body or semicolon of a member side by side. */
function joinMembers(children: SyntaxNode[]): SyntaxNode[] {
  const [result, parts]: [SyntaxNode[], SyntaxNode[]] = [[], []];
  for (const child of children) {
    if (WHOLE.test(child.kind) || (child.isComment && parts.length === 0)) result.push(...parts.splice(0), child);
    else if (parts.push(child) && (child.kind === ";" || child.kind === "function_body")) {
      result.push(SyntaxNode.branch({ kind: "member" }, parts.splice(0)));
    }
  }
  return result.concat(parts);
}

function describeMember(node: SyntaxNode): Member | undefined {
  const parts = node.children.flatMap((part) =>
    isKind("declaration", "method_signature")(part) ? part.children : part,
  );
  const signature = parts.find(({ kind }) => kind.endsWith("_signature"));
  if (!signature) {
    const variables = parts.find(({ kind }) =>
      /^(initialized_identifier|static_final_declaration|identifier)_list$/.test(kind),
    );
    return variables && { name: variables.tokens()[0]!.text, noun: "variable", unique: "merge" };
  }
  const names = signature.children.filter(({ kind }) => kind === "identifier" || kind.endsWith("operator"));
  const name = names.map(({ text }) => text).join(".") + (signature.kind === "setter_signature" ? "=" : "");
  return {
    name,
    noun: "function",
    unique: signature.kind === "operator_signature" ? undefined : "merge",
    section: DEFINITIONS,
  };
}

function member(node: SyntaxNode): Member | undefined {
  const name = node.childOfKind("identifier")?.text;
  switch (node.kind) {
    case "import_or_export":
      return { name: spelling(node), noun: "import", section: IMPORTS };
    case "class_definition":
    case "enum_declaration":
    case "mixin_declaration":
    case "extension_declaration":
      return { name, noun: "type", unique: "merge", section: DEFINITIONS };
    case "member":
      return describeMember(node);
    case "enum_constant":
      return { name, noun: "constant", unique: "always" };
    case "named_argument":
      return { name: node.tokens()[0]!.text, noun: "argument", unique: "always", section: 0 };
    default:
      return undefined;
  }
}

export const language: Language = {
  id: "dart",
  name: "Dart",
  extensions: [".dart"],
  interpreters: ["dart"],
  reader: {
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-dart.wasm",
    comments: ["comment", "documentation_comment"],
    strings: ["string_literal"],
    // The grammar knows no library without a name.
    mask: (text) => text.replace(/^library;/m, (line) => " ".repeat(line.length)),
    reshape: {
      program: joinMembers,
      class_body: joinMembers,
      extension_body: joinMembers,
      switch_statement_case: caseBody,
      switch_statement_default: caseBody,
    },
  },
  offside: false,
  lists: {
    program: {},
    class_body: {},
    extension_body: {},
    block: {},
    switch_block: {},
    case_body: {},
    enum_body: commas,
    arguments: commas,
    list_literal: commas,
    set_or_map_literal: commas,
  },
  member,
  isIndivisible: ({ kind }) =>
    /^(additive|multiplicative|relational|equality|logical_\w+|conditional|unary)_expression$/.test(kind),
  rules: [syntaxErrorFromMerge],
};
