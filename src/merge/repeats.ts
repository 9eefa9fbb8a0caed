// Statements that both sides added to one block, at different places or depths, and that would now run twice.
import { meaningOf } from "../match/meaning";
import { groupBy } from "../match/sequence";
import type { SyntaxNode } from "../syntax/node";
import type { Source } from "../syntax/source";
import type { Tree } from "../syntax/tree";
import { nodeStarting } from "../verify/nesting";
import { mapVersions, type Versions } from "../versions";
import { standsApart } from "./company";
import type { Part } from "./plan";

/** A bare `return`, a row of dashes or a comment on a new function recurs by chance. */
function isTelling(node: SyntaxNode): boolean {
  return node.isComment ? standsApart(node) && node.text.split(/\w+/, 4).length > 3 : node.startsLine && node.size >= 4;
}

/** By the plan, which sees through a reformat. `tree` is any tree of the language. */
export function findPlannedRepeat(tree: Tree, part: Part, above: readonly SyntaxNode[] = []): SyntaxNode | undefined {
  if (part.type !== "branch") return undefined;
  const added = part.parts.flatMap((child) => {
    const origins = child.type === "copy" ? Object.values(child.origins).filter((node) => node !== undefined) : [];
    return origins.length === 1 && isTelling(origins[0]!) ? origins : [];
  });
  const all = added.length > 0 ? [...above, ...added] : above;
  const byMeaning = groupBy(added.length > 0 ? all : [], (node) => meaningOf(tree, node));
  let repeat = added.find((node) =>
    byMeaning.get(meaningOf(tree, node))!.some((other) => other.source !== node.source),
  );
  for (const child of part.parts) repeat ??= findPlannedRepeat(tree, child, all);
  return repeat;
}

function linesByText({ lines }: Source): Map<string, number[]> {
  return groupBy([...lines.keys()], (at) => lines[at]!.trim().replaceAll("'", '"'));
}

/** By the lines of the result, whatever the matcher made of the two copies. */
export function findWrittenRepeat(sources: Versions<Source>, result: Tree): SyntaxNode | undefined {
  const inputs = mapVersions(sources, linesByText);
  for (const [text, lines] of linesByText(result.source)) {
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
