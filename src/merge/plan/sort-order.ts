import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { SIDES, type Sides } from "../../versions";

/** Whether `a` may come before `b`. */
export type Order = (a: string, b: string) => boolean;

const ORDERS: readonly Order[] = [(a, b) => a <= b, (a, b) => a.toLowerCase() <= b.toLowerCase()];
const MOST_NEIGHBOURS = 8;

/** The names in the paragraph of like siblings that `node` stands in. */
function neighbourNames(tree: Tree, node: SyntaxNode): string[] {
  const { noun, section, name = "" } = tree.member(node);
  const names = (step: "previous" | "next"): string[] => {
    const found: string[] = [];
    for (let last = node, at = node[step]; at && found.length < MOST_NEIGHBOURS; last = at, at = at[step]) {
      if (node.line === node.lastLine && Math.max(at.line - last.lastLine, last.line - at.lastLine) > 1) break;
      if (!at.isElement) continue;
      const member = tree.member(at);
      if (member.name === undefined || member.noun !== noun || member.section !== section) break;
      found.push(member.name);
    }
    return found;
  };
  return [...names("previous").reverse(), name, ...names("next")];
}

/** The order that both sides kept their lists in around these two elements, if there is one. */
export function sortOrder(trees: Sides<Tree>, elements: Sides<SyntaxNode>): Order | undefined {
  const lists = SIDES.map((side) => neighbourNames(trees[side], elements[side]));
  // Two definitions are in order by chance too often; short names in a list are sorted by habit.
  const isTerse = SIDES.every((side) => elements[side].line === elements[side].lastLine);
  if (lists.some((names) => names.length < (isTerse ? 2 : 4))) return undefined;
  return ORDERS.find((order) =>
    lists.every((names) => names.every((name, at) => at === 0 || order(names[at - 1]!, name))),
  );
}
