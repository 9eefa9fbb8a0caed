// Most of a file is the same in all three versions of a merge. Those parts are not read until something looks inside.
import type { Cursor, Parsed } from "./backend";
import type { Kinds } from "./kinds";
import { isSpace, type Source, type Span } from "./source";
import type { TextEdits } from "./text-edits";

export interface Folding {
  readonly parsed: Parsed;
  /** From this text to each of the other versions. */
  readonly edits: readonly TextEdits[];
}

/** Shorter nodes are quicker read than folded. */
const MIN_FOLDED_LENGTH = 80;

/**
 * The span of the node at the cursor, if it can be left unread: no other version changes it, and it neither begins nor
 * ends with a comment, which would be taken out of it.
 */
export function mayFold(
  cursor: Cursor,
  { kinds, source }: { kinds: Kinds; source: Source },
  { edits }: Folding,
  { start, end }: Span,
): Span | undefined {
  if (end - start < MIN_FOLDED_LENGTH || edits.some((some) => some.touches(start, end))) return undefined;
  while (isSpace(source.text.charCodeAt(end - 1))) end--;
  const hasCodeAt = (step: "gotoFirstChild" | "gotoLastChild", isAtEdge: () => boolean): boolean => {
    let [depth, role] = [0, kinds.at(cursor).role];
    for (; role === "code" && cursor[step](); depth++) role = kinds.at(cursor).role;
    const isCode = depth > 0 && role !== "comment" && isAtEdge();
    for (; depth > 0; depth--) cursor.gotoParent();
    return isCode;
  };
  const isPlain =
    !isSpace(source.text.charCodeAt(start)) &&
    hasCodeAt("gotoFirstChild", () => cursor.startIndex === start && cursor.endIndex > start) &&
    hasCodeAt("gotoLastChild", () => cursor.startIndex < end);
  return isPlain ? { start, end } : undefined;
}
