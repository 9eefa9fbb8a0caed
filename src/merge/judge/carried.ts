import type { Comparison } from "../../match/comparison";
import { isBranch } from "../../meaning/flow";
import { isUse, namesOf } from "../../meaning/names";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import type { Cluster } from "../../text/three-way";
import { otherSide } from "../../versions";
import type { Carried } from "../plan/carry-edits";
import { editsIn, holderOfChange, isBlock, isDefinition, linesOfNodes } from "./edits";
import { nameOf } from "./reasons";
import type { Step } from "./step";
import { Steps } from "./steps";

/** The innermost definition around a node that can be called by a name. */
function namedDefinitionOf(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  let isInDefinition = false;
  return node.ancestor(
    (above) => (isInDefinition ||= isDefinition(tree, above)) && tree.member(above).unique !== undefined,
  );
}

/** The name of the function that the code went to, if more than the code's old place calls it. */
function sharedDestination({ trees, matchings }: Comparison, { mover, rows }: Carried): string | undefined {
  const tree = trees[mover];
  const [from, to] = [namedDefinitionOf(trees.base, rows.base[0]!), namedDefinitionOf(tree, rows[mover][0]!)];
  const source = from && matchings[mover].partner(from);
  const isWholeDefinition = rows[mover].every((node) => !node.isElement || tree.member(node).section !== undefined);
  if (!to || isWholeDefinition || source === to || (from && !source)) return undefined;
  const name = tree.member(to).name!;
  const callers = namesOf(tree)
    .occurrences(name)
    .filter((use) => isUse(use) && !to.contains(use.token));
  return callers.length > 1 ? name : undefined;
}

function stepOf(comparison: Comparison, carried: Carried): Step {
  const { trees, matchings } = comparison;
  const { mover, rows } = carried;
  const editor = otherSide(mover);
  const [first, target] = [rows.base[0]!, rows[mover][0]!.parent!];
  const lines = linesOfNodes(first, rows.base.at(-1));
  const edits = editsIn(comparison, rows, editor);
  const what = nameOf(trees.base, edits.find(({ old }) => old[0])?.old[0] ?? first);
  const moved = `${editor} changed ${what}, which ${mover} moved`;
  if (edits.length === 0 || trees.base.language.isData) return { kind: "carried-edit", lines, message: moved };

  const destination = sharedDestination(comparison, carried);
  if (destination)
    return {
      kind: "shared-code",
      lines,
      message: `${moved} into \`${destination}\`, where other callers reach it too`,
    };
  const isInBlocks = edits.every(({ old, now, isInside }) => isInside && holderOfChange(trees.base, old[0]!, now[0]!));
  const areMembers = rows.base.every((node) => !node.isElement || trees.base.member(node).section !== undefined);
  if (!isBlock(trees.base, first.parent!) && !isInBlocks && !areMembers)
    return { kind: "one-statement", lines, message: `${editor} changed ${what}, which ${mover} rewrote around` };
  // A new condition around just the statement that was edited may well be a second fix for one fault.
  const isNewBranch = (node: SyntaxNode): boolean =>
    isBranch(trees[mover], node) && !isBranch(trees.base, first.parent!) && !matchings[mover].partner(node);
  const isGuarded =
    rows.base.filter((node) => node.isElement).length === 1 &&
    !isInBlocks &&
    [target, rows[mover][0]!].some(isNewBranch);
  return isGuarded
    ? {
        kind: "condition-and-branch",
        lines,
        message: `${editor} changed ${what}, which ${mover} put under a condition`,
      }
    : { kind: "carried-edit", lines, message: moved };
}

/** The steps of handing an edit over to moved code. They are in the texts by then, so none has a part of the plan. */
export function stepsOfCarried(carried: Carried, contests: readonly Cluster[]): Step[] {
  const { comparison, rows, merged } = carried;
  const inner = new Steps(comparison, contests);
  inner.row(rows, rows.base[0]!.parent!, merged);
  return [stepOf(comparison, carried), ...inner.found.map((step) => ({ ...step, part: undefined }))];
}
