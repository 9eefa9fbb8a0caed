import { meanTheSame } from "../../match/plain-form";
import type { SyntaxNode } from "../../syntax/node";
import { eachSide, SIDES, type Sides } from "../../versions";
import { partnersWithin, staysWithin } from "./moves";
import { choicesIn, type Part } from "./plan";
import type { Planner } from "./planner";
import { mergeSiblings } from "./siblings";
import { eitherOf } from "./added-by-both";

type Rows = Sides<readonly SyntaxNode[]>;

/**
 * Merges siblings with which both sides wrapped, or unwrapped, the same code in the same way, and then perhaps edited
 * it. `outer` is the base's parent of the place where they stand. Undefined if they did not, or the edits conflict.
 */
export function mergeSameMove(planner: Planner, rows: Rows, isList: boolean, outer?: SyntaxNode): Part[] | undefined {
  const base = isList ? originOfRows(planner, rows) : undefined;
  if (base && base[0]!.parent !== outer) {
    const parts = mergeSiblings(planner, { base, ...rows }, true);
    return choicesIn(parts).length === 0 ? parts : undefined;
  }
  if (rows.ours.length !== rows.theirs.length) return undefined;
  const parts = rows.ours.map((ours, at) => mergePair(planner, { ours, theirs: rows.theirs[at]! }));
  return parts.every((part) => part !== undefined) && choicesIn(parts).length === 0 ? parts : undefined;
}

function mergePair(planner: Planner, nodes: Sides<SyntaxNode>): Part | undefined {
  const { trees, matchings } = planner.comparison;
  const { ours, theirs } = nodes;
  if (meanTheSame(trees.ours, ours, theirs)) return eitherOf(nodes);
  const base = matchings.ours.partner(ours);
  if (base !== matchings.theirs.partner(theirs) || ours.kind !== theirs.kind) return undefined;
  if (base) return planner.merge({ base, ours, theirs });
  if (ours.isToken || theirs.isToken) return undefined;
  const items = eachSide((side) => trees[side].items(nodes[side]));
  const parts = mergeSameMove(planner, items, trees.ours.listStyle(ours) !== undefined);
  return parts && { type: "branch", origins: nodes, parts };
}

/** The one run of the base's siblings that both rows come from, if neither side took any of it elsewhere. */
function originOfRows({ comparison: { trees, matchings } }: Planner, rows: Rows): SyntaxNode[] | undefined {
  const origins = eachSide((side) =>
    rows[side].flatMap((node) => (node.isElement && matchings[side].partner(node)) || []),
  );
  const all = [...origins.ours, ...origins.theirs].sort((a, b) => a.start - b.start);
  const parent = all[0]?.parent;
  if (!parent || !trees.base.listStyle(parent) || all.some((node) => node.parent !== parent)) return undefined;
  // Comments at the edges belong to the run if a side took them along.
  const held = SIDES.flatMap((side) => partnersWithin(matchings[side], rows[side])).filter(
    (node) => node.parent === parent,
  );
  const [from, to] = [
    held.reduce((a, b) => (b.start < a.start ? b : a)),
    held.reduce((a, b) => (b.end > a.end ? b : a)),
  ];
  const run = trees.base.items(parent).filter((node) => node.start >= from.start && node.end <= to.end);
  const isWhole = SIDES.every((side) => origins[side].length > 0 && staysWithin(matchings[side], run, rows[side]));
  return isWhole ? run : undefined;
}
