import { SyntaxNode } from "../../src/syntax/node";
import { groupChildren } from "../../src/syntax/reshape";
import { attaching } from "../common/reshape";

/** The grammar leaves the `;` or `,` that ends a class or interface member beside it. It belongs to the member. */
const attachTerminators = attaching(";", ",");

const groupCaseBody = (children: SyntaxNode[]): SyntaxNode[] =>
  groupChildren(children, "case_body", (child) => child.field === "body");

const groupAttributes = (children: SyntaxNode[]): SyntaxNode[] =>
  groupChildren(children, "jsx_attributes", (child) => child.field === "attribute");

/** The grammar nests `a | b | c` as `(a | b) | c`. As one row, an alternative can come or go. */
function flattenUnion([first, ...rest]: SyntaxNode[]): SyntaxNode[] {
  if (first!.kind === "union_type") return [...first!.children, ...rest];
  // A bar before the first alternative parts nothing.
  const isBar = first!.kind === "|";
  return [isBar ? SyntaxNode.token({ kind: "leading_bar" }, first!.source, first!.start, first!.end) : first!, ...rest];
}

export const reshape = {
  union_type: flattenUnion,
  class_body: attachTerminators,
  interface_body: attachTerminators,
  object_type: attachTerminators,
  switch_case: groupCaseBody,
  switch_default: groupCaseBody,
  jsx_opening_element: groupAttributes,
  jsx_self_closing_element: groupAttributes,
};
