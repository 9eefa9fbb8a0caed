import type { Budget } from "../limits";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { otherSide, type Side, type Sides, type Versions } from "../versions";
import { areSpacedAlike } from "./hidden-space";
import { matchSides } from "./matcher";
import type { Matching } from "./matching";
import { meaningOfRow } from "./plain-form";

const lettersOf = (nodes: readonly SyntaxNode[]): string =>
  nodes.map(({ text }) => text.replace(/\W+/g, "").toLowerCase()).join("");

/** The three trees of a merge, with the base matched against each side. */
export class Comparison {
  readonly matchings: Sides<Matching>;

  constructor(
    readonly trees: Versions<Tree>,
    readonly budget: Budget,
  ) {
    this.matchings = matchSides(trees.base, trees, budget);
  }

  /** Whether a side's nodes differ from the base's at most as a formatter would change them. */
  isReformat(side: Side, base: readonly SyntaxNode[], nodes: readonly SyntaxNode[]): boolean {
    const areEqual = base.length === nodes.length && base.every((node, at) => node.hash === nodes[at]!.hash);
    // The letters are far cheaper than the meanings of large nodes, and nearly always enough to tell.
    const { language } = this.trees.base;
    const hasPlainText = base.length === 1 && typeof language.plainForm?.(base[0]!) === "string";
    const meanTheSame =
      areEqual ||
      ((hasPlainText || lettersOf(base) === lettersOf(nodes)) &&
        meaningOfRow(this.trees.base, base) === meaningOfRow(this.trees[side], nodes));
    return meanTheSame && areSpacedAlike(language, base, nodes);
  }

  /** What became on the other side of the base node that `node` comes from. */
  across(side: Side, node: SyntaxNode): SyntaxNode | undefined {
    const base = this.matchings[side].partner(node);
    return base && this.matchings[otherSide(side)].partner(base);
  }
}
