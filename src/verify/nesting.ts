import { unmarked } from "../syntax/indentation";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";

const HEADLINE_LENGTH = 48;

/** A line of code cut short, to be quoted in a message. */
export function shortened(line: string): string {
  const characters = [
    ...line
      .trim()
      .slice(0, 4 * HEADLINE_LENGTH)
      .replace(/(?<=\S)\s*[:{]$/, ""),
  ];
  return characters.length > HEADLINE_LENGTH
    ? `${characters.slice(0, HEADLINE_LENGTH).join("")}…`
    : characters.join("");
}

/** What to call a node in a message: the start of its first line. */
export function headline(node: SyntaxNode): string {
  return shortened(node.source.text.slice(node.start, Math.min(node.end, node.source.lineStart(node.line + 1))));
}

/** Whether a node is a statement, an argument or the like, rather than a fixed part of something. */
export function standsAlone(tree: Tree, node: SyntaxNode): boolean {
  return node.named && node.parent !== undefined && tree.listStyle(node.parent) !== undefined;
}

/** A list without brackets of its own, such as an indented block. */
function isBareList(tree: Tree, node: SyntaxNode): boolean {
  return tree.listStyle(node) !== undefined && (node.children[0]?.named ?? true);
}

/**
 * The construct that a node belongs to, or undefined at the top level. For a statement that is what opens its block;
 * for a clause or a continuation line, the statement that it is part of.
 */
export function ownerOf(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  if (!standsAlone(tree, node)) return node.ancestor((above) => standsAlone(tree, above) && above.start < node.start);
  let start = node.start;
  for (let above = node.parent; above?.parent; above = above.parent) {
    if (isBareList(tree, above)) start = above.start;
    else if (above.start < start) return above;
  }
  return undefined;
}

/** The largest node that begins a line, short of a block; undefined for blank lines, comments and closing brackets. */
export function nodeStarting(tree: Tree, line: number): SyntaxNode | undefined {
  const text = unmarked(tree.language, tree.source.lines[line] ?? "");
  const start = tree.source.lineStart(line) + text.length - text.trimStart().length;
  let node: SyntaxNode | undefined = text.trim() === "" ? undefined : tree.root.nodeAt(start);
  if (!node?.isToken || node.start !== start || node.isComment) return undefined;
  if (tree.isSeparator(node)) return node.next?.isElement && node.next.line === line ? node.next : undefined;
  if (!node.named && node.index > 0 && (!node.next || tree.listStyle(node.parent!))) return undefined;
  while (node.parent?.parent && node.parent.start === start && !standsAlone(tree, node)) node = node.parent;
  return node;
}

/** What a decorator or an attribute applies to. */
export function targetOf(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  let target = node.next;
  while (target && (target.isComment || tree.member(target).attachesToNext)) target = target.next;
  return target;
}
