// Says in plain words why something is a conflict.
import type { Comparison } from "../../match/comparison";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import type { Range } from "../../text/three-way";
import { headline, shortened, standsAlone } from "../../verify/nesting";
import { mapVersions, otherSide, type Side, SIDES } from "../../versions";
import { type Choice, originOf, type Part } from "../plan/plan";

/** A choice of a plan, and the lines of the base that it is about. */
export interface Dispute {
  readonly choice: Choice;
  readonly lines: Range;
  readonly message: string;
}

/** What to call a node: the name of the member that begins on its line, or else the start of its statement. */
export function nameOf(tree: Tree, node: SyntaxNode): string {
  const isHolder = (one: SyntaxNode): boolean =>
    standsAlone(tree, one) && (one.startsLine || tree.member(one).name !== undefined);
  if (!node.parent) return "the top level";
  const holder = (isHolder(node) || node.isComment ? node : node.ancestor(isHolder)) ?? node;
  const { name } = tree.member(holder);
  return `\`${name === undefined ? headline(holder) : shortened(name.replace(/^(["'])(.*)\1$/, "$2"))}\``;
}

function reasonFor({ trees, matchings }: Comparison, choice: Choice): string {
  if (choice.reason) return choice.reason;
  const { base, ...sides } = mapVersions(choice.options, (option) => option.map((planned) => originOf(planned).node));
  const first = (nodes: readonly SyntaxNode[]): SyntaxNode | undefined =>
    nodes.find((node) => node.isElement) ?? nodes[0];
  if (base.length === 0) {
    const [ours, theirs] = SIDES.map((side) => first(sides[side]));
    const [name, rival] = [ours && trees.ours.member(ours).name, theirs && trees.theirs.member(theirs).name];
    if (name !== undefined && name === rival) return `both added ${nameOf(trees.ours, ours!)}, differently`;
    const noun = ours?.isComment
      ? "a comment"
      : ours?.startsLine && !trees.ours.language.isData
        ? "a statement"
        : "something";
    return `both added ${noun} here, and order matters`;
  }
  for (const side of SIDES) {
    const other = otherSide(side);
    const isDeleted = (node: SyntaxNode): boolean => node.isElement && !matchings[side].partner(node);
    const edited = base.find(
      (node) => isDeleted(node) && (matchings[other].partner(node)?.hash ?? node.hash) !== node.hash,
    );
    const verb = sides[side].some((node) => node.isElement && !matchings[side].partner(node)) ? "replaced" : "deleted";
    if (edited) return `${side} ${verb} ${nameOf(trees.base, edited)}, which ${other} edited`;
    if (sides[side].length === 0)
      return `${side} removed ${nameOf(trees.base, first(base)!)}, and ${other} changed something there`;
  }
  const name = nameOf(trees.base, first(base)!);
  const onlyAdds = (side: Side): boolean =>
    base.every((node) => sides[side].some((own) => own === matchings[side].partner(node) && own.hash === node.hash)) &&
    sides[side].length > base.length;
  const [adder, second] = SIDES.filter(onlyAdds);
  return adder && !second
    ? `${otherSide(adder)} changed ${name}, next to which ${adder} added something`
    : `both changed ${name}`;
}

export function disputesIn(comparison: Comparison, part: Part, after = 0): Dispute[] {
  if (part.type === "choice") {
    const base = part.options.base.map((planned) => originOf(planned).node);
    const lines = base[0] ? { from: base[0].line, to: base.at(-1)!.lastLine + 1 } : { from: after, to: after };
    return [{ choice: part, lines, message: reasonFor(comparison, part) }];
  }
  if (part.type !== "branch") return [];
  after = part.origins.base?.line ?? after;
  return part.parts.flatMap((inner) => {
    const disputes = disputesIn(comparison, inner, after);
    if (inner.type !== "choice" && inner.origins.base) after = inner.origins.base.lastLine + 1;
    return disputes;
  });
}
