import type { Rule } from "../../../src/language/rule";
import { duplicate } from "./duplicate";
import { misplacedStatement } from "./misplaced-statement";
import { missingHandler } from "./missing-handler";
import { orphanClause } from "./orphan-clause";
import { partedReturn } from "./parted-return";
import { syntaxError } from "./syntax-error";

export const rules: readonly Rule[] = [
  missingHandler,
  orphanClause,
  misplacedStatement,
  partedReturn,
  duplicate,
  syntaxError,
];
