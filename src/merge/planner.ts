import type { Comparison } from "../match/comparison";
import { anchorOf } from "../syntax/indentation";
import { ERROR_KIND, type SyntaxNode } from "../syntax/node";
import { eachVersion, mapVersions, type Side, type Version, type Versions, winningSide } from "../versions";
import { blendTokens } from "./blend";
import { type Choice, choicesIn, copyOf, type Origins, type Part } from "./plan";
import { mergeSiblings } from "./siblings";
import { mergeTwins } from "./twins";

/** Decides, from the root down, what the merged tree is made of. */
export class Planner {
  constructor(readonly comparison: Comparison) {}

  /** Merges the three versions of one node. */
  merge(nodes: Versions<SyntaxNode>): Part {
    const { trees, budget } = this.comparison;
    const untouched = (a: Version, b: Version): boolean =>
      nodes[a].text === nodes[b].text &&
      (!nodes[a].text.includes("\n") || anchorOf(trees[a], nodes[a]) === anchorOf(trees[b], nodes[b]));
    const winner = winningSide(
      eachVersion((version) => version),
      untouched,
    );
    if (winner) return copyOf(winner, nodes[winner], nodes);

    budget.checkTime();
    const byContent = winningSide(mapVersions(nodes, (node) => node.hash));
    const whole = byContent && copyOf(byContent, nodes[byContent], nodes);
    const isOpaque = nodes.base.kind === ERROR_KIND || Object.values(nodes).some((node) => node.isToken);
    if (isOpaque) return whole ?? blendTokens(trees, nodes) ?? conflictOver(nodes);

    const isList = trees.base.listStyle(nodes.base) !== undefined;
    const hasOwnError = !isList && Object.values(nodes).some((node) => node.childOfKind(ERROR_KIND));
    if (hasOwnError || this.isSplitExpression(nodes)) return whole ?? conflictOver(nodes);
    const parts = mergeSiblings(
      this,
      mapVersions(nodes, (node, version) => trees[version].items(node)),
      isList,
    );
    // Where one side changed only the spacing, the other side's version will do.
    return whole && choicesIn(parts).length > 0 ? whole : { type: "branch", origins: nodes, parts };
  }

  /** Merges two nodes that both sides added under one name. */
  mergeAdded(ours: SyntaxNode, theirs: SyntaxNode): Part {
    // If they hold code from the base, what only one of them has may be what the other side deleted.
    const areNew =
      ours.hash === theirs.hash || !(this.holdsOldCode("ours", ours) || this.holdsOldCode("theirs", theirs));
    return (areNew ? mergeTwins(this.comparison.trees, ours, theirs) : undefined) ?? conflictOver({ ours, theirs });
  }

  private holdsOldCode(side: Side, node: SyntaxNode): boolean {
    let found = false;
    node.walk((inner) => !(found ||= this.comparison.matchings[side].partner(inner) !== undefined));
    return found;
  }

  /** Whether the sides changed different parts of an expression that has to be read as a whole. */
  private isSplitExpression({ base, ours, theirs }: Versions<SyntaxNode>): boolean {
    const { isIndivisible } = this.comparison.trees.base.language;
    if (!isIndivisible || ![base, ours, theirs].some(isIndivisible)) return false;
    if (base.hash === ours.hash || base.hash === theirs.hash) return false;
    if (ours.children.length !== base.children.length || theirs.children.length !== base.children.length) return true;
    const changed = base.children.filter(
      (child, at) => !meansTheSame(child, ours.children[at]!) || !meansTheSame(child, theirs.children[at]!),
    );
    return changed.length > 1;
  }
}

/** Equal but for the quotes around a string. */
function meansTheSame(a: SyntaxNode, b: SyntaxNode): boolean {
  const unquoted = (node: SyntaxNode): string => node.text.replace(/^(["'])([^"'\\$#]*)\1$/, '"$2"');
  return a.hash === b.hash || (a.role === "string" && b.role === "string" && unquoted(a) === unquoted(b));
}

function conflictOver(origins: Origins): Choice {
  return {
    type: "choice",
    options: eachVersion((version) => (origins[version] ? [copyOf(version, origins[version], origins)] : [])),
  };
}
