import { Comparison } from "../match/comparison";
import type { Range } from "../text/three-way";
import { ERROR_KIND } from "../syntax/node";
import { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import { headline } from "../verify/nesting";
import { eachVersion, mapVersions, SIDES, VERSIONS, type Versions } from "../versions";
import { findDoubledChange, findMiscount, findRetiredName } from "./prove/word-counts";
import { carryEdits } from "./plan/carry-edits";
import { realigned } from "./render/columns";
import { readsAsPlanned } from "./prove/reads-as-planned";
import { type Choice, choicesIn, type Part, type Planned } from "./plan/plan";
import { Planner } from "./plan/planner";
import { Renderer } from "./render/renderer";
import { findPlannedRepeat } from "./prove/repeats";
import { isConflict, mergeLines, type Segment, taking } from "../text/segments";
import { findStaleName } from "./prove/stale-names";
import { findWrittenRepeat } from "./prove/written-repeats";

export interface TreeMerge {
  /** Absent when the trees gave nothing that can be trusted. */
  readonly segments?: Segment[];
  /** Why something was left in conflict although its text would merge. */
  readonly refusals: string[];
}

function planWith(planner: Planner): Part {
  return planner.merge(mapVersions(planner.comparison.trees, (tree) => tree.root));
}

function withEditsCarried(comparison: Comparison, parse: (text: string) => Tree): Comparison {
  for (const mover of SIDES) {
    const texts = carryEdits(comparison, mover);
    if (!texts) continue;
    const { trees, budget } = comparison;
    const carried = { base: trees.base, ours: parse(texts.ours), theirs: parse(texts.theirs) };
    if (SIDES.every((side) => carried[side].errors.length <= trees[side].errors.length))
      comparison = new Comparison(carried, budget);
  }
  return comparison;
}

/** Edits follow moved code before any reformat is given up, as a reformat may be able to follow too. */
function planMerge(original: Comparison, parse: (text: string) => Tree): { trees: Versions<Tree>; plan: Part } {
  const plain = planWith(new Planner(original, false));
  if (choicesIn([plain]).length === 0) return { trees: original.trees, plan: plain };
  const comparison = withEditsCarried(original, parse);
  return { trees: comparison.trees, plan: planWith(new Planner(comparison)) };
}

/** Renders the plan once for each version; where the renderings disagree by lines, there is a conflict. */
function conflictsOf(trees: Versions<Tree>, plan: Planned, choices: readonly Choice[], ours: Renderer): Segment[] {
  const renderings = eachVersion((version) => (version === "ours" ? ours : new Renderer(trees, version).file(plan)));
  const sources = mapVersions(renderings, ({ text }) => new Source(text));
  const firm = SIDES.flatMap((side) =>
    choices.flatMap((choice) => {
      const span = choice.reason ? renderings[side].chosen.get(choice) : undefined;
      return span ? { side, first: sources[side].lineAt(span.start), last: sources[side].lastLineOf(span) } : [];
    }),
  );
  const mustConflict = (ranges: Versions<Range>): boolean =>
    firm.some(({ side, first, last }) => ranges[side].from <= last && first < ranges[side].to);
  return mergeLines(
    mapVersions(sources, ({ lines }) => lines),
    mustConflict,
  );
}

/** Says what does not add up in a result. One with conflicts is given as ours would settle them. */
function findDiscrepancy(trees: Versions<Tree>, result: Tree, isComplete: boolean): string | undefined {
  const sources = mapVersions(trees, ({ source }) => source);
  const doubled = findDoubledChange(sources, result.source);
  if (doubled) return `\`${doubled}\`, which both sides added, would be doubled`;
  const repeat = findWrittenRepeat(trees, result, isComplete);
  if (repeat) return `\`${headline(repeat)}\` would be there once too often`;
  if (!isComplete) return undefined;
  const retired = findRetiredName(sources, result);
  return retired
    ? `\`${retired}\`, which one side replaced throughout, would be used again`
    : findMiscount(sources, result.source);
}

/** Merges three trees into text, with conflicts on whole lines where they cannot be merged. */
export function mergeTrees(original: Comparison, parse: (text: string) => Tree): TreeMerge {
  const unread = VERSIONS.find((version) => original.trees[version].root.kind === ERROR_KIND);
  if (unread) return { refusals: [`the grammar cannot read the file as it is in ${unread}`] };
  const staleName = findStaleName(original);
  if (staleName) return { refusals: [staleName] };

  const { trees, plan } = planMerge(original, parse);
  if (plan.type === "choice") return { refusals: [] };
  const choices = choicesIn([plan]);
  const rendering = new Renderer(trees, "ours").file(plan);
  const { text, hadSpacingClash } = rendering;
  if (!readsAsPlanned(trees, plan, parse(text))) return { refusals: [] };
  const repeat = findPlannedRepeat(trees.base, plan);
  if (repeat) return { refusals: [`both sides added \`${headline(repeat)}\`, at different places`] };

  const segments = choices.length > 0 || hadSpacingClash ? conflictsOf(trees, plan, choices, rendering) : [text];
  const isComplete = !segments.some(isConflict);
  // That the lines happen to merge does not settle what the trees could not.
  if (choices.length > 0 && isComplete) return { refusals: [] };
  const result = parse(taking(segments, "ours"));
  const discrepancy = findDiscrepancy(original.trees, result, isComplete);
  if (discrepancy) return { refusals: [`with both changes, ${discrepancy}`] };
  if (!isComplete) return { segments, refusals: [...new Set(choices.flatMap(({ reason }) => reason ?? []))] };

  const aligned = realigned(original.trees, result);
  const isSameTree = aligned === result.source.text || parse(aligned).root.hash === result.root.hash;
  return { segments: [isSameTree ? aligned : result.source.text], refusals: [] };
}
