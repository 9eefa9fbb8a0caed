import type { Language } from "../../language/profile";
import type { Comparison } from "../../match/comparison";
import { areSpacedAlike } from "../../match/hidden-space";
import { meanTheSame } from "../../match/plain-form";
import { anchorOf } from "../../syntax/indentation";
import { ERROR_KIND, type SyntaxNode } from "../../syntax/node";
import {
  eachVersion,
  mapVersions,
  otherSide,
  type Side,
  SIDES,
  type Version,
  type Versions,
  winningSide,
} from "../../versions";
import { mergeProse } from "./prose";
import { partnersWithin } from "./moves";
import { type Branch, type Choice, choicesIn, type Copy, conflictOver, copyOf, type Part } from "./plan";
import { mergeSiblings } from "./siblings";
import { mergeTwins } from "./added-by-both";

/** Decides, from the root down, what the merged tree is made of. */
export class Planner {
  constructor(
    readonly comparison: Comparison,
    /** Whether a mere reformat is given up where it cannot be combined with the other side's change. */
    readonly dropsReformats = true,
  ) {}

  /** The one side whose change counts, if the other only reformatted these nodes. */
  soleEditor(rows: Versions<readonly SyntaxNode[]>): Side | undefined {
    if (!this.dropsReformats) return undefined;
    const editors = SIDES.filter((side) => !this.comparison.isReformat(side, rows.base, rows[side]));
    return editors.length === 1 ? editors[0] : undefined;
  }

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
    const isOpaque = nodes.base.kind === ERROR_KIND || Object.values(nodes).some((node) => node.isToken);
    if (isOpaque)
      return (
        byContent(this.comparison.trees.base.language, nodes) ??
        mergeProse(trees, nodes) ??
        this.oneVersion(nodes) ??
        this.rivals(nodes)
      );

    const isList = trees.base.listStyle(nodes.base) !== undefined;
    const hasOwnError = !isList && Object.values(nodes).some((node) => node.childOfKind(ERROR_KIND));
    if (hasOwnError || this.isRegrouped(nodes)) return this.oneVersion(nodes) ?? this.rivals(nodes);
    const parts = mergeSiblings(
      this,
      mapVersions(nodes, (node, version) => trees[version].items(node)),
      isList,
    );
    const branch: Branch = { type: "branch", origins: nodes, parts };
    const isMerged = choicesIn(parts).length === 0;
    if (this.isSplitExpression(nodes)) {
      const suggestion = isMerged ? ({ kind: "one-statement", parts: [branch] } as const) : undefined;
      return this.oneVersion(nodes) ?? (onlySuggests(parts) ? branch : { ...conflictOver(nodes), suggestion });
    }
    if (isMerged) return branch;
    // Taking the other side's whole file would undo a reformat silently.
    return (isWholeFile(nodes.base) ? undefined : this.oneVersion(nodes)) ?? branch;
  }

  private rivals(nodes: Versions<SyntaxNode>): Choice {
    const side = this.comparison.trees.base.language.prefers?.(nodes);
    const higher = side && { ...copyOf(side, nodes[side], nodes), overrules: nodes[otherSide(side)] };
    const suggestion = higher && ({ kind: "higher-version", parts: [higher] } as const);
    return { ...conflictOver(nodes), suggestion };
  }

  /** Where one side only reformatted a node, the other side's version will do. */
  private oneVersion(nodes: Versions<SyntaxNode>): Copy | undefined {
    if (!this.dropsReformats) return undefined;
    const editor = this.soleEditor(mapVersions(nodes, (node) => [node]));
    return byContent(this.comparison.trees.base.language, nodes) ?? (editor && copyOf(editor, nodes[editor], nodes));
  }

  /** Merges two nodes that both sides added under one name. */
  mergeAdded(ours: SyntaxNode, theirs: SyntaxNode): Part {
    // If they hold code from the base, what only one of them has may be what the other side deleted.
    const { trees, matchings } = this.comparison;
    const holdsOldCode = (side: Side, node: SyntaxNode): boolean => partnersWithin(matchings[side], [node]).length > 0;
    const areNew =
      meanTheSame(trees.ours, ours, theirs) || !(holdsOldCode("ours", ours) || holdsOldCode("theirs", theirs));
    return (areNew ? mergeTwins(trees, ours, theirs) : undefined) ?? conflictOver({ ours, theirs });
  }

  /** Whether a side only spread the same content over more or fewer children, which then cannot be paired. */
  private isRegrouped(nodes: Versions<SyntaxNode>): boolean {
    const { trees } = this.comparison;
    const plain = trees.base.language.plainForm?.(nodes.base);
    const isSame = (node: SyntaxNode): boolean => trees.base.language.plainForm!(node) === plain;
    return (
      typeof plain === "string" &&
      SIDES.some((side) => nodes[side].children.length !== nodes.base.children.length && isSame(nodes[side]))
    );
  }

  /** Whether the sides changed different parts of an expression that has to be read as a whole. */
  private isSplitExpression(nodes: Versions<SyntaxNode>): boolean {
    const { base, ours, theirs } = nodes;
    const { isIndivisible } = this.comparison.trees.base.language;
    if (!isIndivisible || ![base, ours, theirs].some(isIndivisible)) return false;
    if (SIDES.some((side) => this.comparison.isReformat(side, [base], [nodes[side]]))) return false;
    if (ours.children.length !== base.children.length || theirs.children.length !== base.children.length) return true;
    const changed = base.children.filter((child, at) =>
      SIDES.some((side) => !this.comparison.isReformat(side, [child], [nodes[side].children[at]!])),
    );
    return changed.length > 1;
  }
}

const onlySuggests = (parts: readonly Part[]): boolean =>
  choicesIn(parts).length > 0 && choicesIn(parts).every(({ suggestion }) => suggestion);

function isWholeFile({ parent }: SyntaxNode): boolean {
  return !parent || (parent.children.length === 1 && isWholeFile(parent));
}

/** The version to take if at most one side changed more than spacing, or both changed the same. */
function byContent(language: Language, nodes: Versions<SyntaxNode>): Copy | undefined {
  const winner = winningSide(nodes, (a, b) => a.hash === b.hash && areSpacedAlike(language, [a], [b]));
  return winner && copyOf(winner, nodes[winner], nodes);
}
