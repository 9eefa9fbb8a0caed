import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { breaksLine, holdsBlankLine, isInBrackets } from "../common/space";

/** One line break may lie within an expression where two end it. Before an operator, Scala 2 takes even one for an end. */
export function gapMeaning(gap: Gap): string | undefined {
  if (!breaksLine(gap) || gap.after.isComment) return undefined;
  const { before, after } = gap;
  const isOperator = ({ kind, field }: SyntaxNode): boolean => kind === "operator_identifier" || field === "operator";
  if (holdsBlankLine(gap) && (isOperator(before) || isOperator(after) || after.kind === "{")) return "blank";
  return isOperator(after) && !isInBrackets(gap) ? "break" : undefined;
}
