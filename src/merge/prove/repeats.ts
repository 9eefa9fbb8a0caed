// Statements and comments that both sides added or moved, to different places or depths, and that would be there twice.
import { meaningOf } from "../../match/plain-form";
import { groupBy } from "../../text/sequence";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { standsApart } from "../../syntax/attachments";
import { originOf, type Part } from "../plan/plan";

export const MIN_TELLING_WORDS = 3;

/** A bare `return`, a row of dashes or a comment on a new function recurs by chance. */
export function isTelling(node: SyntaxNode): boolean {
  return node.isComment
    ? standsApart(node) && node.text.split(/\w+/, MIN_TELLING_WORDS + 1).length > MIN_TELLING_WORDS
    : node.startsLine && node.size >= 4;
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
