import { setsColumn, unmarked } from "../syntax/indentation";
import { otherSide, type Side, SIDES } from "../versions";
import { JOINED, RENESTED } from "./catalogue";
import { nodeStarting, shortened } from "./nesting";
import type { Provenance } from "./provenance";
import type { RuleFault } from "../language/rule";
import { indentationOf, widthOf } from "../text/source";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";

/** The indentation of a line that begins with code; undefined for blank lines, comments, directives and the insides of strings. */
function codeIndentation({ language, source, root }: Tree, line: number): number | undefined {
  const text = unmarked(language, source.lines[line]!);
  if (text.trim() === "") return undefined;
  const indentation = indentationOf(text);
  const start = source.lineStart(line) + indentation.length;
  const token = root.nodeAt(start);
  const isDirective = token.parent !== undefined && language.member?.(token, token.parent)?.barrier;
  return token.isComment || token.start < start || isDirective ? undefined : widthOf(indentation);
}

/** The line that `line` hangs from, to the eye: the nearest one above with less indentation. -1 at the margin. */
function hangingFrom(tree: Tree, line: number): number {
  const own = codeIndentation(tree, line) ?? 0;
  let above = own === 0 ? -1 : line - 1;
  while (above >= 0 && (codeIndentation(tree, above) ?? own) >= own) above--;
  // A line such as `) {` only ends the header that its bracket belongs to.
  const text = unmarked(tree.language, tree.source.lines[above] ?? "");
  const closer = /^\s*[)\]]/.exec(text)?.[0];
  return closer ? (tree.root.nodeAt(tree.source.lineStart(above) + closer.length - 1).parent?.line ?? above) : above;
}

const isListed = (tree: Tree, node: SyntaxNode): boolean =>
  tree.member(node).name !== undefined && !node.parent!.children[0]!.named;

function strayLine(merged: Tree, { inputs, toSide }: Provenance, side: Side, own: number): RuleFault | undefined {
  const tree = inputs.tree(side);
  const line = toSide[side].back(own);
  if (line === undefined || toSide[otherSide(side)].at(line) !== undefined || codeIndentation(tree, own) === undefined)
    return undefined;
  const text = unmarked(merged.language, merged.source.lines[line]!);
  const start = merged.source.lineStart(line);
  const span = { start: start + indentationOf(text).length, end: start + text.trimEnd().length };
  const quoted = (code: string): string => `\`${shortened(code)}\``;
  if (codeIndentation(merged, line) === undefined) {
    const token = merged.root.nodeAt(span.start);
    if (token.role === "code") return undefined;
    return {
      ...span,
      rule: JOINED,
      message: `${quoted(text)} was code in ${side}, and now lies inside a ${token.isComment ? "comment" : "string"}`,
    };
  }

  // For a statement or a named member between brackets, the tree has already told who its parent is.
  const node = nodeStarting(merged, line);
  if (!merged.language.offside || (node && (setsColumn(merged, node) || isListed(merged, node)))) return undefined;
  const [was, is] = [hangingFrom(tree, own), hangingFrom(merged, line)];
  const [before, now] = [tree.source.lines[was]?.trim(), merged.source.lines[is]?.trim()];
  if (before === now || (was >= 0 && is >= 0 && toSide[side].isRewritten(is, was))) return undefined;
  const under = (code: string | undefined): string => (code === undefined ? "at the margin" : `under ${quoted(code)}`);
  return {
    ...span,
    rule: RENESTED,
    message: `${quoted(text)} hung ${under(before)} in ${side}, and now hangs ${under(now)}`,
  };
}

/**
 * Finds what the nesting of nodes does not show: a new line of code that ended up in a string or a comment, or that
 * continues a statement and now hangs from another line than its author hung it from. One fault for each insertion.
 */
export function findStrayLines(merged: Tree, provenance: Provenance): RuleFault[] {
  return SIDES.flatMap((side) =>
    provenance.inputs.toBase[side].hunks.flatMap(({ from, to, otherFrom, otherTo }) => {
      let fault: RuleFault | undefined;
      for (let own = from; own < to && otherFrom === otherTo && !fault; own++)
        fault = strayLine(merged, provenance, side, own);
      return fault ?? [];
    }),
  );
}
