import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { spelling, unquoted } from "../common/nodes";

const [IMPORTS, CONSTANTS, PROPERTIES, DEFINITIONS] = [0, 1, 2, 3];

const unique = (name: string | undefined, noun: string, section?: number): Member => ({
  name,
  noun,
  unique: "always",
  section,
});

/** A PHP array keeps its order, but one that is written with keys is nearly always read by them. */
function entry(node: SyntaxNode): Member | undefined {
  const key = node.children[0]!;
  const isConstant = ["string", "encapsed_string", "class_constant_access_expression"].includes(key.kind);
  if (!isConstant || node.children[1]?.kind !== "=>") return undefined;
  return { name: unquoted(key.text), noun: "key", unique: "merge", section: 0 };
}

export function member(node: SyntaxNode): Member | undefined {
  const name = node.child("name")?.text;
  switch (node.kind) {
    // Each namespace has its own names.
    case "namespace_definition":
      return { barrier: true };
    case "namespace_use_declaration":
    case "namespace_use_clause":
    case "use_declaration":
      return {
        name: spelling(node).replace(/\{.*|;$/, ""),
        noun: "import",
        unique: node.child("body") ? undefined : "merge",
        section: IMPORTS,
      };
    case "class_declaration":
    case "interface_declaration":
    case "trait_declaration":
    case "enum_declaration":
      return unique(`class ${name?.toLowerCase()}`, "definition", DEFINITIONS);
    // Their names are the same in any letter case.
    case "function_definition":
    case "method_declaration":
      return unique(`${name?.toLowerCase()}()`, "function", DEFINITIONS);
    case "const_declaration":
      return unique(node.childOfKind("const_element")?.children[0]?.text, "constant", CONSTANTS);
    case "property_declaration":
      return unique(node.childOfKind("property_element")?.child("name")?.text, "property", PROPERTIES);
    case "enum_case":
      return { ...unique(name, "case"), claims: node.child("value") && unquoted(node.child("value")!.text) };
    case "simple_parameter":
    case "property_promotion_parameter":
      return unique(name, "parameter");
    case "argument":
      return name === undefined ? undefined : unique(name, "named argument", 0);
    case "case_statement":
      return { name: spelling(node.child("value")), noun: "case", unique: "merge" };
    case "array_element_initializer":
      return entry(node);
    default:
      return undefined;
  }
}
