import { SyntaxNode } from "../../src/syntax/node";
import { holds, isKind } from "../common/nodes";
import { groupingAfter, inTurn, verbatim } from "../common/reshape";

const isStatement = isKind("rule", "variable_assignment", "statement");
const isElse = isKind("else_directive", "elsif_directive");

/** Where the mask made up the `=`, the line is a directive, a call or a `define`. */
function asStatement(node: SyntaxNode): SyntaxNode {
  const isMadeUp = node.kind === "variable_assignment" && !node.child("operator")?.text.endsWith("=");
  return isMadeUp ? verbatim("statement", [node]) : node;
}

/** The grammar counts any conditional after a recipe as part of it, even one that holds other rules. */
function endRecipe(rule: SyntaxNode): SyntaxNode[] {
  const recipe = rule.children.at(-1);
  if (rule.kind !== "rule" || recipe?.kind !== "recipe") return [rule];
  let end = recipe.children.findIndex((child) => holds(child, isStatement));
  if (end < 0) return [rule];
  while (recipe.children[end - 1]?.isComment) end--;
  const own = end > 0 ? [SyntaxNode.branch(recipe, recipe.children.slice(0, end))] : [];
  return [SyntaxNode.branch(rule, [...rule.children.slice(0, -1), ...own]), ...recipe.children.slice(end)];
}

const statements = (children: SyntaxNode[]): SyntaxNode[] => children.map(asStatement).flatMap(endRecipe);
const endsBranch = (child: SyntaxNode): boolean => isElse(child) || child.kind === "endif";
const conditionalBranch = groupingAfter("branch", ({ field }) => field === "condition", endsBranch);

export const reshape = {
  makefile: statements,
  conditional: inTurn(statements, conditionalBranch),
  elsif_directive: inTurn(statements, conditionalBranch),
  else_directive: inTurn(statements, groupingAfter("branch", isKind("else"))),
};
