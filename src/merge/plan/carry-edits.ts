import type { Comparison } from "../../match/comparison";
import { similarity } from "../../match/similarity";
import { deletes, inserts } from "../../text/three-way";
import { anchorOf } from "../../syntax/indentation";
import type { SyntaxNode } from "../../syntax/node";
import type { Span } from "../../text/source";
import type { Tree } from "../../syntax/tree";
import { eachSide, eachVersion, mapVersions, otherSide, type Side, type Sides, type Versions } from "../../versions";
import { withAttachments } from "../../syntax/attachments";
import { type Branch, choicesIn, copyOf, type Origins, type Part } from "./plan";
import { Planner } from "./planner";
import { Renderer } from "../render/renderer";
import { SiblingEdits } from "./sibling-edits";
import { mergeSiblings } from "./siblings";

interface Replacement extends Span {
  readonly text: string;
}

/** Two new branches that are more alike than this are one block, copied and then adapted. */
const MOST_ALIKE_BRANCHES = 0.7;

type Nodes = readonly SyntaxNode[];

/** Siblings that one side moved and the other edited. */
export interface Carried {
  readonly comparison: Comparison;
  readonly mover: Side;
  readonly rows: Versions<Nodes>;
  readonly merged: Branch;
}

/**
 * Where `mover` gave code a new parent (a wrap, an unwrap, a move) and the other side edited that code, this hands
 * the edits over: they are applied to the mover's text at the new place and taken back in the other side's text.
 * What then remains to be merged has no edit that would have to follow a move. Undefined when there is none to carry.
 */
export function carryEdits(
  comparison: Comparison,
  mover: Side,
): { texts: Sides<string>; carried: Carried[] } | undefined {
  const carrier = new Carrier(comparison, mover, otherSide(mover));
  carrier.visit(comparison.trees.base.root);
  if (carrier.replacements[mover].length === 0) return undefined;
  const { ours, theirs } = eachSide((side) => applied(comparison.trees[side].source.text, carrier.replacements[side]));
  return ours === undefined || theirs === undefined ? undefined : { texts: { ours, theirs }, carried: carrier.carried };
}

class Carrier {
  readonly carried: Carried[] = [];
  readonly replacements = eachSide((): Replacement[] => []);

  constructor(
    private readonly comparison: Comparison,
    private readonly mover: Side,
    private readonly editor: Side,
  ) {}

  visit(parent: SyntaxNode): void {
    const {
      mover,
      editor,
      comparison: { trees, matchings },
    } = this;
    const [moversParent, editorsParent] = [matchings[mover].partner(parent), matchings[editor].partner(parent)];
    if (!editorsParent || editorsParent.hash === parent.hash || moversParent?.hash === parent.hash) return;
    const [row, editorsRow] = [trees.base.items(parent), trees[editor].items(editorsParent)];
    let edits: SiblingEdits | undefined;

    for (let from = 0; from < row.length; from++) {
      const first = matchings[mover].partner(row[from]!);
      const target = first?.parent;
      if (target && target !== moversParent) {
        const isRun = trees.base.listStyle(parent) && trees[mover].listStyle(target);
        const to = isRun ? this.endOfRun(row, from, target) : from + 1;
        const last = matchings[mover].partner(row[to - 1]!)!;
        const moved = target.children
          .slice(first.index, last.index + 1)
          .filter((node) => !trees[mover].isSeparator(node));
        // When a block is dissolved, what was added at its ends has nowhere else to go.
        const takesEnds =
          !!isRun && !moversParent && row.every((node, at) => !node.isElement || (at >= from && at < to));
        edits ??= new SiblingEdits(matchings[editor], row, editorsRow);
        const edited = sliceFor(edits, editorsRow, from, to, takesEnds);
        const whole = (side: Side, nodes: Nodes): Nodes => (isRun ? this.withNewComments(side, nodes) : nodes);
        if (edited && this.carry(row.slice(from, to), whole(mover, moved), whole(editor, edited), !!isRun)) {
          from = to - 1;
          continue;
        }
      }
      this.visit(row[from]!);
    }
  }

  /** A side's siblings, with the comments that it put on the first and on the last of them. */
  private withNewComments(side: Side, nodes: Nodes): Nodes {
    const { trees, matchings } = this.comparison;
    const newComments = (node: SyntaxNode | undefined, isOuter: (comment: SyntaxNode) => boolean): Nodes => {
      const outer = node?.isElement ? withAttachments(trees[side], node).filter(isOuter) : [];
      return outer.every((one) => one.isComment && !matchings[side].partner(one)) ? outer : [];
    };
    const [first, last] = [nodes[0], nodes.at(-1)];
    return [
      ...newComments(first, ({ start }) => start < first!.start),
      ...nodes,
      ...newComments(last, ({ start }) => start > last!.start),
    ];
  }

  /** The end of the siblings from `from` on that went to `target` together, and in order. */
  private endOfRun(row: Nodes, from: number, target: SyntaxNode): number {
    const matching = this.comparison.matchings[this.mover];
    let last = from;
    for (let at = from + 1; at < row.length; at++) {
      const partner = matching.partner(row[at]!);
      if (!partner) continue;
      if (partner.parent !== target || partner.start < matching.partner(row[last]!)!.start) break;
      last = at;
    }
    return last + 1;
  }

  private carry(base: Nodes, moved: Nodes, edited: Nodes, isList: boolean): boolean {
    const { trees, matchings } = this.comparison;
    if (edited.length === 0 || isInExpression(trees.base, base[0]!) || isInExpression(trees[this.mover], moved[0]!))
      return false;
    if (edited.length === base.length && edited.every((node, at) => node.hash === base[at]!.hash)) return true;
    // Outside a list, something else than the code that was wrapped may bind otherwise, or be of no use there.
    const isEdit = edited.length === 1 && matchings[this.editor].partner(base[0]!) === edited[0];
    if (!isList && !isEdit) return false;
    if (this.wasCopied(base, edited, moved[0]!) || this.isWrappedByBoth(base, edited)) return false;
    const rows = eachVersion((version) => (version === "base" ? base : version === this.mover ? moved : edited));
    const parts = mergeSiblings(new Planner(this.comparison), rows, isList);
    if (parts.length === 0 || choicesIn(parts).length > 0) return false;
    const parents = mapVersions(rows, (row) => row[0]!.parent);
    this.carried.push({
      comparison: this.comparison,
      mover: this.mover,
      rows,
      merged: { type: "branch", origins: parents, parts },
    });
    this.replace(this.mover, moved, parents, parts);
    this.replace(
      this.editor,
      edited,
      { base: parents.base },
      base.map((node) => copyOf("base", node)),
    );
    return true;
  }

  /**
   * Whether the editor, too, put the first or the last of these siblings under a new parent. The two wraps may then be
   * one and the same; if they are not, nobody can say which is the outer one.
   */
  private isWrappedByBoth(base: Nodes, edited: Nodes): boolean {
    const elements = base.filter((node) => node.isElement);
    return [elements[0], elements.at(-1)].some((node) => {
      const partner = node && this.comparison.matchings[this.editor].partner(node);
      return partner !== undefined && partner.parent !== edited[0]!.parent;
    });
  }

  /** Whether the mover's new code holds this code a second time, as it was or as the other side edited it. */
  private wasCopied(base: Nodes, edited: Nodes, moved: SyntaxNode): boolean {
    const matching = this.comparison.matchings[this.mover];
    const wrapper = moved.ancestor(({ parent }) => parent !== undefined && matching.partner(parent) !== undefined);
    const hashes = new Set([...base, ...edited].filter((node) => node.size > 2).map((node) => node.hash));
    const block = moved.parent!;
    const isVariant = (node: SyntaxNode): boolean =>
      base.length > 1 &&
      node.kind === block.kind &&
      !node.contains(block) &&
      !block.contains(node) &&
      wrapper!.contains(node) &&
      similarity(node, block) > MOST_ALIKE_BRANCHES;
    let found = false;
    for (const sibling of wrapper?.parent?.children ?? []) {
      sibling.walk((node) => !matching.partner(node) && !(found ||= hashes.has(node.hash) || isVariant(node)));
    }
    return found;
  }

  private replace(side: Side, row: Nodes, origins: Origins, parts: Part[]): void {
    const { trees } = this.comparison;
    const first = row[0]!;
    const renderer = new Renderer(trees, side, first.source.prefixAt(first.start));
    const { text } = renderer.excerpt({ type: "branch", origins, parts }, anchorOf(trees[side], first.parent!));
    this.replacements[side].push({ start: first.start, end: row.at(-1)!.end, text });
  }
}

/** What a side has in place of the base's siblings `[from, to)`, unless an edit reaches across an end. */
function sliceFor(edits: SiblingEdits, row: Nodes, from: number, to: number, takesEnds: boolean): Nodes | undefined {
  let [start, end] = [from, to];
  for (const hunk of edits.hunks) {
    const growth = inserts(hunk) - deletes(hunk);
    const isAtEnd = deletes(hunk) === 0 && (hunk.from === from || hunk.from === to);
    if (hunk.from >= from && hunk.to <= to && (takesEnds || !isAtEnd)) end += growth;
    else if (hunk.to <= from) [start, end] = [start + growth, end + growth];
    else if (hunk.from < to) return undefined;
  }
  return row.slice(start, end);
}

function isInExpression(tree: Tree, node: SyntaxNode): boolean {
  const isIndivisible = (above: SyntaxNode): boolean => tree.language.isIndivisible?.(above) === true;
  const enclosing = node.ancestor((above) => isIndivisible(above) || tree.listStyle(above) !== undefined);
  return enclosing !== undefined && isIndivisible(enclosing);
}

/** Undefined when two replacements overlap. */
function applied(text: string, replacements: Replacement[]): string | undefined {
  let [result, done] = ["", 0];
  for (const replacement of replacements.sort((a, b) => a.start - b.start)) {
    if (replacement.start < done) return undefined;
    result += text.slice(done, replacement.start) + replacement.text;
    done = replacement.end;
  }
  return result + text.slice(done);
}
