import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { childrenIn, elementsOf, holds, isKind, spelling } from "../common/nodes";
import { soleCase } from "../common/patterns";

const [IMPORTS, DEFINITIONS] = [0, 1];

function method(node: SyntaxNode): Member {
  const lists = childrenIn(node, "parameters").map((list) =>
    list.kind === "parameters"
      ? `(${elementsOf(list)
          .map((p) => spelling(p.child("type")))
          .join(", ")})`
      : spelling(list),
  );
  // Overloads may differ in their result alone.
  const result = node.child("return_type") ? `: ${spelling(node.child("return_type"))}` : "";
  const name = `${node.child("name")?.text}${lists.join("")}${result}`;
  return { name, noun: "method", unique: "merge", section: DEFINITIONS };
}

function value(node: SyntaxNode): Member | undefined {
  const target = node.child("pattern") ?? node.child("name");
  if (target?.kind !== "identifier") return undefined;
  const isLazy = holds(node.childOfKind("modifiers"), isKind("lazy"));
  const isLiteral = /^string$|_literal$/.test(node.child("value")?.kind ?? "string");
  return { name: target.text, noun: "value", unique: "merge", section: isLazy || isLiteral ? DEFINITIONS : undefined };
}

function clause(node: SyntaxNode): Member {
  const pattern = spelling(node.child("pattern"), node.childOfKind("guard"));
  // In a `catch` one exception may be a kind of another, and an extractor there takes many.
  const sole = node.parent!.parent?.kind === "catch_clause" ? undefined : soleCase(pattern);
  return { name: `case ${sole ?? pattern}`, noun: "clause", unique: "merge", section: sole ? 0 : undefined };
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (list.kind === "namespace_selectors") {
    return node.kind === "namespace_wildcard" ? undefined : { name: spelling(node), noun: "import", section: 0 };
  }
  const name = node.child("name")?.text;
  switch (node.kind) {
    case "import_declaration":
      return { name: spelling(node).replace(/\{.*/, "{…}"), noun: "import", section: IMPORTS };
    case "function_definition":
    case "function_declaration":
      return method(node);
    case "val_definition":
    case "var_definition":
    case "val_declaration":
    case "var_declaration":
      return value(node);
    // A class and its companion object share a name.
    case "object_definition":
      return { name: `object ${name}`, noun: "definition", unique: "merge", section: DEFINITIONS };
    case "class_definition":
    case "trait_definition":
    case "enum_definition":
    case "type_definition":
      return { name: `type ${name}`, noun: "definition", unique: "merge", section: DEFINITIONS };
    case "given_definition":
      return { name, noun: "given", section: DEFINITIONS };
    case "extension_definition":
      return { section: DEFINITIONS };
    case "enum_case_definitions":
      return {
        name: node.children.find((child) => child.child("name"))?.child("name")?.text,
        noun: "case",
        unique: "merge",
      };
    case "parameter":
    case "class_parameter":
      return { name, noun: "parameter", unique: "always", positional: true };
    case "case_clause":
      return clause(node);
    case "assignment_expression":
      if (list.kind !== "arguments" || node.child("left")?.kind !== "identifier") return undefined;
      return { name: node.child("left")!.text, noun: "named argument", unique: "always", section: 0 };
    default:
      return undefined;
  }
}
