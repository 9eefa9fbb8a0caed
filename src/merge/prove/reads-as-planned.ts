import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import type { Versions } from "../../versions";
import { copyOf, originOf, type Planned } from "../plan/plan";

const spacedAlike = (a: string, b: string): boolean => a === b || a.replace(/\s+/g, " ") === b.replace(/\s+/g, " ");

function plannedChildren(trees: Versions<Tree>, planned: Planned): Planned[] {
  const { version, node } = originOf(planned);
  const children =
    planned.type === "branch"
      ? planned.parts.flatMap((part) => (part.type === "choice" ? part.options.ours : part))
      : trees[version].items(node).map((child) => copyOf(version, child));
  return children.filter((child) => !originOf(child).node.isComment);
}

/**
 * Whether the rendered text parses into the tree that was planned: the same tokens, nested in the same way. A grammar
 * may name a node by what it holds, so kinds and chains of only children do not count; nor do separators and comments.
 */
export function readsAsPlanned(trees: Versions<Tree>, plan: Planned, result: Tree): boolean {
  const agree = (planned: Planned, node: SyntaxNode): boolean => {
    const origin = originOf(planned).node;
    if (planned.type === "copy" && origin.hash === node.hash) return true;
    const wanted = plannedChildren(trees, planned);
    const found = result.items(node).filter((child) => !child.isComment);
    if (wanted.length === 1 && found.length !== 1) return agree(wanted[0]!, node);
    if (found.length === 1 && wanted.length !== 1) return agree(planned, found[0]!);
    // A list must not have become something else, as `(a, b)` does when it loses an element and its comma.
    if (
      planned.type === "branch" &&
      trees.ours.listStyle(origin)?.separator &&
      wanted.length > 1 &&
      !result.listStyle(node)
    )
      return false;
    if (origin.isToken)
      return node.isToken && spacedAlike(planned.type === "token" ? planned.text : origin.text, node.text);
    return wanted.length === found.length && wanted.every((child, at) => agree(child, found[at]!));
  };
  return agree(plan, result.root);
}
