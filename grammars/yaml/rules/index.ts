import { syntaxError } from "../../../src/verify/faults";
import type { Rule } from "../../../src/language/rule";
import { ruleFrom } from "../../common/analysis";
import { BAD_DEDENT, MIXED_INDENTATION, UNBALANCED_BRACKET, UNEXPECTED_INDENT } from "../../common/rules";
import { MIXED_COLLECTION } from "./blocks";
import { duplicate } from "./duplicate";
import { missingAnchor } from "./missing-anchor";
import { readingOf } from "./reading";

export const rules: readonly Rule[] = [
  ruleFrom(MIXED_INDENTATION, readingOf),
  ruleFrom(UNEXPECTED_INDENT, readingOf),
  ruleFrom(BAD_DEDENT, readingOf),
  ruleFrom(MIXED_COLLECTION, readingOf),
  ruleFrom(UNBALANCED_BRACKET, readingOf),
  missingAnchor,
  duplicate,
  ruleFrom(syntaxError, readingOf),
];
