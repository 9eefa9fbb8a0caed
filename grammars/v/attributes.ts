import { SyntaxNode } from "../../src/syntax/node";
import { headOf } from "../common/outline/members";

/** A line that is only `@[name]`, or `[name]` in the older spelling. */
export const ATTRIBUTE = /^@?\[[a-z_][^\]]*\]$/;

/** The end of a value that a following `[` would index. */
const INDEXABLE = /[\w)\]]/;

/** Each join copies the statement, so an endless run of brackets must stop joining. */
const MOST_PARTS = 64;

/** Whether V may read `brackets` as the end of the statement `above`. `owner` holds the keywords before their block. */
function belongsAbove(brackets: SyntaxNode, above: SyntaxNode, owner: readonly string[]): boolean {
  if (ATTRIBUTE.test(headOf(above)) || above.children.length > MOST_PARTS) return false;
  if (owner.includes("struct") || owner.includes("union")) return !above.text.endsWith(":");
  if (!brackets.text.startsWith("[") || !INDEXABLE.test(above.text.at(-1)!)) return false;
  if (owner.length > 0 && !owner.includes("$if") && !owner.includes("$else")) return true;
  return above.childOfKind("const") !== undefined && above.lastLine + 1 === brackets.line;
}

/**
 * Joins a line of attributes to the statement above where V may read it so. In a struct, attributes follow their
 * field. In a function, and on the line right below a constant, `[name]` after a value is an index.
 */
export function attachBrackets(children: SyntaxNode[], before: readonly SyntaxNode[]): SyntaxNode[] {
  const owner = before.slice(0, 2).map((part) => part.kind);
  const result: SyntaxNode[] = [];
  for (const child of children) {
    const isAttribute = !child.isComment && ATTRIBUTE.test(headOf(child));
    const at = isAttribute ? result.findLastIndex((node) => !node.isComment) : -1;
    const above = result[at];
    if (!above || !belongsAbove(child, above, owner)) result.push(child);
    else result.push(SyntaxNode.branch(above, above.children.concat(result.splice(at).slice(1), child.children)));
  }
  return result;
}
