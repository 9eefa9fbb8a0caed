import type { Language } from "../language/profile";
import type { SyntaxNode } from "./node";
import { indentationOf, type Span, widthOf } from "../text/source";
import type { Tree } from "./tree";

/** Moves lines that hang from one indentation to another. */
export interface Shift {
  readonly from: string;
  readonly to: string;
}

/** White space as wide as `text`. */
export function blanked(text: string): string {
  return text.replace(/[^\t]/gu, " ");
}

/** A line with a space in place of its language's margin mark. */
export function unmarked({ marginMark }: Language, line: string): string {
  return marginMark !== undefined && line[0] === marginMark ? ` ${line.slice(1)}` : line;
}

export function shiftIndentation(indentation: string, { from, to }: Shift): string {
  if (indentation.startsWith(from)) return to + indentation.slice(from.length);
  // A line at the margin, such as a preprocessor directive, is there on purpose.
  if (indentation === "") return "";
  return " ".repeat(Math.max(0, widthOf(indentation) + widthOf(to) - widthOf(from)));
}

/** Whether the node's own column is what its later lines hang from: it is a layout block or an item of one. */
export function setsColumn(tree: Tree, node: SyntaxNode): boolean {
  return Boolean(tree.listStyle(node)?.aligned || (node.parent && tree.listStyle(node.parent)?.aligned));
}

/** The indentation that the later lines of a node hang from. */
export function anchorOf(tree: Tree, node: SyntaxNode): string {
  if (!node.parent) return "";
  const { source } = tree;
  const lineStart = source.lineStart(node.line);
  for (let above: SyntaxNode | undefined = node; above && above.start >= lineStart; above = above.parent) {
    if (setsColumn(tree, above)) return blanked(source.prefixAt(above.start));
  }
  return indentationOf(source.prefixAt(node.start));
}

/** The text of `span` with each line after the first shifted. Blank lines and the insides of strings stay. */
export function shiftedText(tree: Tree, span: Span, shift: Shift): string {
  const text = tree.source.text.slice(span.start, span.end);
  if (shift.from === shift.to) return text;
  return text.replace(/\n([ \t]*)(?=[^ \t\r\n])/g, (whole, indentation: string, at: number) =>
    tree.root.nodeAt(span.start + at).role === "string" ? whole : `\n${shiftIndentation(indentation, shift)}`,
  );
}

/** Whether a line begins inside a string, so that its indentation is content. */
export function startsInString(tree: Tree, line: number): boolean {
  return line > 0 && tree.root.nodeAt(tree.source.lineStart(line) - 1).role === "string";
}
