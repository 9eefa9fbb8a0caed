import type { Rule } from "../../../src/language/rule";
import { definitionsIn, spanOf } from "./definitions";
import { inEachGroup } from "./reading";
import { clausesBeyondSignature } from "./signature-arity";

export const clauseArity: Rule = {
  id: "clause-arity",
  family: "malformed",
  description: "The clauses of one function have different numbers of arguments.",
  check: (tree) => [
    ...inEachGroup(tree, (group) =>
      definitionsIn(group).flatMap((definition) => {
        const counted = definition.clauses.filter(({ arity }) => arity !== undefined);
        const odd = counted.find(({ arity }) => arity !== counted[0]!.arity);
        if (!odd) return [];
        const message = `the clauses of \`${definition.name}\` have different numbers of arguments`;
        return { ...spanOf(odd), message, related: spanOf(counted[0]!), block: spanOf(definition) };
      }),
    ),
    ...clausesBeyondSignature(tree),
  ],
};
