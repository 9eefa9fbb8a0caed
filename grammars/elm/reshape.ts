import { SyntaxNode } from "../../src/syntax/node";
import { isKind } from "../common/nodes";
import { grouping, groupingAfter, inTurn } from "../common/reshape";

/** The name that an annotation or a declaration is about; none for one that takes a value apart. */
export function boundName(node: SyntaxNode): string | undefined {
  return (node.kind === "type_annotation" ? node.child("name") : node.child("functionDeclarationLeft")?.children[0])
    ?.text;
}

/** Gathers a declaration and its annotation into one `definition`, so that they move and merge as a unit. */
function groupDefinitions(children: SyntaxNode[]): SyntaxNode[] {
  const grouped: SyntaxNode[] = [];
  for (const child of children) {
    if (child.kind !== "value_declaration") {
      grouped.push(child);
      continue;
    }
    const at = grouped.findLastIndex((node) => !node.isComment);
    const isAnnotated = grouped[at]?.kind === "type_annotation" && boundName(grouped[at]) === boundName(child);
    grouped.push(SyntaxNode.branch({ kind: "definition" }, [...(isAnnotated ? grouped.splice(at) : []), child]));
  }
  return grouped;
}

export const reshape = {
  file: groupDefinitions,
  let_in_expr: inTurn(groupDefinitions, groupingAfter("let_block", isKind("let"), isKind("in"))),
  case_of_expr: groupingAfter("branches", isKind("of")),
  type_declaration: grouping("variants", isKind("union_variant")),
  record_expr: grouping("fields", isKind("field")),
  record_type: grouping("fields", isKind("field_type")),
};
