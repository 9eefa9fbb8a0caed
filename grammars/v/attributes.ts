import { SyntaxNode } from "../../src/syntax/node";
import { headOf } from "../shared/outline/members";

/** A line that is only `@[name]`, or `[name]` in the older spelling. */
export const ATTRIBUTE = /^@?\[[a-z_][^\]]*\]$/;

/** The last token of a value that a following `[` would index. */
const INDEXABLE = /[\w)\]]$/;

function takesBracket(previous: SyntaxNode, attribute: SyntaxNode, inStruct: boolean): boolean {
  if (previous.kind !== "statement" || ATTRIBUTE.test(headOf(previous))) return false;
  if (inStruct) return !previous.text.endsWith(":");
  const isValue = previous.children[0]!.kind === "const" && previous.childOfKind("=") !== undefined;
  return isValue && attribute.text.startsWith("[") && INDEXABLE.test(previous.text);
}

/**
 * Joins a line of attributes to the statement above where V may read it so: in a struct, attributes follow their
 * field; and after the value of a constant, `[name]` is an index unless a blank line or a comment parts them.
 */
export function attachBrackets(children: SyntaxNode[], before: readonly SyntaxNode[]): SyntaxNode[] {
  const inStruct = before.slice(0, 2).some((part) => part.kind === "struct" || part.kind === "union");
  if (!inStruct && before.length > 0) return children;
  const result: SyntaxNode[] = [];
  for (const child of children) {
    if (!child.isComment && ATTRIBUTE.test(headOf(child))) {
      const at = inStruct ? result.findLastIndex((node) => !node.isComment) : result.length - 1;
      const previous = result[at];
      if (previous && (inStruct || previous.lastLine + 1 === child.line) && takesBracket(previous, child, inStruct)) {
        const between = result.splice(at).slice(1);
        result.push(SyntaxNode.branch(previous, previous.children.concat(between, child.children)));
        continue;
      }
    }
    result.push(child);
  }
  return result;
}
