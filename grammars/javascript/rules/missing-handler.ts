import type { Rule } from "../../../src/language/rule";
import { MISSING_HANDLER } from "../../common/rules";

export const missingHandler: Rule = {
  ...MISSING_HANDLER,
  check: (tree) =>
    tree
      .nodesOfKind("try_statement")
      .filter((node) => !node.child("handler") && !node.child("finalizer") && !tree.hasErrorIn(node.parent!))
      .map((node) => ({
        start: node.start,
        end: node.children[0]!.end,
        message: "this `try` has no `catch` or `finally`",
        block: { start: node.start, end: node.end },
      })),
};
