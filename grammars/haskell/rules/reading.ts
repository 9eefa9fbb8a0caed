import type { Tree } from "../../../src/syntax/tree";
import type { Fault, Rule, RuleFault, RuleInfo } from "../../../src/language/rule";
import { oncePerTree } from "../../common/analysis";
import { enables, tokenize } from "./parser/lexer";
import { readModule } from "./parser/module";
import { configurations, usesMacros } from "./parser/preprocessor";
import type { Group } from "./parser/reader";

interface Reading {
  readonly faults: readonly RuleFault[];
  readonly groups: readonly Group[];
}

// The grammar accepts broken layout and refuses some valid files, so the rules rest on a parser of their own.
const readingsOf = oncePerTree(({ source: { text } }): { readings: Reading[]; hasMacros: boolean } => {
  const tokens = tokenize(text);
  const extensions = {
    nondecreasingIndentation: enables(text, "NondecreasingIndentation") || enables(text, "Haskell98"),
    blockArguments: enables(text, "BlockArguments"),
  };
  return {
    readings: configurations(tokens).map((configured) => readModule(configured, extensions)),
    hasMacros: usesMacros(tokens) || /^\{%.*%\}/m.test(text),
  };
});

/** A fault is certain only when no preprocessor or template engine can make it go away. Otherwise a merge must be its cause. */
export function acrossReadings(tree: Tree, find: (reading: Reading) => readonly Fault[]): Fault[] {
  const { readings, hasMacros } = readingsOf(tree);
  const found = new Map<string, { fault: Fault; count: number }>();
  for (const fault of readings.flatMap(find)) {
    const key = `${fault.start} ${fault.message}`;
    found.set(key, { fault, count: (found.get(key)?.count ?? 0) + 1 });
  }
  return [...found.values()].map(({ fault, count }) =>
    count < readings.length || hasMacros ? { ...fault, onlyFromMerge: true } : fault,
  );
}

/** The rule that reports its share of what the parser found. */
export function parserRule(info: RuleInfo): Rule {
  return {
    ...info,
    check: (tree) => acrossReadings(tree, ({ faults }) => faults.filter(({ rule }) => rule.id === info.id)),
  };
}

export function inEachGroup(tree: Tree, find: (group: Group) => readonly Fault[]): Fault[] {
  return acrossReadings(tree, ({ groups }) => groups.flatMap(find));
}
