import type { Fault } from "../../src/language/rule";
import type { SyntaxNode } from "../../src/syntax/node";
import { groupBy } from "../../src/text/sequence";

/** A fault of the merge for each node that `describe` gives the same words as an earlier one: "the module `a`". */
export function repeatsAmong(
  nodes: readonly SyntaxNode[],
  describe: (node: SyntaxNode) => string | undefined,
): Fault[] {
  return [...groupBy(nodes, describe)].flatMap(([what, [related, ...later]]) =>
    later.map(({ start, end }) => ({ start, end, related, message: `${what} appears twice`, onlyFromMerge: true })),
  );
}
