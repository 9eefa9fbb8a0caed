// The way of a merge, from git's text to the outcome.
import type { Certainties } from "../config/kinds";
import { ERROR_KIND } from "../syntax/node";
import type { MarkerOptions } from "../text/markers";
import { isConflict, type Segment, taking } from "../text/segments";
import { Provenance } from "../verify/provenance";
import type { Levels } from "../verify/severity";
import { findingsOf, verify } from "../verify/verify";
import { VERSIONS } from "../versions";
import { profileDoubts } from "./advice";
import type { MergeInputs } from "./inputs";
import { isSure, judge } from "./judge/judge";
import type { Step } from "./judge/step";
import { notesOnConflicts, type Remark, remarksOn, resolutionsIn } from "./notes";
import type { Part } from "./plan/plan";
import { planMerge } from "./plan/planning";
import { findMangledName } from "./prove/mangled-names";
import { type Draft, isDraft, type Refusal, renderAndProve } from "./prove/prove";
import { isNarrowerThanGit, type Marked, marked, markedInStyle } from "./render/marked";
import { flagFaults } from "./repair/flag";
import { repair } from "./repair/repair";
import type { MergeResult } from "./result";
import { passesScreen } from "./screen";

export interface MergeSettings {
  readonly path: string;
  readonly levels: Levels;
  readonly kinds: Certainties;
  /** False when git's result may be flagged but not changed. */
  readonly mayResolve: boolean;
  readonly markerSize: number;
  /** Called only when markers are written, as it may have to ask git. */
  readonly markers: () => MarkerOptions;
}

/** What differs from git's result. Without `text`, git's text stands. */
export interface Outcome extends Partial<
  Pick<MergeResult, "conflicts" | "findings" | "resolutions" | "refusals" | "suggestions">
> {
  readonly status: MergeResult["status"];
  readonly text?: string;
  readonly suggested?: Marked;
}

/** Verifies a text that git merged without a conflict, and repairs or flags what is wrong with it. */
export function reviewCleanMerge(inputs: MergeInputs, text: string, settings: MergeSettings): Outcome {
  const { path, levels } = settings;
  if (passesScreen(inputs, text)) return { status: "clean", findings: [] };
  const verdict = verify(inputs, text, levels);
  const findings = findingsOf(verdict, path);
  if (verdict.errors.length === 0) return { status: "clean", findings };

  const repairs = settings.mayResolve ? repair(inputs, verdict, levels) : undefined;
  if (repairs) {
    const resolutions = repairs.map(({ line, message }) => ({ line: line + 1, message }));
    return { status: "repaired", text: repairs.at(-1)!.text, findings, resolutions };
  }
  const segments = flagFaults(verdict, (choice) => verify(inputs, choice, levels).errors.length === 0);
  return { status: "flagged", ...marked(segments, inputs, settings.markers()), findings };
}

/** Merges the trees of a file in which git found conflicts. `text` is git's result. */
export function resolveConflicts(inputs: MergeInputs, text: string, settings: MergeSettings): Outcome {
  const { levels, kinds, markerSize } = settings;
  const hopeless = findMangledName(inputs.sources, inputs.parser.language) ?? findUnreadable(inputs);
  if (hopeless)
    return { status: "conflict", refusals: notesOnConflicts(inputs, text, markerSize, [{ message: hopeless }]) };

  const plan = planMerge(inputs.comparison, inputs.parse);
  const judgement = judge(inputs.comparison, plan, kinds);
  const isNarrower = (segments: readonly Segment[]): boolean =>
    segments.some(isConflict) && isNarrowerThanGit(segments, text, markerSize);
  const attempt = (root: Part, isOfUse: typeof isNarrower): Draft | Refusal =>
    renderAndProve(inputs, plan.comparison.trees, root, levels, isOfUse);
  const best = attempt(
    judgement.bold,
    (segments) => judgement.suggested.length > 0 || !segments.some(isConflict) || isNarrower(segments),
  );
  const doubts = isDraft(best) ? doubtsOn(inputs, best, kinds) : [];
  const isShown = judgement.suggested.length === 0 && doubts.length === 0;
  if (isDraft(best) && isShown && !best.segments.some(isConflict)) return resolved(best, judgement.sure, settings);

  // What is sure is resolved all the same, where that leaves less to a person than git does.
  const safe = judgement.suggested.length === 0 ? best : judgement.cautious && attempt(judgement.cautious, isNarrower);
  const isOfUse = isDraft(safe) && isNarrower(safe.segments) && doubtsOn(inputs, safe, kinds).length === 0;
  const partial = isOfUse ? markedInStyle(safe.segments, inputs, settings.markers()) : undefined;
  const notes = notesOnConflicts(inputs, partial?.text ?? text, markerSize, remarksOn(best, judgement, doubts));
  const suggestions = notes.filter(({ kind }) => kind);
  return {
    status: "conflict",
    ...partial,
    resolutions: partial
      ? resolutionsIn(new Provenance(inputs, inputs.texts.sourceOf(partial.text)), judgement.sure, markerSize)
      : [],
    refusals: notes.filter(({ kind }) => !kind),
    suggestions,
    ...(isDraft(best) &&
      suggestions.length > 0 && { suggested: markedInStyle(best.segments, inputs, settings.markers()) }),
  };
}

function resolved({ segments, verdict }: Draft, steps: readonly Step[], { path, markerSize }: MergeSettings): Outcome {
  const notes = resolutionsIn(verdict.provenance, steps, markerSize);
  const resolutions =
    notes.length > 0 ? notes : [{ message: "kept the changes of both sides", kind: steps[0]?.kind ?? "same-change" }];
  return {
    status: "resolved",
    text: taking(segments, "ours"),
    conflicts: 0,
    findings: findingsOf(verdict, path),
    resolutions,
  };
}

/** What the checks could neither show nor rule out. */
function doubtsOn(inputs: MergeInputs, draft: Draft, kinds: Certainties): Remark[] {
  const kind = "name-in-doubt" as const;
  const doubts = isSure(kind, inputs.parser.language, kinds) ? [] : draft.verdict.doubts;
  return [...doubts.map(({ message }) => ({ message, kind })), ...profileDoubts(inputs, draft, kinds)];
}

function findUnreadable({ comparison }: MergeInputs): string | undefined {
  const unread = VERSIONS.find((version) => comparison.trees[version].root.kind === ERROR_KIND);
  return unread && `the grammar cannot read the file as it is in ${unread}`;
}
