import type { Comparison } from "../../match/comparison";
import { picks } from "../../meaning/selector";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import type { Range } from "../../text/three-way";
import type { Side, Versions } from "../../versions";
import { SiblingEdits } from "../plan/sibling-edits";

/** One change of code that a side made in a row of siblings: to one of them, or to a stretch of the row. */
export interface Edit {
  readonly side: Side;
  readonly old: readonly SyntaxNode[];
  readonly now: readonly SyntaxNode[];
  /** Whether `now` is the one sibling of `old`, changed inside. */
  readonly isInside: boolean;
  /** The place of `old` in the base's row. */
  readonly at: number;
  /** The lines of the base that it is about; for an insertion, those from one neighbour to the other. */
  readonly lines: Range;
}

export const linesOfNodes = (first: SyntaxNode, last: SyntaxNode = first): Range => ({
  from: first.line,
  to: last.lastLine + 1,
});

/** What a side did to a row, less its comments and its formatting. */
export function editsIn(comparison: Comparison, rows: Versions<readonly SyntaxNode[]>, side: Side): Edit[] {
  const { base } = rows;
  const siblings = new SiblingEdits(comparison.matchings[side], base, rows[side]);
  const code = (nodes: readonly SyntaxNode[]): SyntaxNode[] => nodes.filter((node) => !node.isComment);
  const stretches = siblings.hunks.map((hunk): Edit => {
    const [before, after] = [base[hunk.from - 1], base[hunk.to]];
    const lines =
      hunk.from < hunk.to
        ? linesOfNodes(base[hunk.from]!, base[hunk.to - 1])
        : { from: before?.lastLine ?? 0, to: (after?.line ?? before?.lastLine ?? 0) + 1 };
    return {
      side,
      old: code(base.slice(hunk.from, hunk.to)),
      now: code(siblings.inserted(hunk)),
      isInside: false,
      at: hunk.from,
      lines,
    };
  });
  const insides = base.flatMap((node, at): Edit | [] => {
    const now = siblings.counterpart(node);
    if (!now || now.hash === node.hash || node.isComment) return [];
    return { side, old: [node], now: [now], isInside: true, at, lines: linesOfNodes(node) };
  });
  return [...stretches, ...insides].filter(({ old, now }) => !comparison.isReformat(side, old, now));
}

export function areAlike(a: Edit, b: Edit): boolean {
  return (
    a.at === b.at &&
    a.old.length === b.old.length &&
    a.now.length === b.now.length &&
    a.now.every((node, at) => node.hash === b.now[at]!.hash)
  );
}

/** A list of statements, definitions or lines, rather than of arguments or the like. */
export function isBlock(tree: Tree, node: SyntaxNode): boolean {
  const style = tree.listStyle(node);
  return style !== undefined && (style.separator === undefined || style.separator === ";");
}

export function isDefinition({ language: { scopes } }: Tree, node: SyntaxNode): boolean {
  return picks(scopes?.functions, node) || picks(scopes?.classes, node);
}

/** What holds all of a change to a node: a `block` in it, or the body of a `definition` in it. */
export function holderOfChange(tree: Tree, was: SyntaxNode, is: SyntaxNode): "block" | "definition" | undefined {
  if (isBlock(tree, was)) return "block";
  const [before, after] = [was, is].map((node) => node.children.filter((child) => !child.isComment)) as [
    SyntaxNode[],
    SyntaxNode[],
  ];
  if (was.kind !== is.kind || before.length !== after.length || was.isToken) return undefined;
  const holders = before.flatMap((child, at) =>
    child.hash === after[at]!.hash ? [] : [holderOfChange(tree, child, after[at]!)],
  );
  if (holders.includes(undefined)) return undefined;
  return isDefinition(tree, was) || !holders.includes("block") ? "definition" : "block";
}
