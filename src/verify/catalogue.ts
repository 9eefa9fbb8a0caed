import type { Language } from "../language/profile";
import { COMMON_RULES } from "./faults";
import { MEANING_RULES } from "./meaning/rules";
import type { RuleInfo } from "../language/rule";

export const RENESTED: RuleInfo = {
  id: "re-nested",
  family: "re-nested",
  description: "After the merge, code belongs to another parent than the side that wrote it gave it.",
};

export const JOINED: RuleInfo = {
  id: "joined",
  family: "joined",
  description: "After the merge, a statement or element continues the one above it.",
};

export const SPLIT: RuleInfo = {
  id: "split",
  family: "joined",
  description: "After the merge, part of a statement or element stands on its own.",
};

export const CONFLICT_MARKER: RuleInfo = {
  id: "conflict-marker",
  family: "malformed",
  description: "The markers of a merge conflict were left in the file.",
};

export const MISSING_MODULE: RuleInfo = {
  id: "missing-module",
  family: "name",
  description: "One side imports a module that the other moved or deleted.",
};

export const MISSING_EXPORT: RuleInfo = {
  id: "missing-export",
  family: "name",
  description: "One side uses a name of another module that the other renamed, moved or removed.",
};

export const IMPORTED_CALL_MISMATCH: RuleInfo = {
  id: "imported-call-mismatch",
  family: "name",
  description: "One side calls a function of another module whose parameters the other changed.",
};

/** Every rule of these languages, once for each id. */
export function ruleCatalogue(languages: readonly Language[]): RuleInfo[] {
  const rules = [
    ...COMMON_RULES,
    RENESTED,
    JOINED,
    SPLIT,
    CONFLICT_MARKER,
    ...MEANING_RULES,
    MISSING_MODULE,
    MISSING_EXPORT,
    IMPORTED_CALL_MISMATCH,
    ...languages.flatMap((l) => l.rules ?? []),
  ];
  return rules.filter((rule, index) => rules.findIndex(({ id }) => id === rule.id) === index);
}
