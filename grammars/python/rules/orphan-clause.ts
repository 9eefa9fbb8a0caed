import type { Fault, Rule } from "../../../src/language/rule";
import { ORPHAN_CLAUSE } from "../../common/rules";
import { faultAt, isAdrift, outlineOf, type Statement, withBody } from "./outline";

/** What each clause may come straight after. */
const FOLLOWS = new Map([
  ["elif", ["if", "elif"]],
  ["else", ["if", "elif", "for", "while", "except"]],
  ["except", ["try", "except"]],
  ["finally", ["try", "except", "else"]],
]);

function complaint({ keyword, previous, next, parent, opens }: Statement, text: string): string | undefined {
  if (keyword === "@") {
    const decorates = next && ["@", "def", "class"].includes(next.keyword);
    return decorates ? undefined : "this decorator has no function or class after it";
  }
  if (keyword === "case" && opens) return parent?.keyword === "match" ? undefined : "this `case` is in no `match`";
  const allowed = FOLLOWS.get(keyword);
  if (!allowed) return undefined;
  const before = previous?.keyword ?? "";
  // A `try` that goes straight on to `else` lacks its handler, which another rule says.
  if (keyword === "else" && before === "try") return undefined;
  if (!allowed.includes(before) || (before === "else" && previous!.previous?.keyword !== "except")) {
    return `this \`${keyword}\` has no \`${allowed[0]}\` to belong to`;
  }
  const afterCatchAll = keyword === "except" && /^except\s*:/.test(text.slice(previous!.start, previous!.end));
  return afterCatchAll ? "this `except` comes after one that catches everything" : undefined;
}

export const orphanClause: Rule = {
  ...ORPHAN_CLAUSE,
  check(tree) {
    const { statements } = outlineOf(tree);
    const faults: Fault[] = [];
    statements.forEach((statement, index) => {
      const message = complaint(statement, tree.source.text);
      if (message && !isAdrift(statements, index)) faults.push(faultAt(statement, message, withBody(statement)));
    });
    return faults;
  },
};
