import type { SyntaxNode } from "../../../src/syntax/node";
import type { Fault, Rule } from "../../../src/language/rule";
import { faultAt } from "./outline";

const OWN_SCOPE = /^(function_definition|class_definition|lambda|generator_expression)$|_comprehension$/;

/** The first mention of each variable in the body of a function itself. */
function firstMentions(scope: SyntaxNode): Map<string, SyntaxNode> {
  const first = new Map<string, SyntaxNode>();
  scope.walk((node) => {
    if (node !== scope && (OWN_SCOPE.test(node.kind) || node.kind.startsWith("import_"))) return false;
    if (node.parent === scope && node.field !== "body") return false;
    const isLabel = node.field === "attribute" || (node.field === "name" && node.parent!.kind === "keyword_argument");
    if (node.kind === "identifier" && !isLabel && !first.has(node.text)) first.set(node.text, node);
    return true;
  });
  return first;
}

/** How often each name occurs in a function and all that it holds. */
function countNames(scope: SyntaxNode): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { kind, text } of scope.tokens()) if (kind === "identifier") counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

function memoised<T>(compute: (scope: SyntaxNode) => T): (scope: SyntaxNode) => T {
  const known = new Map<SyntaxNode, T>();
  return (scope) => known.get(scope) ?? known.set(scope, compute(scope)).get(scope)!;
}

const functionAround = (node: SyntaxNode): SyntaxNode | undefined =>
  node.ancestor(({ kind }) => kind === "function_definition" || kind === "class_definition");

export const scopeDeclaration: Rule = {
  id: "scope-declaration",
  family: "malformed",
  description: "A name is declared `global` or `nonlocal` after its first use, or `nonlocal` with no outer variable.",
  check(tree) {
    const [mentionsIn, countsIn] = [memoised(firstMentions), memoised(countNames)];
    const declarations = [...tree.nodesOfKind("global_statement"), ...tree.nodesOfKind("nonlocal_statement")];
    return declarations.flatMap((declaration) => {
      const scope = functionAround(declaration);
      if (!scope || tree.hasErrorIn(scope)) return [];
      const keyword = declaration.children[0]!.text;
      let outermost = scope;
      for (let outer = functionAround(scope); outer; outer = functionAround(outer)) outermost = outer;
      return declaration.children.flatMap((name): Fault | [] => {
        if (name.kind !== "identifier") return [];
        const first = mentionsIn(scope).get(name.text);
        if (first && first.parent!.kind !== declaration.kind) {
          const message = `\`${name.text}\` is used before it is declared \`${keyword}\``;
          return { ...faultAt(name, message, { start: first.start, end: declaration.end }), related: first };
        }
        if (keyword === "global" || outermost === scope || name.text === "__class__") return [];
        const isUnbound = countsIn(outermost).get(name.text) === countsIn(scope).get(name.text);
        return isUnbound ? faultAt(name, `no outer function has a variable \`${name.text}\``, declaration) : [];
      });
    });
  },
};
