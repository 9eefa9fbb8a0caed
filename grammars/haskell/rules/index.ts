import { syntaxError } from "../../../src/verify/faults";
import type { Rule } from "../../../src/language/rule";
import { BAD_DEDENT, EMPTY_BLOCK, ORPHAN_CLAUSE, UNBALANCED_BRACKET, UNEXPECTED_INDENT } from "../../common/rules";
import { clauseArity } from "./clause-arity";
import { duplicate } from "./duplicate";
import { misplacedStatement } from "./misplaced-statement";
import { missingBinding } from "./missing-binding";
import { UNFINISHED_DO } from "./parser/blocks";
import { parserRule } from "./reading";
import { splitClauses } from "./split-clauses";

export const rules: readonly Rule[] = [
  parserRule(EMPTY_BLOCK),
  parserRule(UNFINISHED_DO),
  parserRule(UNEXPECTED_INDENT),
  parserRule(BAD_DEDENT),
  parserRule(ORPHAN_CLAUSE),
  misplacedStatement,
  parserRule(UNBALANCED_BRACKET),
  splitClauses,
  clauseArity,
  missingBinding,
  duplicate,
  parserRule(syntaxError),
];
