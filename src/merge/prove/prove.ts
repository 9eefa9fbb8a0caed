import type { Tree } from "../../syntax/tree";
import { type Conflict, isConflict, type Segment, taking } from "../../text/segments";
import { splitLines } from "../../text/source";
import { headline } from "../../verify/nesting";
import type { Levels } from "../../verify/severity";
import { type Verdict, verify } from "../../verify/verify";
import { mapVersions, SIDES, type Versions } from "../../versions";
import type { MergeInputs } from "../inputs";
import { choicesIn, type Part } from "../plan/plan";
import { realigned } from "../render/columns";
import { withConflicts } from "../render/conflicts";
import { Renderer } from "../render/renderer";
import { readsAsPlanned } from "./reads-as-planned";
import { findPlannedRepeat } from "./repeats";
import { findDoubledChange, findMiscount } from "./word-counts";
import { findWrittenRepeat } from "./written-repeats";

/** The text of a plan, which has passed every check. With conflicts, the verdict is on ours' way to settle them. */
export interface Draft {
  readonly segments: readonly Segment[];
  readonly verdict: Verdict;
}

/** Why there is no draft. It has no reasons if the text only failed to come out as planned. */
export interface Refusal {
  readonly reasons: readonly string[];
}

const NO_DRAFT: Refusal = { reasons: [] };

/** The values that a plan gives up on purpose, such as the lower of two versions. */
function overruledIn(part: Part): string {
  if (part.type === "branch") return part.parts.map(overruledIn).join("");
  return part.type === "copy" && part.overrules ? ` ${part.overrules.text} ${part.origins.base?.text}` : "";
}

/** Says what does not add up in a result, by its words and lines alone. */
function findDiscrepancy(trees: Versions<Tree>, plan: Part, result: Tree, isComplete: boolean): string | undefined {
  const sources = mapVersions(trees, ({ source }) => source);
  const doubled = findDoubledChange(sources, result.source);
  if (doubled) return `\`${doubled}\`, which both sides added, would be doubled`;
  const repeat = findWrittenRepeat(trees, result, isComplete);
  if (repeat) return `\`${headline(repeat)}\` would be there once too often`;
  return isComplete ? findMiscount(sources, result.source, overruledIn(plan)) : undefined;
}

/** Whether what stands under each side's label is lines that this side wrote, and taking theirs parses as ours does. */
function areFairChoices(inputs: MergeInputs, segments: readonly Segment[]): boolean {
  const bare = (line: string): string => line.trim().replace(/[,;]$/, "");
  const conflicts = segments.filter(isConflict);
  const isOwnCode = SIDES.every((side) => {
    const own = new Set(inputs.sources[side].lines.map(bare));
    return conflicts.every((conflict: Conflict) =>
      splitLines(conflict[side]).every((line) => own.has(bare(line)) || !line.trim()),
    );
  });
  const oldErrors = SIDES.reduce((sum, side) => sum + inputs.tree(side).errors.length, 0);
  return isOwnCode && inputs.parse(taking(segments, "theirs")).errors.length <= oldErrors;
}

function withColumnsKept({ comparison, parse }: MergeInputs, result: Tree): string {
  const aligned = realigned(comparison.trees, result);
  return aligned === result.source.text || parse(aligned).root.hash === result.root.hash ? aligned : result.source.text;
}

/**
 * Renders a plan over `trees`, and holds the text against the plan and against the three inputs. A text that is of no
 * use is dropped before that.
 */
export function renderAndProve(
  inputs: MergeInputs,
  trees: Versions<Tree>,
  plan: Part,
  levels: Levels,
  isOfUse: (segments: readonly Segment[]) => boolean = () => true,
): Draft | Refusal {
  if (plan.type === "choice") return NO_DRAFT;
  const rendering = new Renderer(trees, "ours").file(plan);
  const segments = withConflicts(trees, plan, rendering);
  if (!isOfUse(segments) || !readsAsPlanned(trees, plan, inputs.parse(rendering.text))) return NO_DRAFT;
  const repeat = findPlannedRepeat(trees.base, plan);
  if (repeat) return { reasons: [`both sides added \`${headline(repeat)}\`, at different places`] };

  const isComplete = !segments.some(isConflict);
  // That the lines happen to merge does not settle what the trees could not.
  if (isComplete && choicesIn([plan]).length > 0) return NO_DRAFT;
  const result = inputs.parse(taking(segments, "ours"));
  const discrepancy = findDiscrepancy(inputs.comparison.trees, plan, result, isComplete);
  if (discrepancy) return { reasons: [`with both changes, ${discrepancy}`] };

  const text = isComplete ? withColumnsKept(inputs, result) : result.source.text;
  const verdict = verify(inputs, text, levels, true);
  if (verdict.errors.length > 0)
    return { reasons: verdict.errors.map(({ message }) => `with both changes, ${message}`) };
  if (isComplete) return { segments: [text], verdict };
  return areFairChoices(inputs, segments) ? { segments, verdict } : NO_DRAFT;
}

export const isDraft = (attempt: Draft | Refusal | undefined): attempt is Draft =>
  attempt !== undefined && "segments" in attempt;
