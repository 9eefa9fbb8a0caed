import type { Rule } from "../../../src/language/rule";
import { ORPHAN_CLAUSE } from "../../common/rules";

const HEADS = new Map([
  ["else", "if"],
  ["catch", "try"],
  ["finally", "try"],
  ["case", "switch"],
  ["default", "switch"],
]);

/** Where such a keyword cannot stand, one grammar skips it as an error, and the other reads it as a name or a label. */
const HOSTS = ["ERROR", "expression_statement", "labeled_statement"];

export const orphanClause: Rule = {
  ...ORPHAN_CLAUSE,
  check: (tree) =>
    HOSTS.flatMap((kind) => tree.nodesOfKind(kind)).flatMap((host) => {
      const { start, end, text } = host.nodeAt(host.start);
      const head = HEADS.get(text);
      const { previous, next } = host;
      // An error just before it may have hidden its head.
      if (
        !head ||
        !host.parent ||
        !tree.listStyle(host.parent) ||
        (previous && tree.hasErrorIn({ start: previous.start, end: previous.end - 1 }))
      )
        return [];
      const block = { start, end: (next?.kind === "statement_block" ? next : host).end };
      return { start, end, message: `this \`${text}\` has no \`${head}\` to belong to`, block };
    }),
};
