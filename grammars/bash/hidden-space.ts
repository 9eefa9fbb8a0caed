import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { ownerOfGap, touches } from "../common/space";

/** Tokens that end a word by themselves. */
const OPERATOR = /^(\d*[<>&|;()]+-?|\$\(\(?|`)$/;
const ARITHMETIC = /^(arithmetic_expansion|c_style_for_statement|subscript)$/;

/** What touches is one word, even across a backslash and its line break. */
export function gapMeaning(gap: Gap): boolean {
  const { source, start, text } = gap.before;
  if (text === "\\" && /\S/.test(source.text[start - 1] ?? "")) return gap.text.endsWith("\n");
  if (!touches(gap) || OPERATOR.test(gap.before.text) || OPERATOR.test(gap.after.text)) return false;
  const isArithmetic = ({ kind, children }: SyntaxNode): boolean => ARITHMETIC.test(kind) || children[0]?.kind === "((";
  const owner = ownerOfGap(gap);
  return !isArithmetic(owner) && !owner.ancestor(isArithmetic) && owner.kind !== "case_item";
}
