import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { breaksLine, followsOperand, holdsBlankLine } from "../common/space";

const isDirective = ({ text }: SyntaxNode): boolean => /^\/\/(go:|line |export | ?\+build )/.test(text);

/** Some directives count only at the margin. */
export function hiddenSpace(token: SyntaxNode): boolean {
  return token.isComment && /^\/\/(go:generate|line) /.test(token.text) && token.column === 0;
}

/** A comment is a package's documentation, cgo's preamble or a directive only if no blank line follows it. */
function isAttached(comment: SyntaxNode): boolean {
  let subject: SyntaxNode | undefined = comment;
  while (subject?.isComment) subject = subject.next;
  return isDirective(comment) || subject?.kind === "package_clause" || /^(import\s*)?"C"$/.test(subject?.text ?? "");
}

export function gapMeaning(gap: Gap): boolean {
  if (gap.before.isComment) return holdsBlankLine(gap) && isAttached(gap.before);
  // The line break stands for a semicolon, which only a block or a group of declarations may end in.
  const closesList = /^(argument_list|parameter_list|literal_value|parenthesized_expression|index_expression)$/;
  return breaksLine(gap) && followsOperand(gap) && !gap.after.next && closesList.test(gap.after.parent!.kind);
}
