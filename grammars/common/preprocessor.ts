// `#if` as the grammars of C, C++ and C# read it: a node that holds its branch, and the next branch as `alternative`.
import type { Gap } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { groupingAfter, type Reshape } from "./reshape";
import { breaksLine } from "./space";

const BRANCHES = ["preproc_if", "preproc_ifdef", "preproc_elif", "preproc_elifdef", "preproc_else"];

const groupBranch = groupingAfter(
  "preproc_body",
  ({ field, kind }) => field === "condition" || field === "name" || kind === "#else",
  ({ field, kind }) => field === "alternative" || kind === "#endif",
);

/** Makes each branch a list of its own, `preproc_body`, so that one name in two branches is no duplicate. */
export function branchLists(prepare: Reshape = (children) => children): Record<string, Reshape> {
  return Object.fromEntries(BRANCHES.map((kind) => [kind, (children) => groupBranch(prepare(children))]));
}

/** The list that the elements of `list` stand in once the preprocessor has run. */
export function listAround(list: SyntaxNode): SyntaxNode {
  return list.kind === "preproc_body" ? list.ancestor(({ kind }) => !kind.startsWith("preproc_"))! : list;
}

/** A directive takes a line of its own, though the grammars do not insist. */
export function boundsDirective(gap: Gap): boolean {
  const { before, after } = gap;
  if (after.isComment || before.isComment || breaksLine(gap)) return false;
  const endsDirective = before.parent!.kind.startsWith("preproc_") && before.parent!.end === before.end;
  return (
    (!after.named && after.kind.startsWith("#")) ||
    (endsDirective && !before.parent!.parent!.kind.startsWith("preproc_"))
  );
}
