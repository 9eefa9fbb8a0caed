import type { SyntaxNode } from "../../../src/syntax/node";
import type { Tree } from "../../../src/syntax/tree";
import type { Fault, Rule } from "../../../src/language/rule";
import { MISPLACED_STATEMENT } from "../../common/rules";
import { faultAt, indexAt, isAdrift, outlineOf, type Statement, withBody } from "./outline";

const isScope = ({ keyword }: Statement): boolean => keyword === "def" || keyword === "class";
const isLoop = (statement: Statement | undefined): boolean => ["for", "while"].includes(statement?.keyword ?? "");

function enclosing(from: Statement | undefined, test: (statement: Statement) => boolean): Statement | undefined {
  while (from && !test(from)) from = from.parent;
  return from;
}

function elementBefore(node: SyntaxNode): SyntaxNode | undefined {
  let before = node.previous;
  while (before && !before.isElement) before = before.previous;
  return before;
}

/** What is wrong with `node`, which stands in the block of `owner`. */
type Demand = (node: SyntaxNode, owner: Statement | undefined) => string | undefined;

const inFunction: Demand = (node, owner) =>
  enclosing(owner, isScope)?.keyword === "def" || node.ancestor(({ kind }) => kind === "lambda")
    ? undefined
    : `\`${node.kind}\` is outside any function`;

const inLoop: Demand = (node, owner) =>
  isLoop(enclosing(owner, (outer) => isScope(outer) || isLoop(outer)))
    ? undefined
    : `\`${node.kind}\` is outside any loop`;

const inAsyncFunction: Demand = (node, owner) =>
  node.parent!.kind === "function_definition" ||
  enclosing(owner, isScope)?.isAsync ||
  node.ancestor(({ kind }) => kind === "generator_expression")
    ? undefined
    : `\`${node.kind}\` is outside any async function`;

const atTopLevel: Demand = (_, owner) =>
  enclosing(owner, isScope) ? "`import *` is inside a function or class" : undefined;

const atTopOfFile: Demand = (node, owner) => {
  const before = elementBefore(node.parent!);
  const isDocstring = before?.children[0]?.kind.endsWith("string") && !elementBefore(before);
  const fits = !owner && (!before || isDocstring || before.kind === "future_import_statement");
  return fits ? undefined : "this `__future__` import comes after other code";
};

const inNestedFunction: Demand = (_, owner) =>
  enclosing(enclosing(owner, isScope)?.parent, isScope) ? undefined : "`nonlocal` is outside any nested function";

/** By the kind of the keyword's token. */
const DEMANDS: Readonly<Record<string, Demand>> = {
  return: inFunction,
  yield: inFunction,
  break: inLoop,
  continue: inLoop,
  await: inAsyncFunction,
  async: inAsyncFunction,
  wildcard_import: atTopLevel,
  __future__: atTopOfFile,
  nonlocal: inNestedFunction,
};

function misplacedKeywords(tree: Tree): Fault[] {
  const { statements } = outlineOf(tree);
  return Object.entries(DEMANDS).flatMap(([kind, demand]) =>
    tree.nodesOfKind(kind).flatMap((node) => {
      // `yield` and `await` are the kind of both the keyword and its expression.
      if (node.children[0]?.kind === kind) return [];
      const index = indexAt(statements, node.start);
      const statement = statements[index];
      if (!statement) return [];
      const inOneLineBody = (node.ancestor((outer) => outer.kind === "block")?.start ?? 0) > statement.start;
      const message = demand(node, inOneLineBody && !statement.opens ? statement : statement.parent);
      const isGuess =
        message && enclosing(statement, (outer) => isAdrift(statements, indexAt(statements, outer.start)));
      return message && !isGuess ? faultAt(node, message, withBody(statement)) : [];
    }),
  );
}

function strangersInMatch(tree: Tree): Fault[] {
  return outlineOf(tree)
    .statements.filter(({ parent, keyword, misfit }) => parent?.keyword === "match" && keyword !== "case" && !misfit)
    .map((statement) => faultAt(statement, "only a `case` may stand directly in a `match`", withBody(statement)));
}

export const misplacedStatement: Rule = {
  ...MISPLACED_STATEMENT,
  check: (tree) => [...misplacedKeywords(tree), ...strangersInMatch(tree)],
};
