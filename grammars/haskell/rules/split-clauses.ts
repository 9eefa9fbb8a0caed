import type { Rule } from "../../../src/language/rule";
import { continuesEarlier, definitionsIn, spanOf } from "./definitions";
import { inEachGroup } from "./reading";

export const splitClauses: Rule = {
  id: "split-clauses",
  family: "malformed",
  description: "Another declaration stands between the clauses of one function.",
  check: (tree) =>
    inEachGroup(tree, (group) =>
      definitionsIn(group)
        .filter((definition) => continuesEarlier(definition, tree.source.text))
        .map(({ name, start, end, earlier }) => ({
          start,
          end,
          message: `another declaration stands between the clauses of \`${name}\``,
          related: spanOf(earlier!),
          block: { start: earlier!.start, end },
        })),
    ),
};
