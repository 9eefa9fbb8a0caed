import type { SyntaxNode } from "../../src/syntax/node";
import { inStandardQuotes, soleContent } from "../common/plain-forms";

export function plainForm(node: SyntaxNode): SyntaxNode | string | undefined {
  switch (node.kind) {
    case "string":
      return inStandardQuotes(node.text);
    case "parenthesized_expression":
      // Brackets end an optional chain: `(a?.b).c` throws where `a?.b.c` does not.
      return node.field === "object" && node.text.includes("?.") ? undefined : soleContent(node);
    case "formal_parameters":
      return node.parent?.kind === "arrow_function" ? soleContent(node) : undefined;
    case ";":
      return node.next || node.parent?.kind === "empty_statement" ? undefined : "";
    default:
      return undefined;
  }
}
