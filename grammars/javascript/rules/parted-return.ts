import { SPLIT } from "../../../src/verify/catalogue";
import type { Rule } from "../../../src/language/rule";

/** A line end after `return` ends the statement. The grammar overlooks that before `+`, `(` and the like. */
export const partedReturn: Rule = {
  ...SPLIT,
  check: (tree) =>
    tree.nodesOfKind("return_statement").flatMap((statement) => {
      const value = statement.children.find((child) => child.isElement);
      if (!value || value.line === statement.line) return [];
      return {
        start: value.start,
        end: value.end,
        block: statement,
        message: "`return` is parted from its value by a line end",
      };
    }),
};
