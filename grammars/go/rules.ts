// What one side's new statement gets wrong once the other has changed the function or the loop around it.
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import type { Fault, Rule } from "../../src/language/rule";
import { lengthMismatch } from "../common/lengths";
import { childrenIn, elementsOf, isKind } from "../common/nodes";
import { MISPLACED_STATEMENT } from "../common/rules";
import { duplicateInScopes } from "../common/scopes";
import { packageScope } from "./members";

const isFunction = isKind("function_declaration", "method_declaration", "func_literal");
const isLoop = isKind("for_statement");
const isBreakable = isKind("for_statement", "expression_switch_statement", "type_switch_statement", "select_statement");

function strayJumps(tree: Tree, keyword: string, isTarget: (node: SyntaxNode) => boolean): Fault[] {
  return tree.nodesOfKind(`${keyword}_statement`).flatMap((jump) => {
    const scope = jump.ancestor((node) => isTarget(node) || isFunction(node));
    if (!scope || isTarget(scope) || tree.hasErrorIn(scope)) return [];
    return { start: jump.start, end: jump.end, message: `this \`${keyword}\` is outside any loop` };
  });
}

function resultsOf(owner: SyntaxNode): { count: number; areNamed: boolean } {
  const result = owner.child("result");
  if (result?.kind !== "parameter_list") return { count: result ? 1 : 0, areNamed: false };
  const names = elementsOf(result).map((group) => childrenIn(group, "name").filter(({ named }) => named).length);
  return { count: names.reduce((sum, count) => sum + Math.max(count, 1), 0), areNamed: names.some(Boolean) };
}

function miscountedReturns(tree: Tree): Fault[] {
  return tree.nodesOfKind("return_statement").flatMap((statement) => {
    const owner = statement.ancestor(isFunction);
    if (!owner || tree.hasErrorIn(owner)) return [];
    const values = elementsOf(statement.childOfKind("expression_list"));
    const { count, areNamed } = resultsOf(owner);
    // A call may give any number of values, and the grammar can take a generic one for a conversion.
    const isOpen = values.length === 1 ? count > 1 && values[0]!.text.endsWith(")") : values.length === 0 && areNamed;
    if (isOpen || values.length === count) return [];
    const message = `this \`return\` gives ${values.length} ${values.length === 1 ? "value" : "values"}, and its function has ${count} ${count === 1 ? "result" : "results"}`;
    return { start: statement.start, end: statement.end, message, related: owner.child("result") };
  });
}

export const rules: readonly Rule[] = [
  duplicateInScopes(packageScope),
  lengthMismatch({
    kind: "literal_value",
    lengthOf: (list) => list.parent!.child("type")?.child("length"),
    isPadded: true,
  }),
  {
    ...MISPLACED_STATEMENT,
    check: (tree) => [...strayJumps(tree, "continue", isLoop), ...strayJumps(tree, "break", isBreakable)],
  },
  {
    id: "result-count",
    family: "malformed",
    description: "A `return` gives more or fewer values than its function has results.",
    check: miscountedReturns,
  },
];
