import type { RuleInfo } from "../../../../src/language/rule";
import { EMPTY_BLOCK } from "../../../common/rules";
import type { Reader } from "./reader";

export type StatementKind = "expression" | "binding" | "let";

export const UNFINISHED_DO: RuleInfo = {
  id: "unfinished-do",
  family: "malformed",
  description: "A `do` block ends in a `<-` or a `let`, not in an expression.",
};

/** Judges the `do` block that was just read by its last statement, which starts at token `lastStart`. */
export function checkStatements(
  reader: Reader,
  keyword: number,
  last: StatementKind | undefined,
  lastStart: number,
): void {
  if (last === "expression") return;
  if (!last) return reportEmptyDo(reader, keyword, false);
  const block = reader.spanFrom(reader.itemStart);
  const message = `the do block ends in a \`${last === "let" ? "let" : "<-"}\`, not in an expression`;
  reader.faults.push({ ...reader.spanFrom(lastStart), rule: UNFINISHED_DO, message, block });
}

export function reportEmptyDo(reader: Reader, keyword: number, onlyFromMerge: boolean): void {
  const [message, block] = ["the do block is empty", reader.spanFrom(reader.itemStart)];
  reader.faults.push({ ...reader.spanFrom(keyword), rule: EMPTY_BLOCK, message, block, onlyFromMerge });
}

/** A `case` without alternatives is legal under EmptyCase, but no merge should make one. */
export function checkAlternatives(reader: Reader, keyword: number, count: number): void {
  if (count > 0) return;
  reader.faults.push({
    ...reader.spanFrom(keyword),
    rule: EMPTY_BLOCK,
    message: "the `case` has no alternatives",
    block: reader.spanFrom(reader.itemStart),
    onlyFromMerge: true,
  });
}
