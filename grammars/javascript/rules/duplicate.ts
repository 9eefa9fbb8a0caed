import type { SyntaxNode } from "../../../src/syntax/node";
import { duplicate as duplicateMember } from "../../../src/verify/duplicates";
import type { Fault, Rule } from "../../../src/language/rule";
import { isBinding, namesOf } from "../../../src/meaning/names";
import type { Tree } from "../../../src/syntax/tree";

/** The names that an import or a destructuring declaration binds. They are not members of the program themselves. */
function innerBindings(tree: Tree, statement: SyntaxNode): SyntaxNode[] {
  const pattern =
    statement.kind === "lexical_declaration" ? statement.childOfKind("variable_declarator")?.child("name") : undefined;
  const binder = statement.childOfKind("import_clause") ?? (pattern?.isToken ? undefined : pattern);
  return binder?.tokens().filter(({ text, start }) => isBinding(namesOf(tree).at(text, start))) ?? [];
}

export const duplicate: Rule = {
  ...duplicateMember,
  check(tree) {
    const faults: Fault[] = duplicateMember.check(tree);
    const seen = new Map<string, { node: SyntaxNode; statement: SyntaxNode }>();
    for (const statement of tree.root.children) {
      const { name, unique } = tree.member(statement);
      const bound = innerBindings(tree, statement).map((node) => ({ node, name: node.text }));
      for (const binding of unique && name !== undefined ? [{ node: statement, name }] : bound) {
        const first = seen.get(binding.name);
        if (!first) seen.set(binding.name, { node: binding.node, statement });
        else if (first.statement !== statement && (first.node.isToken || binding.node.isToken)) {
          const { start, end } = binding.node;
          // TypeScript lets an imported type share its name with a value.
          faults.push({
            start,
            end,
            related: first.node,
            message: `the binding \`${binding.name}\` appears twice`,
            onlyFromMerge: true,
          });
        }
      }
    }
    return faults;
  },
};
