import type { Rule } from "../../../src/language/rule";
import { UNBALANCED_BRACKET } from "../../common/rules";
import { argumentOrder } from "./argument-order";
import { emptyBlock } from "./empty-block";
import { badDedent, mixedIndentation, unexpectedIndent } from "./indentation";
import { misplacedStatement } from "./misplaced-statement";
import { missingHandler } from "./missing-handler";
import { orphanClause } from "./orphan-clause";
import { outlineOf } from "./outline";
import { scopeDeclaration } from "./scope-declaration";
import { syntaxErrorBeside } from "./syntax-error";

const blockRules: readonly Rule[] = [
  { ...UNBALANCED_BRACKET, check: (tree) => outlineOf(tree).unbalanced },
  mixedIndentation,
  emptyBlock,
  unexpectedIndent,
  badDedent,
  missingHandler,
  orphanClause,
  misplacedStatement,
];

export const rules: readonly Rule[] = [...blockRules, argumentOrder, scopeDeclaration, syntaxErrorBeside(blockRules)];
