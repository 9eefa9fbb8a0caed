import { hashNumbers, hashText } from "../syntax/hash";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import type { Versions } from "../versions";
import { originOf, type Planned } from "./plan";

const tokenShape = (text: string): number => hashText("", text.includes("\n") ? text.replace(/\s+/g, " ") : text);

// A grammar may name a node by what it holds, so kinds and chains of only children do not count.
const branchShape = (shapes: number[]): number => (shapes.length === 1 ? shapes[0]! : hashNumbers("", shapes));

/** Like a node's hash, but blind to separators, to comments, and to the indentation inside a token. */
function shapeOf(tree: Tree, node: SyntaxNode): number {
  if (node.isToken) return tokenShape(node.text);
  return branchShape(
    tree
      .items(node)
      .filter((child) => !child.isComment)
      .map((child) => shapeOf(tree, child)),
  );
}

function plannedShape(trees: Versions<Tree>, planned: Planned): number {
  if (planned.type === "copy") return shapeOf(trees[planned.version], originOf(planned).node);
  if (planned.type === "blend") return tokenShape(planned.text);
  const children = planned.parts.flatMap((part) => (part.type === "choice" ? part.options.ours : part));
  return branchShape(
    children.filter((child) => !originOf(child).node.isComment).map((child) => plannedShape(trees, child)),
  );
}

/** Whether the rendered text parses into the tree that was planned: the same tokens, nested in the same way. */
export function readsAsPlanned(trees: Versions<Tree>, plan: Planned, result: Tree): boolean {
  return plannedShape(trees, plan) === shapeOf(result, result.root);
}
