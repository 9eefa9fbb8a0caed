import type { Tree } from "../../../src/syntax/tree";
import type { Fault, Rule } from "../../../src/language/rule";
import { MISPLACED_STATEMENT } from "../../common/rules";
import { inEachGroup, parserRule } from "./reading";

/** With Template Haskell, which the package may turn on unseen, such an expression is a splice. */
function topLevelExpressions(tree: Tree): Fault[] {
  const faults = inEachGroup(tree, ({ declarations }) =>
    declarations
      .filter(({ kind }) => kind === "expression")
      .map(({ start, end }) => ({
        start,
        end,
        message: "this expression is outside any definition",
        onlyFromMerge: true,
      })),
  );
  return faults.length > 0 && /TemplateHaskell|Language\.Haskell\.TH/.test(tree.source.text) ? [] : faults;
}

const lateImports = parserRule(MISPLACED_STATEMENT);

export const misplacedStatement: Rule = {
  ...MISPLACED_STATEMENT,
  check: (tree) => [...lateImports.check(tree), ...topLevelExpressions(tree)],
};
