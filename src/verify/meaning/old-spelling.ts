// A module or a member of another file may have been renamed. Only the sweep through its mentions shows that here.
import type { RuleFault } from "../../language/rule";
import type { SyntaxNode } from "../../syntax/node";
import { otherSide, type Side } from "../../versions";
import type { Origins } from "../origins";
import { UNBOUND_NAME } from "./rules";

/** One step of a qualified name or a path, such as `os.path` or `cli/pkg`. Steps overlap. */
const STEP = /(?<![\w$])(?=([a-z_$][\w$]*(?:[./\\]|::|->)[a-z_$][\w$]*))/gi;
const QUALIFIER = /[\w$./\\:>-]*$/;
/** A single edit may have had a reason of its own. */
const LEAST_SWEEP = 2;

const offsetIn = (line: string, step: string): number =>
  line.includes(step) ? ([...line.matchAll(STEP)].find((match) => match[1] === step)?.index ?? -1) : -1;

const isInComment = (node: SyntaxNode | undefined): boolean =>
  node !== undefined && (node.isComment || isInComment(node.parent));

/** Whether a side has no mention of a step left, because it spelt the lines that had one in another way. */
function wasSwept({ provenance: { inputs } }: Origins, side: Side, step: string): boolean {
  const { base, [side]: own } = inputs.sources;
  if (!base.text.includes(step) || own.lines.some((line) => offsetIn(line, step) >= 0)) return false;
  const written = inputs.toBase[side].hunks.flatMap(({ from, to }) =>
    own.lines.slice(from, to).map((line) => line.trim()),
  );
  const respelt = base.lines.filter((line) => {
    const at = offsetIn(line, step);
    if (at < 0) return false;
    const [before, after] = [line.slice(0, at).replace(QUALIFIER, "").trim(), line.slice(at + step.length).trim()];
    return /\w/.test(before + after) && written.some((now) => now.startsWith(before) && now.endsWith(after));
  });
  return respelt.length >= LEAST_SWEEP;
}

/** The first of a side's lines that spells a name as the base did, where the other side respelt every mention. */
export function checkOldSpelling(origins: Origins, side: Side, lines: Iterable<number>): RuleFault | undefined {
  const { source, root } = origins.merged;
  const other = otherSide(side);
  const seen = new Set<string>();
  for (const line of lines) {
    for (const { 1: step = "", index } of source.lines[line]!.matchAll(STEP)) {
      const start = source.lineStart(line) + index;
      if (seen.has(step) || isInComment(root.nodeAt(start))) continue;
      seen.add(step);
      origins.provenance.inputs.budget.checkTime();
      if (!wasSwept(origins, other, step)) continue;
      const message = `${side} writes \`${step}\`, which ${other} replaced wherever it stood`;
      return { rule: UNBOUND_NAME, start, end: start + step.length, message, isDoubt: true };
    }
  }
  return undefined;
}
