import type { SyntaxNode } from "../../../src/syntax/node";
import { wrapAll } from "../../../src/syntax/outline/parts";
import { headOf } from "./members";

/**
 * Makes one `definition` of a type signature and the equations after it, so that they move and merge together.
 * `signature` captures the name; `defines` tells whether a statement that begins with `head` is an equation for it.
 */
export function groupDefinitions(
  children: readonly SyntaxNode[],
  signature: RegExp,
  defines: (head: string, name: string) => boolean,
): SyntaxNode[] {
  const heads = children.map((child) => (child.isComment ? "" : headOf(child, child.child("body")?.start)));
  const grouped: SyntaxNode[][] = [];
  for (let start = 0; start < children.length;) {
    const name = signature.exec(heads[start]!)?.[1];
    let end = start + 1;
    for (let at = end; name !== undefined && at < children.length; at++) {
      if (children[at]!.isComment) continue;
      if (signature.test(heads[at]!) || !defines(heads[at]!, name)) break;
      end = at + 1;
    }
    const run = children.slice(start, end);
    grouped.push(run.length > 1 ? wrapAll("definition", run) : run);
    start = end;
  }
  return grouped.flat();
}
