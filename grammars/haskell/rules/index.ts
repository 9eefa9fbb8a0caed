import type { Rule } from "../../../src/verify/rule";

export const rules: readonly Rule[] = [];
