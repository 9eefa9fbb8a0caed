import type { Rule } from "../../../src/verify/rule";
import { ORPHAN_CLAUSE } from "../../shared/rules";

const HEADS = new Map([
  ["else", "if"],
  ["catch", "try"],
  ["finally", "try"],
  ["case", "switch"],
  ["default", "switch"],
]);

/** Where a keyword cannot stand, the grammar reads it as a name or a label. */
export const orphanClause: Rule = {
  ...ORPHAN_CLAUSE,
  check: (tree) =>
    [...tree.nodesOfKind("expression_statement"), ...tree.nodesOfKind("labeled_statement")].flatMap((statement) => {
      const { start, end, text } = statement.nodeAt(statement.start);
      const head = HEADS.get(text);
      if (!head || (statement.parent!.kind === "ERROR" && tree.hasErrorIn(statement))) return [];
      const block = { start, end: (statement.next?.kind === "statement_block" ? statement.next : statement).end };
      return { start, end, message: `this \`${text}\` has no \`${head}\` to belong to`, block };
    }),
};
