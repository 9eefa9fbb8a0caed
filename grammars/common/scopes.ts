import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { duplicate } from "../../src/verify/duplicates";
import type { Fault, Rule } from "../../src/language/rule";

export interface Binding {
  readonly name: string;
  readonly node: SyntaxNode;
}

/**
 * The duplicate rule for a language in which one scope spans several lists, as two `const ( … )` groups do.
 * `scopes` gives the names that each scope binds, in source order.
 */
export function duplicateInScopes(scopes: (tree: Tree) => Binding[][]): Rule {
  const check = (tree: Tree): Fault[] => {
    const faults = duplicate.check(tree);
    const reported = new Set(faults.map(({ start }) => start));
    for (const bindings of scopes(tree)) {
      const seen = new Map<string, SyntaxNode>();
      for (const { name, node } of bindings) {
        const related = seen.get(name);
        if (!related) seen.set(name, node);
        else if (!reported.has(node.start) && !node.ancestor(({ start }) => reported.has(start))) {
          faults.push({ start: node.start, end: node.end, related, message: `the name \`${name}\` appears twice` });
        }
      }
    }
    return faults;
  };
  return { ...duplicate, check };
}
