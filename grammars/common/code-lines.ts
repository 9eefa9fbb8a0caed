import type { SyntaxNode } from "../../src/syntax/node";
import { indentationOf, widthOf } from "../../src/text/source";
import { oncePerTree } from "./analysis";

export interface CodeLine {
  /** Without comments. A token that runs over several lines keeps them in one `CodeLine`. */
  readonly tokens: SyntaxNode[];
  readonly indentation: number;
}

/** The lines that hold code. Tokens are right even where the grammar has nested them wrongly. */
export const codeLines = oncePerTree(({ root }): readonly CodeLine[] => {
  const lines: CodeLine[] = [];
  let lastLine = -1;
  for (const token of root.tokens()) {
    if (token.isComment) continue;
    const { line, source } = token;
    if (line > lastLine) lines.push({ tokens: [token], indentation: widthOf(indentationOf(source.lines[line]!)) });
    else lines.at(-1)!.tokens.push(token);
    lastLine = token.lastLine;
  }
  return lines;
});
