import type { Span } from "../../../src/text/source";
import type { Tree } from "../../../src/syntax/tree";
import { syntaxError as commonRule } from "../../../src/verify/faults";
import type { Rule } from "../../../src/language/rule";
import { unexplainedErrors } from "../../common/parse-errors";
import { orphanClause } from "./orphan-clause";

/** Valid JavaScript and TypeScript that the grammars cannot read. */
const BEYOND_GRAMMAR = [
  /\bimport[ .](defer|source)\b/,
  /["'] (with|assert) \{/,
  /\bimport\(["'][^"']*["']\)\./,
  /\bexport type \*/,
  /\bexport default function \(/,
  /^\s*global \{/,
  /[<,] ?(in|out) [A-Z]/,
];

function isBeyondGrammar(error: Span, { source }: Tree): boolean {
  const start = Math.max(source.lineStart(source.lineAt(error.start)), error.start - 200);
  const line = source.text.slice(start, error.start + 200).split("\n", 1)[0]!;
  return BEYOND_GRAMMAR.some((pattern) => pattern.test(line));
}

export const syntaxError: Rule = {
  ...commonRule,
  check(tree) {
    if (tree.errors.length === 0) return [];
    const explained = orphanClause.check(tree).map((fault) => fault.block ?? fault);
    const faults = unexplainedErrors(tree, explained);
    // One such construct can throw the grammar off for many lines after it.
    const doubtful = /@(no)?flow\b/.test(tree.source.text) ? 0 : faults.findIndex((it) => isBeyondGrammar(it, tree));
    return faults.map((fault, index) => ({ ...fault, onlyFromMerge: doubtful >= 0 && index >= doubtful }));
  },
};
