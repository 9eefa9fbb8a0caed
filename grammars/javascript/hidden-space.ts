import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { breaksLine, spaceAfter } from "../common/space";

/** Between the children of a JSX element, spaces are text unless they end a line. */
export function hiddenSpace(token: SyntaxNode): string | undefined {
  let node = token;
  while (node.parent?.end === token.end) node = node.parent;
  return node.parent?.kind === "jsx_element" ? spaceAfter(token, /[ \t]+(?=\S)/y) : undefined;
}

const NO_BREAK_AFTER = ["return", "throw", "yield", "break", "continue", "async", "abstract", "declare", "type"];

/** Where a line break would end the statement. */
export function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  if (!breaksLine(gap)) return false;
  return after.kind === "=>" || (NO_BREAK_AFTER.includes(before.kind) && before.next !== undefined);
}
