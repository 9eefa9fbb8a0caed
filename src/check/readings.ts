import { hashAll } from "../syntax/hash";
import { setsColumn, shiftIndentation, startsInString } from "../syntax/indentation";
import type { SyntaxNode } from "../syntax/node";
import { indentationOf } from "../text/source";
import type { Tree } from "../syntax/tree";
import { faultsOf } from "../verify/faults";
import type { RuleFault } from "../language/rule";
import { type Move, movesFor } from "./moves";

/** A well-formed text that differs from a faulty one only in the indentation of some lines. */
export interface Reading {
  readonly tree: Tree;
  /** From 0. */
  readonly first: number;
  readonly last: number;
}

/** The rules that wrong indentation alone sets off. For any other, a shift that silences it would only hide it. */
const ABOUT_INDENTATION = [
  "empty-block",
  "unexpected-indent",
  "bad-dedent",
  "mixed-indentation",
  "mixed-collection",
  "orphan-clause",
];
const MOST_READINGS = 4;

export function mayBeMisindented(tree: Tree, fault: RuleFault): boolean {
  return tree.language.offside && ABOUT_INDENTATION.includes(fault.rule.id);
}

/** The last line of the token that ends line `line`, which may be a string of several lines. */
function endOfLastToken({ root, source }: Tree, line: number): number {
  const token = root.nodeAt(source.lineStart(line + 1) - 1);
  return token.role === "string" ? token.lastLine : line;
}

function shifted(tree: Tree, { first, last, indentation }: Move): string {
  const { lines } = tree.source;
  const shift = { from: indentationOf(lines[first]!), to: indentation };
  const moved = lines.slice(first, last + 1).map((text, offset) => {
    const own = indentationOf(text);
    if (text.trim() === "" || startsInString(tree, first + offset)) return text;
    return shiftIndentation(own, shift) + text.slice(own.length);
  });
  return [...lines.slice(0, first), ...moved, ...lines.slice(last + 1)].join("");
}

/** Whether no line moved into, out of or within a string, and no text moved but as a whole. */
function keepsStrings(old: Tree, tree: Tree, { first, last }: Move): boolean {
  for (let line = Math.max(first, 1); line <= last + 1 && line < tree.source.lines.length; line++) {
    const moved = tree.source.lines[line] !== old.source.lines[line];
    const [before, after] = [old, tree].map(({ root, source }) => root.nodeAt(source.lineStart(line) - 1));
    if (moved && after!.role === "string") return false;
    const splitsText = (node: SyntaxNode): boolean => node.role === "text" && (node.line < first || line > last);
    // A parse error may be the very line that the grammar took for more text.
    if ((old.errors.length === 0 && splitsText(before!)) || splitsText(after!)) return false;
  }
  return true;
}

function startsItem(tree: Tree, { first, indentation }: Move): boolean {
  const start = tree.source.lineStart(first) + indentation.length;
  for (let node: SyntaxNode | undefined = tree.root.nodeAt(start); node?.start === start; node = node.parent) {
    if (setsColumn(tree, node)) return true;
  }
  return false;
}

const identify = ({ source }: Tree, { rule, start, message }: RuleFault): string =>
  `${rule.id} ${source.lineAt(start)} ${message}`;

/** A hash of the code alone, as a grammar may put a comment on either side of a block's edge. */
function shapeOf(node: SyntaxNode): { readonly hash: number } {
  if (node.isToken) return node;
  return { hash: hashAll(node.kind, node.children.filter((child) => !child.isComment).map(shapeOf)) };
}

/** The different well-formed programs that re-indenting the lines at `fault` can give, each by its smallest change. */
export function readingsOf(old: Tree, fault: RuleFault, parse: (text: string) => Tree): Reading[] {
  const tolerated = new Set(faultsOf(old).map((other) => identify(old, other)));
  tolerated.delete(identify(old, fault));
  const readings = new Map<number | string, Reading>();
  for (const move of movesFor(old, fault)) {
    const last = endOfLastToken(old, move.last);
    const whole = { ...move, last };
    const tree = parse(shifted(old, whole));
    // The first fault in a declaration can hide a second of the same sort.
    const wasHidden = (found: RuleFault): boolean =>
      found.message === fault.message && found.rule.id === "empty-block" && tree.source.lineAt(found.start) > last;
    if (!faultsOf(tree).every((found) => tolerated.has(identify(tree, found)) || wasHidden(found))) continue;
    if (!keepsStrings(old, tree, whole) || (move.mustAlign && !startsItem(tree, move))) continue;
    // Where the grammar failed, its tree cannot show that two texts mean the same.
    const span = { start: tree.source.lineStart(move.first), end: tree.source.lineStart(last + 1) };
    const key = tree.hasErrorIn(span) ? tree.source.text : shapeOf(tree.root).hash;
    const known = readings.get(key);
    if (!known || last - move.first < known.last - known.first) readings.set(key, { tree, first: move.first, last });
    if (readings.size === MOST_READINGS) break;
  }
  const found = [...readings.values()];
  // After a parse error, the line above a fault may be the end of a text that the grammar did not see as one.
  const isUnsure = found.length === 1 && found[0]!.first < old.source.lineAt(fault.start) && old.hasErrorIn(fault);
  return isUnsure ? [] : found;
}
