import type { SyntaxNode } from "../../src/syntax/node";

const NAME_KINDS = ["variable", "constructor", "name", "operator", "module_id"];
const DECLARING = [
  "function",
  "bind",
  "signature",
  "data_type",
  "newtype",
  "type_synomym",
  "class",
  "record",
  "prefix",
  "newtype_constructor",
  "gadt_constructor",
];

function isInPattern(token: SyntaxNode): boolean {
  for (let node: SyntaxNode | undefined = token; node && node.kind !== "match"; node = node.parent) {
    if (node.field === "pattern" || node.kind === "patterns") return true;
  }
  return false;
}

export function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  if (!NAME_KINDS.includes(token.kind)) return undefined;
  const parent = token.parent!;
  if (token.kind === "module_id") {
    if (parent.field === "alias") return "declares";
    return parent.parent!.kind === "qualified" ? "uses" : undefined;
  }
  if (token.ancestor(({ kind }) => kind === "import_list")) return "declares";
  if (token.field === "name" && DECLARING.includes(parent.kind)) return "declares";
  if (parent.kind === "field_name" && parent.field === "name") return "declares";
  return token.kind === "variable" && isInPattern(token) ? "declares" : "uses";
}
