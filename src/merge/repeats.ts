// Statements and comments that both sides added or moved, to different places or depths, and that would be there twice.
import { meaningOf } from "../match/meaning";
import { groupBy } from "../match/sequence";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { nodeStarting } from "../verify/nesting";
import { mapVersions, VERSIONS, type Versions } from "../versions";
import { standsApart } from "./company";
import { originOf, type Part } from "./plan";

/** A bare `return`, a row of dashes or a comment on a new function recurs by chance. */
function isTelling(node: SyntaxNode): boolean {
  return node.isComment ? standsApart(node) && node.text.split(/\w+/, 4).length > 3 : node.startsLine && node.size >= 4;
}

/** Whether the side that did not write `added` put the same code somewhere inside a part that it alone changed. */
function gained(part: Part | undefined, added: SyntaxNode): boolean {
  if (part?.type !== "copy" || !part.origins.base) return false;
  const { node } = originOf(part);
  const copiesIn = (root: SyntaxNode): number => {
    let count = 0;
    root.walk((inner) => {
      if (inner.hash === added.hash) count++;
      return inner.size > added.size;
    });
    return count;
  };
  const { base } = part.origins;
  return node.source !== added.source && node.hash !== base.hash && copiesIn(node) > copiesIn(base);
}

/** By the plan, which sees through a reformat. `tree` is any tree of the language. */
export function findPlannedRepeat(tree: Tree, part: Part, above: readonly SyntaxNode[] = []): SyntaxNode | undefined {
  if (part.type !== "branch") return undefined;
  const soleNodes = part.parts.map((child) => {
    const origins = child.type === "copy" ? Object.values(child.origins).filter((node) => node !== undefined) : [];
    return origins.length === 1 && isTelling(origins[0]!) ? origins[0] : undefined;
  });
  const added = soleNodes.filter((node) => node !== undefined);
  const all = added.length > 0 ? [...above, ...added] : above;
  const byMeaning = groupBy(added.length > 0 ? all : [], (node) => meaningOf(tree, node));
  let repeat = added.find((node) =>
    byMeaning.get(meaningOf(tree, node))!.some((other) => other.source !== node.source),
  );
  for (const child of part.parts) repeat ??= findPlannedRepeat(tree, child, all);
  return (
    repeat ??
    soleNodes.find((node, at) => node && (gained(part.parts[at - 1], node) || gained(part.parts[at + 1], node)))
  );
}

type LinesByText = Map<string, number[]>;

function linesByText({ source: { lines } }: Tree): LinesByText {
  return groupBy([...lines.keys()], (at) => lines[at]!.trim().replaceAll("'", '"'));
}

/**
 * By the lines of the result, whatever the matcher made of the two copies. While conflicts remain, they hold back
 * comments that theirs removed, so comments are not counted.
 */
export function findWrittenRepeat(trees: Versions<Tree>, result: Tree, isComplete: boolean): SyntaxNode | undefined {
  const [inputs, merged] = [mapVersions(trees, linesByText), linesByText(result)];
  return (
    repeatedCode(inputs, merged, result) ?? (isComplete ? repeatedComment(trees, inputs, merged, result) : undefined)
  );
}

function repeatedCode(inputs: Versions<LinesByText>, merged: LinesByText, result: Tree): SyntaxNode | undefined {
  for (const [text, lines] of merged) {
    if (lines.length === 1) continue;
    const { base, ours, theirs } = mapVersions(inputs, (byText) => byText.get(text)?.length ?? 0);
    // Among other copies of the line, those of the sides cannot be picked out.
    if (base > 1 || ours !== 1 || theirs !== 1) continue;
    const [a, b] = lines.map((line) => nodeStarting(result, line));
    if (!a?.parent || !b?.parent || !isTelling(a)) continue;
    if (a.contains(b)) return a;
    if (meaningOf(result, a) !== meaningOf(result, b)) continue;
    const isMovedByBoth = base === 1;
    if (isMovedByBoth || a.parent.contains(b) || b.parent.contains(a)) return a;
  }
  return undefined;
}

/** An old comment that ends more lines of the result than the changes of the sides allow. */
function repeatedComment(
  trees: Versions<Tree>,
  inputs: Versions<LinesByText>,
  merged: LinesByText,
  result: Tree,
): SyntaxNode | undefined {
  const isUntouched = (text: string): boolean =>
    VERSIONS.every((version) => inputs[version].get(text)?.length === merged.get(text)?.length);
  const commentsOf = ({ root, source }: Tree, byText: LinesByText): Map<string, SyntaxNode[]> => {
    const lines = [...byText].flatMap(([text, all]) => (isUntouched(text) ? [] : all));
    const ends = lines.map((line) => root.nodeAt(source.lineStart(line) + source.lines[line]!.trimEnd().length - 1));
    return groupBy(ends, (node) =>
      node.isComment && node.line === node.lastLine && /\w/.test(node.text) ? node.text : undefined,
    );
  };
  const comments = mapVersions(trees, (tree, version) => commentsOf(tree, inputs[version]));
  for (const [text, copies] of commentsOf(result, merged)) {
    const { base, ours, theirs } = mapVersions(comments, (byText) => byText.get(text)?.length ?? 0);
    const most = ours < base && theirs < base ? Math.min(ours, theirs) : ours + theirs - base;
    if (base > 0 && copies.length > most) return copies[0];
  }
  return undefined;
}
