import type { Rule } from "../../../src/language/rule";
import { inEachGroup } from "./reading";

export const missingBinding: Rule = {
  id: "missing-binding",
  family: "malformed",
  description: "A type signature has no definition beside it.",
  check: (tree) =>
    inEachGroup(tree, ({ declarations, holdsMethods }) => {
      const signatures = holdsMethods ? [] : declarations.filter(({ kind }) => kind === "signature");
      if (signatures.length === 0) return [];
      const bound = new Set(declarations.flatMap(({ kind, names }) => (kind === "signature" ? [] : names)));
      return signatures.flatMap(({ start, end, names }) =>
        names
          .filter((name) => !bound.has(name))
          .map((name) => ({ start, end, message: `\`${name}\` has a type signature but no definition` })),
      );
    }),
};
