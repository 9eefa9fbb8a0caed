import type { SyntaxNode } from "../../src/syntax/node";
import { spaceAfter } from "../common/space";

/** Between the children of a JSX element, spaces are text unless they end a line. */
export function hiddenSpace(token: SyntaxNode): string | undefined {
  let node = token;
  while (node.parent?.end === token.end) node = node.parent;
  return node.parent?.kind === "jsx_element" ? spaceAfter(token, /[ \t]+(?=\S)/y) : undefined;
}
