import { matchTrees } from "../match/matcher";
import type { Matching } from "../match/matching";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { groupBy } from "../text/sequence";
import { indentationOf, type Source } from "../text/source";
import { type Side, SIDES } from "../versions";
import type { Provenance } from "./provenance";

/** Lines that stand at another place in a side than in the merged text, in both directions. */
interface Moves {
  readonly toSide: Map<number, number>;
  readonly toMerged: Map<number, number>;
}

const codeStart = (source: Source, line: number): number =>
  source.lineStart(line) + indentationOf(source.lines[line] ?? "").length;

function nodeLike(node: SyntaxNode, tree: Tree, start: number): SyntaxNode | undefined {
  let found: SyntaxNode | undefined = tree.root.nodeAt(start);
  while (found?.start === start && found.kind !== node.kind) found = found.parent;
  return found?.start === start ? found : undefined;
}

/** Traces the parts of a merged tree to each side: by the text of their lines, wherever those went, or by the matcher. */
export class Origins {
  private readonly matchings: Partial<Record<Side, Matching>> = {};
  private readonly moves: Partial<Record<Side, Moves>> = {};

  constructor(
    readonly merged: Tree,
    readonly provenance: Provenance,
  ) {}

  tree(side: Side): Tree {
    return this.provenance.inputs.tree(side);
  }

  matching(side: Side): Matching {
    return (this.matchings[side] ??= matchTrees(this.tree(side), this.merged, this.provenance.inputs.budget));
  }

  lineIn(side: Side, line: number): number | undefined {
    return this.provenance.toSide[side].at(line) ?? this.movesOf(side).toSide.get(line);
  }

  lineFrom(side: Side, own: number): number | undefined {
    return this.provenance.toSide[side].back(own) ?? this.movesOf(side).toMerged.get(own);
  }

  offsetIn(side: Side, offset: number): number | undefined {
    const line = this.merged.source.lineAt(offset);
    const own = this.lineIn(side, line);
    if (own === undefined) return undefined;
    return offset - codeStart(this.merged.source, line) + codeStart(this.provenance.inputs.sources[side], own);
  }

  offsetFrom(side: Side, offset: number): number | undefined {
    const source = this.provenance.inputs.sources[side];
    const own = source.lineAt(offset);
    const line = this.lineFrom(side, own);
    return line === undefined ? undefined : offset - codeStart(source, own) + codeStart(this.merged.source, line);
  }

  /** The one side that has the line at an offset; undefined if both have it, or neither. */
  authorAt(offset: number): Side | undefined {
    const [side, second] = SIDES.filter((one) => this.offsetIn(one, offset) !== undefined);
    return second ? undefined : side;
  }

  /** The node of a side that begins at the same place of the same line. */
  nodeIn(side: Side, node: SyntaxNode): SyntaxNode | undefined {
    const start = this.offsetIn(side, node.start);
    return start === undefined ? undefined : nodeLike(node, this.tree(side), start);
  }

  nodeFrom(side: Side, own: SyntaxNode): SyntaxNode | undefined {
    const start = this.offsetFrom(side, own.start);
    return start === undefined ? undefined : nodeLike(own, this.merged, start);
  }

  /** What a node is in the sides that have its first line; if neither has, in those where the matcher finds it. */
  versionsOf(node: SyntaxNode): { side: Side; own: SyntaxNode }[] {
    const by = (find: (side: Side) => SyntaxNode | undefined): { side: Side; own: SyntaxNode }[] =>
      SIDES.flatMap((side) => {
        const own = find(side);
        return own ? { side, own } : [];
      });
    const byLines = by((side) => this.nodeIn(side, node));
    return byLines.length > 0 ? byLines : by((side) => this.matching(side).partner(node));
  }

  /** Whether a construct of a side is this one of the merged tree, however its first line was edited. */
  isSame(side: Side, own: SyntaxNode, node: SyntaxNode): boolean {
    if (!own.parent || !node.parent) return own.parent === node.parent;
    const line = this.lineFrom(side, own.line);
    const isInPlace =
      own.kind === node.kind &&
      (line === undefined ? this.provenance.toSide[side].isRewritten(node.line, own.line) : line === node.line);
    return isInPlace || this.matching(side).partner(node) === own;
  }

  private movesOf(side: Side): Moves {
    return (this.moves[side] ??= this.findMoves(side));
  }

  private findMoves(side: Side): Moves {
    const map = this.provenance.toSide[side];
    const strays = ({ lines }: Source, isPaired: (line: number) => boolean): Map<string, number[]> =>
      groupBy(lines.keys(), (line) => (isPaired(line) ? undefined : lines[line]!.trim()));
    const own = strays(this.provenance.inputs.sources[side], (line) => map.back(line) !== undefined);
    const moves: Moves = { toSide: new Map(), toMerged: new Map() };
    for (const [text, lines] of strays(this.merged.source, (line) => map.at(line) !== undefined)) {
      const others = own.get(text);
      if (lines.length !== 1 || others?.length !== 1) continue;
      moves.toSide.set(lines[0]!, others[0]!);
      moves.toMerged.set(others[0]!, lines[0]!);
    }
    return moves;
  }
}
