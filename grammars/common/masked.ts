import type { Grammar, Language } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { Source } from "../../src/text/source";
import { Tree } from "../../src/syntax/tree";
import { oncePerTree } from "./analysis";

/** The reader and rules of `host`, for files that are in that language once `mask` has hidden the rest. */
export function behindMask(
  host: Language,
  mask: (text: string) => string,
): Required<Pick<Language, "reader" | "rules">> {
  const maskedTree = oncePerTree(({ root, source, errors }) => {
    const masked = new Source(mask(source.text));
    const children = root.children.map((child) => child.copyInto(masked, 0));
    return new Tree(host, SyntaxNode.root(root.kind, masked, children), errors);
  });
  return {
    reader: { ...(host.reader as Grammar), mask },
    rules: (host.rules ?? []).map((rule) => ({ ...rule, check: (tree) => rule.check(maskedTree(tree)) })),
  };
}
