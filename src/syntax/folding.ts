// Most of a file is the same in all three versions of a merge. Those parts are not read until something looks inside.
import type { Cursor, Parsed } from "./backend";
import type { Kinds } from "./kinds";
import type { Padding } from "../language/profile";
import type { Extent, SyntaxNode } from "./node";
import { unpadded } from "./padding";
import { isSpace, type Source, type Span } from "../text/source";
import type { TextEdits } from "./text-edits";

export interface Folding {
  readonly parsed: Parsed;
  /** From this text to each of the other versions. */
  readonly edits: readonly TextEdits[];
  /** If given, only the items of lists are left unread, for good, and only those more than this many lines from an edit. */
  readonly sealsBeyond?: number | undefined;
}

/** Shorter nodes are quicker read than folded. */
const MIN_FOLDED_LENGTH = { folded: 50, sealed: 24 };
/** Each level that unfolds seeks its edges again, which in a long chain such as `a + b + …` would be quadratic. */
const MAX_EDGE_DEPTH = 40;
/** About that share of tree-sitter's nodes are tokens. */
const TOKENS_PER_NODE = 0.6;

/**
 * The extent of the node at the cursor, if it can be left unread: no other version changes it, and it neither begins
 * nor ends with a comment, which would be taken out of it.
 */
export function mayFold(
  cursor: Cursor,
  { kinds, source, paddings }: { kinds: Kinds; source: Source; paddings: readonly Padding[] },
  { edits, sealsBeyond }: Folding,
  { start, end }: Span,
): Extent | undefined {
  const least = MIN_FOLDED_LENGTH[sealsBeyond === undefined ? "folded" : "sealed"];
  if (end - start < least || edits.some((some) => some.touches(start, end))) return undefined;
  if (isSpace(source.text.charCodeAt(start))) return undefined;
  if (sealsBeyond !== undefined) {
    const from = source.lineStart(Math.max(source.lineAt(start) - sealsBeyond, 0));
    const to = source.lineStart(source.lineAt(end) + sealsBeyond + 1);
    if (!source.startsLine(start) || edits.some((some) => some.touches(from - 1, to + 1))) return undefined;
  }
  while (isSpace(source.text.charCodeAt(end - 1))) end--;
  /** The place among all nodes of the first or the last token, if that is code and at the very edge. */
  const codeAt = (step: "gotoFirstChild" | "gotoLastChild", isAtEdge: () => boolean): number | undefined => {
    let [depth, role] = [0, kinds.at(cursor).role];
    for (; role === "code" && depth < MAX_EDGE_DEPTH && cursor[step](); depth++) role = kinds.at(cursor).role;
    const place =
      depth > 0 && depth < MAX_EDGE_DEPTH && role !== "comment" && isAtEdge()
        ? cursor.currentDescendantIndex
        : undefined;
    for (; depth > 0; depth--) cursor.gotoParent();
    return place;
  };
  const here = (edge: "startIndex" | "endIndex"): number => unpadded(cursor[edge], paddings);
  const first = codeAt("gotoFirstChild", () => here("startIndex") === start && here("endIndex") > start);
  const last = first && codeAt("gotoLastChild", () => here("startIndex") < end);
  return first && last ? { start, end, size: Math.ceil((last - first + 1) * TOKENS_PER_NODE) } : undefined;
}

function copiedBy(root: SyntaxNode): Set<SyntaxNode> {
  const models = new Set<SyntaxNode>();
  root.walk((node) => node.model === node || !models.add(node.model));
  return models;
}

/**
 * Opens the folded nodes of which a side has no copy after all, such as a block that grew at its end. What stays
 * folded is then the same in all versions, and can be compared as a whole.
 */
export function openUnshared(base: SyntaxNode, sides: readonly SyntaxNode[]): void {
  const visit = (node: SyntaxNode, copies: readonly Set<SyntaxNode>[]): void => {
    const lacking = copies.some((models) => models.has(node)) ? copies.filter((models) => !models.has(node)) : copies;
    if (lacking.length === 0) return;
    if (node.isFolded) node.open();
    for (const child of node.children) visit(child, lacking);
  };
  visit(base, sides.map(copiedBy));
}
