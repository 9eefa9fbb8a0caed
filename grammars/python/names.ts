import type { SyntaxNode } from "../../src/syntax/node";

const BINDING_PARENTS = [
  "pattern_list",
  "tuple_pattern",
  "as_pattern_target",
  "list_splat_pattern",
  "dictionary_splat_pattern",
];

export function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  if (token.kind !== "identifier") return undefined;
  const parent = token.parent!;
  if (parent.kind === "dotted_name") {
    const isImported = parent.field === "name" && parent.parent!.kind !== "aliased_import" && token.index === 0;
    return isImported ? "declares" : undefined;
  }
  if (token.field === "attribute") {
    if (!["self", "cls"].includes(parent.child("object")!.text)) return undefined;
    return parent.field === "left" && parent.parent!.kind === "assignment" ? "declares" : "uses";
  }
  if (token.field === "name") return parent.kind === "keyword_argument" ? undefined : "declares";
  const isTarget = token.field === "left" && ["assignment", "for_statement", "for_in_clause"].includes(parent.kind);
  return isTarget || token.field === "alias" || BINDING_PARENTS.includes(parent.kind) ? "declares" : "uses";
}
