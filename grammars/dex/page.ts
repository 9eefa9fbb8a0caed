// A Dex file is also a page: it holds prose, and what its commands print.
import { SyntaxNode } from "../../src/syntax/node";

/** Gives each line of a prose block its own token, so that a line of code that a merge draws into it is noticed. */
export function shapeProse(parts: SyntaxNode[]): SyntaxNode[] | undefined {
  const prose = parts[0]!;
  if (prose.kind !== "prose") return undefined;
  const lines = [...prose.text.matchAll(/[^ \t-\r](?:[^\n]*[^ \t-\r])?/g)].map(({ index, 0: line }) =>
    SyntaxNode.token(prose, prose.source, prose.start + index, prose.start + index + line.length),
  );
  return lines.concat(parts.slice(1));
}

/** Moves the `>` lines into the statement that printed them. As comments they would go with the one below. */
export function attachOutputs(children: SyntaxNode[]): SyntaxNode[] {
  return children.flatMap((child, at) => {
    if (child.kind === "output" && at > 0) return []; // The node before took it.
    let end = at + 1;
    while (children[end]?.kind === "output") end++;
    const outputs = children.slice(at + 1, end);
    if (outputs.length === 0 || child.isComment) return [child].concat(outputs);
    return SyntaxNode.branch(child, child.children.concat(outputs));
  });
}
