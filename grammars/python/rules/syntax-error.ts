import type { Span } from "../../../src/text/source";
import type { Tree } from "../../../src/syntax/tree";
import { syntaxError as commonRule } from "../../../src/verify/faults";
import type { Fault, Rule } from "../../../src/language/rule";
import { unexplainedErrors } from "../../common/parse-errors";
import { faultAt, indexAt, outlineOf } from "./outline";

const HOLDS_STATEMENTS = /^(module|block|ERROR)$|_definition$|^(if|for|while|try|with|match)_statement$|_clause$/;

/** The grammar reads on over a line end wherever the statement cannot stop, as after `x =`. Python does not. */
function unfinishedStatements(tree: Tree): Fault[] {
  return outlineOf(tree)
    .statements.filter(({ end }) => {
      if (tree.source.text[end - 1] === ",") return false;
      const gap = tree.root.nodeAt(end);
      const around = gap.isToken ? gap.parent! : gap;
      return around.kind !== "block" && around.kind !== "decorator" && !HOLDS_STATEMENTS.test(around.kind);
    })
    .map((statement) => faultAt(statement, "this statement is not finished at the end of its line", statement));
}

/** After a fault in the blocks, the grammar may stumble anywhere in the same top-level statement. */
function reachOf(fault: Fault, tree: Tree): Span {
  const { statements } = outlineOf(tree);
  let top = statements[indexAt(statements, fault.start)]!;
  while (top.parent) top = top.parent;
  return { start: (top.previous ?? top).start, end: Math.max((top.next ?? top).bodyEnd, fault.block?.end ?? 0) };
}

/** Reports what does not parse and is not accounted for by one of `blockRules`. */
export function syntaxErrorBeside(blockRules: readonly Rule[]): Rule {
  return {
    ...commonRule,
    check(tree) {
      const errors = [...tree.errors, ...unfinishedStatements(tree)];
      if (errors.length === 0) return [];
      const explained = blockRules.flatMap((rule) => rule.check(tree)).map((fault) => reachOf(fault, tree));
      return unexplainedErrors(tree, explained, errors);
    },
  };
}
