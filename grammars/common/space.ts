import type { SyntaxNode } from "../../src/syntax/node";
import { widthOf } from "../../src/text/source";

/** What a sticky `pattern` finds right after a node: by default, the spaces on its last line. */
export function spaceAfter({ source, end }: SyntaxNode, pattern: RegExp = /[ \t]*/y): string {
  pattern.lastIndex = end;
  return pattern.exec(source.text)?.[0].replaceAll("\r", "") ?? "";
}

/** The column at which the second line of a token starts, blank lines aside. */
export function marginOf(token: SyntaxNode): number {
  return widthOf(/\n([ \t]*)\S/.exec(token.text)?.[1] ?? "");
}
