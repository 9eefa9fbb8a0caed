import type { Gap } from "../../src/language/profile";
import { breaksLine, isInBrackets, ownerOfGap } from "../common/space";

const EXPRESSION =
  /^(binary|infix|range|in|is|index|call|navigation|unary)_expression$|^(assignment|callable_reference)$/;
const GOES_ON = [".", "?.", "?:", "&&", "||", "{"];

/** A line break ends a statement wherever it can, though the grammar reads on. */
export function gapMeaning(gap: Gap): boolean {
  if (!breaksLine(gap) || gap.after.isComment || GOES_ON.includes(gap.after.text)) return false;
  const owner = ownerOfGap(gap);
  const second = owner.children.find((child) => child.index > 0 && !child.isComment);
  const followsFirstOperand = second?.start === gap.after.start && owner.children[0]!.named;
  return EXPRESSION.test(owner.kind) && followsFirstOperand && !isInBrackets(gap);
}
