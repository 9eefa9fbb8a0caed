// Repeats that show in the lines of a result, whatever the matcher made of the two copies.
import { meaningOf } from "../../match/plain-form";
import { differingLines } from "../../text/lines";
import { groupBy } from "../../text/sequence";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { headline, nodeStarting, ownerOf } from "../../verify/nesting";
import { mapVersions, type Side, SIDES, VERSIONS, type Versions } from "../../versions";
import { isTelling, MIN_TELLING_WORDS } from "./repeats";

type LinesByText = Map<string, number[]>;

const keyOf = (line: string): string => line.trim().replaceAll("'", '"');

/** The lines that the four texts may not all have equally often. No other can be a repeat. */
function changedKeys({ base, ours, theirs }: Versions<Tree>, result: Tree): Set<string> {
  const pairs = [
    [base, ours],
    [base, theirs],
    [result, ours],
  ] as const;
  return new Set(pairs.flatMap(([a, b]) => differingLines(a.source.lines, b.source.lines).flat().map(keyOf)));
}

function linesByText({ source: { lines } }: Tree, keys: ReadonlySet<string>): LinesByText {
  const found: LinesByText = new Map();
  for (let at = 0; at < lines.length; at++) {
    const key = keyOf(lines[at]!);
    if (keys.has(key)) (found.get(key) ?? found.set(key, []).get(key)!).push(at);
  }
  return found;
}

/** While conflicts remain, they hold back comments that theirs removed, so comments are not counted. */
export function findWrittenRepeat(trees: Versions<Tree>, result: Tree, isComplete: boolean): SyntaxNode | undefined {
  const keys = changedKeys(trees, result);
  const [inputs, merged] = [mapVersions(trees, (tree) => linesByText(tree, keys)), linesByText(result, keys)];
  return (
    repeatedCode(inputs, merged, result) ??
    (isComplete
      ? (repeatedComment(trees, inputs, merged, result) ?? respelledComment(inputs, merged, result))
      : undefined)
  );
}

function repeatedCode(inputs: Versions<LinesByText>, merged: LinesByText, result: Tree): SyntaxNode | undefined {
  for (const [text, lines] of merged) {
    if (lines.length === 1) continue;
    const { base, ours, theirs } = mapVersions(inputs, (byText) => byText.get(text)?.length ?? 0);
    // Among other copies of the line, those of the sides cannot be picked out.
    if (base > 1 || ours !== 1 || theirs !== 1) continue;
    const [a, b] = lines.map((line) => nodeStarting(result, line));
    if (!a?.parent || !b?.parent) continue;
    if (base === 0 && areInTwinBlocks(result, a, b)) return a;
    if (!isTelling(a)) continue;
    if (a.contains(b)) return a;
    if (meaningOf(result, a) !== meaningOf(result, b)) continue;
    const isMovedByBoth = base === 1;
    if (isMovedByBoth || a.parent.contains(b) || b.parent.contains(a)) return a;
  }
  return undefined;
}

/** Whether two statements each open a block, and the second block follows the first with its heading, at another depth. */
function areInTwinBlocks(tree: Tree, a: SyntaxNode, b: SyntaxNode): boolean {
  const [first, second] = [ownerOf(tree, a), ownerOf(tree, b)];
  if (!first || !second || first.column === second.column || a.hash !== b.hash) return false;
  const between = tree.source.text.slice(first.end, second.start);
  return first.end < second.start && !/\w/.test(between) && headline(first) === headline(second);
}

/** A comment of one side with a line that the other side wrote beside it in another style, such as `//` for `/*`. */
function respelledComment(inputs: Versions<LinesByText>, merged: LinesByText, result: Tree): SyntaxNode | undefined {
  const { root, source } = result;
  const seen = new Map<string, { side: Side; comment: SyntaxNode }>();
  for (const [text, [line]] of merged) {
    const [side, rival] = SIDES.filter((one) => inputs[one].has(text));
    const words = side && !rival && !inputs.base.has(text) ? text.match(/\w+/g) : undefined;
    if (!side || !words || words.length < MIN_TELLING_WORDS) continue;
    const comment = root.nodeAt(source.lineStart(line!) + source.lines[line!]!.search(/\w/));
    if (!comment.isComment) continue;
    const other = seen.get(words.join(" "));
    let above = comment.previous;
    while (other && above?.isComment && above !== other.comment) above = above.previous;
    if (other && other.side !== side && above === other.comment) return comment;
    seen.set(words.join(" "), { side, comment });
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
