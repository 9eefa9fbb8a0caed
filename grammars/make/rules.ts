import type { Tree } from "../../src/syntax/tree";
import { duplicate } from "../../src/verify/duplicates";
import type { Fault, Rule } from "../../src/language/rule";
import { oncePerTree } from "../common/analysis";
import { MISPLACED_STATEMENT, MIXED_INDENTATION, ORPHAN_CLAUSE, UNBALANCED_BRACKET } from "../common/rules";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { type Line, linesOf } from "./lines";

const lines = oncePerTree((tree) => linesOf(tree.source.text));

const at = ({ start, end }: Line, message: string): Fault => ({ start, end, message });

function strays(tree: Tree, test: (line: Line) => boolean, message: string): Fault[] {
  return lines(tree).flatMap((line) => (line.kind === "stray" && test(line) ? at(line, message) : []));
}

const hasTab = ({ plain }: Line): boolean => plain.startsWith("\t");
const hasSpacesForTab = ({ plain, rule }: Line): boolean => rule !== undefined && plain.startsWith(" ");

function unbalancedConditionals(tree: Tree): Fault[] {
  const [open, faults]: [Line[], Fault[]] = [[], []];
  for (const line of lines(tree)) {
    if (line.kind === "if") open.push(line);
    else if (line.kind !== "else" && line.kind !== "endif") continue;
    else if (open.length === 0) faults.push(at(line, `this \`${line.kind}\` belongs to no conditional`));
    else if (line.kind === "endif") open.pop();
  }
  return [...faults, ...open.map((line) => at(line, "this conditional has no `endif`"))];
}

/** The targets that may have only one recipe: not patterns, nor those of a `::` rule. */
function soleTargets(rule: Line, text: string): string[] {
  const colon = rule.plain.indexOf(":");
  if (rule.plain[colon + 1] === ":") return [];
  return [...rule.plain.slice(0, colon).matchAll(/[^\s\\&]+/g)]
    .map(({ index, 0: word }) => text.slice(rule.start + index, rule.start + index + word.length))
    .filter((target) => !target.includes("%"));
}

function secondRecipes(tree: Tree): Fault[] {
  const ends = new Map<Line, number>();
  for (const line of lines(tree)) {
    if (line.kind === "recipe") ends.set(line.rule!, line.end);
    else if (line.kind === "rule" && /^[^=]*;/.test(line.plain)) ends.set(line, line.end);
  }
  const seen = new Map<string, Fault>();
  return [...ends].flatMap(([rule, end]) => {
    const faults = soleTargets(rule, tree.source.text).flatMap((target) => {
      const [key, message] = [`${target} ${rule.branch}`, `the target \`${target}\` is given two recipes`];
      const [related, fault] = [seen.get(key), { start: rule.start, end, message }];
      if (!related) seen.set(key, fault);
      // A variable may have another value at the second rule.
      return related && related.start !== rule.start ? { ...fault, related, onlyFromMerge: target.includes("$") } : [];
    });
    return faults.slice(0, 1);
  });
}

function duplicates(tree: Tree): Fault[] {
  const variables = duplicate.check(tree).filter(({ start }) => tree.root.nodeAt(start).parent?.kind !== "targets");
  return [...secondRecipes(tree), ...variables];
}

export const rules: readonly Rule[] = [
  { ...ORPHAN_CLAUSE, check: (tree) => strays(tree, hasTab, "this recipe line belongs to no rule") },
  {
    ...MIXED_INDENTATION,
    check: (tree) => strays(tree, hasSpacesForTab, "this recipe line starts with spaces, where make needs a tab"),
  },
  {
    ...MISPLACED_STATEMENT,
    check: (tree) =>
      strays(
        tree,
        (line) => !hasTab(line) && !hasSpacesForTab(line),
        "this line is no rule, assignment or directive, and does not continue the line above",
      ),
  },
  { ...UNBALANCED_BRACKET, check: unbalancedConditionals },
  { ...duplicate, check: duplicates },
  syntaxErrorFromMerge,
];
