import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { holdsBlankLine, marginOf, ownerOfGap } from "../common/space";

/** Code keeps its indentation. */
export function hiddenSpace(token: SyntaxNode): number | undefined {
  if (token.kind === "indented_code_block") return token.column;
  return token.kind === "fenced_code_block" ? marginOf(token) - token.column : undefined;
}

/** A blank line makes a list loose: its items become paragraphs. */
export const gapMeaning = (gap: Gap): boolean => holdsBlankLine(gap) && ownerOfGap(gap).kind.startsWith("list");
