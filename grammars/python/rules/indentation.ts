import type { Rule, RuleInfo } from "../../../src/language/rule";
import { BAD_DEDENT, MIXED_INDENTATION, UNEXPECTED_INDENT } from "../../common/rules";
import { faultAt, outlineOf, type Statement } from "./outline";

/** The end of the lines that are as wrong as `first`: those in its column, with their bodies. */
function runEnd(first: Statement): number {
  let last = first;
  while (last.next && !last.next.misfit) last = last.next;
  return last.bodyEnd;
}

/** Whether the line only looks wrong because of a fault in it or just before it. */
function isEcho({ broken, parent, previous }: Statement, above: Statement | undefined): boolean {
  return broken || [above, previous, parent].some((near) => near?.misfit || near?.broken);
}

function misfitRule(info: RuleInfo, misfit: Statement["misfit"], message: string): Rule {
  return {
    ...info,
    check: (tree) =>
      outlineOf(tree).statements.flatMap((statement, index, all) => {
        if (statement.misfit !== misfit || isEcho(statement, all[index - 1])) return [];
        const from = (misfit === "dedent" && statement.parent) || all[index - 1] || statement;
        return faultAt(statement, message, { start: from.start, end: runEnd(statement) });
      }),
  };
}

export const unexpectedIndent = misfitRule(
  UNEXPECTED_INDENT,
  "indent",
  "this line is indented, but the line above opens no block",
);

export const badDedent = misfitRule(BAD_DEDENT, "dedent", "this line is in the column of no enclosing block");

export const mixedIndentation = misfitRule(
  MIXED_INDENTATION,
  "tabs",
  "this line and its block differ in their use of tabs and spaces",
);
