// The way of a merge, from git's text to the outcome.
import type { Certainties } from "../config/kinds";
import { ERROR_KIND } from "../syntax/node";
import type { MarkerOptions } from "../text/markers";
import { isConflict, taking } from "../text/segments";
import { Provenance } from "../verify/provenance";
import type { Levels } from "../verify/severity";
import { findingsOf, verify } from "../verify/verify";
import { VERSIONS } from "../versions";
import { profileDoubts } from "./advice";
import type { MergeInputs } from "./inputs";
import { isSure, judge } from "./judge/judge";
import { notesOnConflicts, type Remark, resolutionsIn } from "./notes";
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
  const { path, levels, kinds, markerSize } = settings;
  const { language } = inputs.parser;
  const hopeless = findMangledName(inputs.sources, language) ?? findUnreadable(inputs);
  if (hopeless)
    return { status: "conflict", refusals: notesOnConflicts(inputs, text, markerSize, [{ message: hopeless }]) };

  const plan = planMerge(inputs.comparison, inputs.parse);
  const { sure, suggested, left, cautious, bold } = judge(inputs.comparison, plan, kinds);
  const attempt = (root: typeof bold): Draft | Refusal => renderAndProve(inputs, plan.comparison.trees, root, levels);
  const doubtsOf = ({ verdict }: Draft): Remark[] =>
    isSure("name-in-doubt", language, kinds)
      ? []
      : verdict.doubts.map(({ message }) => ({ message, kind: "name-in-doubt" }));
  const best = attempt(bold);
  const offered: Remark[] = isDraft(best)
    ? [...suggested, ...doubtsOf(best), ...profileDoubts(inputs, best, kinds)]
    : [];

  if (isDraft(best) && offered.length === 0 && !best.segments.some(isConflict)) {
    const notes = resolutionsIn(best.verdict.provenance, sure, markerSize);
    const resolutions =
      notes.length > 0 ? notes : [{ message: "kept the changes of both sides", kind: sure[0]?.kind ?? "same-change" }];
    return {
      status: "resolved",
      text: taking(best.segments, "ours"),
      conflicts: 0,
      findings: findingsOf(best.verdict, path),
      resolutions,
    };
  }

  // What is sure is resolved all the same, where that leaves less to a person than git does.
  const safe = suggested.length === 0 ? best : cautious && attempt(cautious);
  const isOfUse =
    isDraft(safe) &&
    safe.segments.some(isConflict) &&
    doubtsOf(safe).length === 0 &&
    isNarrowerThanGit(safe.segments, text, markerSize);
  const partial = isOfUse ? markedInStyle(safe.segments, inputs, settings.markers()) : undefined;
  const remarks = isDraft(best) ? [...left, ...offered] : withoutSuggestions(best, [...left, ...suggested]);
  const notes = notesOnConflicts(inputs, partial?.text ?? text, markerSize, remarks);
  const suggestions = notes.filter(({ kind }) => kind);
  return {
    status: "conflict",
    ...partial,
    resolutions: partial
      ? resolutionsIn(new Provenance(inputs, inputs.texts.sourceOf(partial.text)), sure, markerSize)
      : [],
    refusals: notes.filter(({ kind }) => !kind),
    suggestions,
    ...(isDraft(best) &&
      suggestions.length > 0 && { suggested: markedInStyle(best.segments, inputs, settings.markers()) }),
  };
}

function findUnreadable({ comparison }: MergeInputs): string | undefined {
  const unread = VERSIONS.find((version) => comparison.trees[version].root.kind === ERROR_KIND);
  return unread && `the grammar cannot read the file as it is in ${unread}`;
}

/** Nothing is suggested that did not verify. */
function withoutSuggestions({ reasons }: Refusal, remarks: readonly Remark[]): Remark[] {
  return [
    ...reasons.slice(0, 1).map((message) => ({ message })),
    ...remarks.map(({ lines, message }) => ({ lines, message })),
  ];
}
