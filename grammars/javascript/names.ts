import type { SyntaxNode } from "../../src/syntax/node";

const BINDING_PARENTS = [
  "formal_parameters",
  "import_clause",
  "namespace_import",
  "array_pattern",
  "rest_pattern",
  "pair_pattern",
];
const REFERRING_PARENTS = /^(export_specifier|generic_type|nested_type_identifier|jsx_.*)$/;

export function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  const parent = token.parent!;
  switch (token.kind) {
    case "shorthand_property_identifier_pattern":
      return "declares";
    case "shorthand_property_identifier":
      return "uses";
    case "property_identifier":
    case "private_property_identifier":
      if (parent.kind === "method_definition") return "declares";
      if (parent.child("object")?.kind !== "this") return undefined;
      return parent.field === "left" && parent.parent!.kind === "assignment_expression" ? "declares" : "uses";
    case "identifier":
    case "type_identifier": {
      if (REFERRING_PARENTS.test(parent.kind)) return "uses";
      const isDefaulted = token.field === "left" && ["assignment_pattern", "for_in_statement"].includes(parent.kind);
      const isNamed = ["name", "alias", "parameter", "pattern"].includes(token.field ?? "");
      return isNamed || isDefaulted || BINDING_PARENTS.includes(parent.kind) ? "declares" : "uses";
    }
    default:
      return undefined;
  }
}
