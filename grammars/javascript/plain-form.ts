import type { SyntaxNode } from "../../src/syntax/node";
import { inStandardQuotes, soleContent } from "../common/plain-forms";

/** Braces around one statement mean nothing, unless an `else` could then go to an `if` within it. */
function soleStatement(block: SyntaxNode): SyntaxNode | undefined {
  const content = block.children.length === 3 ? block.children[1] : undefined;
  return content && /^(?:expression|return|throw|break|continue)_statement$/.test(content.kind) ? content : undefined;
}

export function plainForm(node: SyntaxNode): SyntaxNode | string | undefined {
  switch (node.kind) {
    case "string":
      return inStandardQuotes(node.text);
    case "template_string":
      // Formatters break lines inside the braces.
      return node.text.replace(/(?<!\\)\$\{\s*([^{}`]*?)\s*\}/g, "${$1}");
    case "statement_block":
      return /^(?:if_statement|else_clause|for_.*|while_statement)$/.test(node.parent!.kind)
        ? soleStatement(node)
        : undefined;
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
