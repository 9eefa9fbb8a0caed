import type { SyntaxNode } from "../../syntax/node";
import { type Side, SIDES, type Versions } from "../../versions";

/** Code with fewer words recurs by chance. */
const TWO_WORDS = /\w\W+\w/;

/** How often some lines stand in a node's file, at any indentation, outside the node. */
function countOutside(node: SyntaxNode, wanted: readonly string[]): number {
  const { line: own, lastLine, source } = node;
  const { lines, text } = source;
  const standsAt = (first: number): boolean => wanted.every((line, at) => lines[first + at]?.trim() === line);
  let count = 0;
  for (let at = text.indexOf(wanted[0]!); at >= 0 && at < text.length;) {
    const line = source.lineAt(at);
    if ((line < own || line > lastLine) && standsAt(line)) count++;
    at = text.indexOf(wanted[0]!, source.lineStart(line + 1));
  }
  return count;
}

/**
 * The side that seems to have changed a node, but has it unchanged at a new place too. It may have moved the node and
 * put a similar one in its stead, or copied it. Either way the other side's edit may be for the one elsewhere.
 */
export function keeperOfOriginal(nodes: Versions<SyntaxNode>): Side | undefined {
  const { base } = nodes;
  const wanted = base.source.lines.slice(base.line, base.lastLine + 1).map((line) => line.trim());
  if (!TWO_WORDS.test(wanted.join(" "))) return undefined;
  const before = countOutside(base, wanted);
  return SIDES.find((side) => countOutside(nodes[side], wanted) > before);
}
