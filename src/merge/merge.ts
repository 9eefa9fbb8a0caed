import { Source, splitLines } from "../text/source";
import type { MergeInputs } from "./inputs";
import { Provenance } from "../verify/provenance";
import { passesScreen } from "./screen";
import type { Levels } from "../verify/severity";
import { findingsOf, type Verdict, verify } from "../verify/verify";
import { SIDES } from "../versions";
import type { MergeResult, Note } from "./result";
import { flagFaults } from "./repair/flag";
import { findMangledName } from "./prove/mangled-names";
import { type ConflictStyle, findConflicts, type MarkerOptions, narrowed, writeMarkers } from "../text/markers";
import { type Repair, repairsFor } from "./repair/repair";
import { isConflict, type Segment, taking } from "../text/segments";
import { mergeTrees } from "./tree-merge";

export interface MergeSettings {
  readonly path: string;
  readonly levels: Levels;
  /** False when git's result may be flagged but not changed. */
  readonly mayResolve: boolean;
  readonly markerSize: number;
  /** Called only when markers are written, as it may have to ask git. */
  readonly markers: () => MarkerOptions;
}

/** What differs from git's result. Without `text`, git's text stands. */
export type Outcome = Pick<MergeResult, "status"> &
  Partial<Pick<MergeResult, "conflicts" | "findings" | "resolutions" | "refusals">> & { readonly text?: string };

/** More faults than this are not the stray kind that a repair is for. */
const MAX_REPAIRS = 20;

function marked(
  segments: readonly Segment[],
  { sources }: MergeInputs,
  markers: MarkerOptions,
): { text: string; conflicts: number } {
  const lineEnd = sources.ours.lines[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  return { text: writeMarkers(segments, markers, lineEnd), conflicts: segments.filter(isConflict).length };
}

function repaired(inputs: MergeInputs, first: Verdict, levels: Levels): Repair[] | undefined {
  const repairs: Repair[] = [];
  for (let verdict = first; verdict.errors.length > 0;) {
    const before = verdict;
    for (const repair of repairs.length < MAX_REPAIRS ? repairsFor(before) : []) {
      const after = verify(inputs, repair.text, levels);
      if (after.errors.length >= before.errors.length) continue;
      repairs.push(repair);
      verdict = after;
      break;
    }
    if (verdict === before) return undefined;
  }
  return repairs;
}

/** Verifies a text that git merged without a conflict, and repairs or flags what is wrong with it. */
export function reviewCleanMerge(inputs: MergeInputs, text: string, settings: MergeSettings): Outcome {
  const { path, levels } = settings;
  if (passesScreen(inputs, text)) return { status: "clean", findings: [] };
  const verdict = verify(inputs, text, levels);
  const findings = findingsOf(verdict, path);
  if (verdict.errors.length === 0) return { status: "clean", findings };

  const repairs = settings.mayResolve ? repaired(inputs, verdict, levels) : undefined;
  if (repairs) {
    const resolutions = repairs.map(({ line, message }) => ({ line: line + 1, message }));
    return { status: "repaired", text: repairs.at(-1)!.text, findings, resolutions };
  }
  const segments = flagFaults(verdict, (choice) => verify(inputs, choice, levels).errors.length === 0);
  return { status: "flagged", ...marked(segments, inputs, settings.markers()), findings };
}

/** One note for each place that the sides changed differently and that is free of markers. */
function resolutionsIn(provenance: Provenance, markerSize: number): Note[] {
  const conflicts = findConflicts(provenance.merged.text, markerSize);
  return provenance.regions
    .filter((region) => region.changedBy.length === 2 && !provenance.isSameOnBothSides(region))
    .filter(({ merged }) => !conflicts.some(({ line, endLine }) => line < merged.to && endLine >= merged.from))
    .map((region) => ({
      line: Math.min(region.merged.from + 1, provenance.merged.lines.length),
      message: `${SIDES.map((side) => provenance.describe(region, side)).join(", ")}; kept both changes`,
    }));
}

function disputedLines(segments: readonly Segment[]): number {
  return segments
    .filter(isConflict)
    .reduce((sum, { ours, theirs }) => sum + splitLines(ours).length + splitLines(theirs).length, 0);
}

/** Merges the trees of a file in which git found conflicts. `text` is git's result. */
export function resolveConflicts(inputs: MergeInputs, text: string, settings: MergeSettings): Outcome {
  const { path, levels, markerSize } = settings;
  const mangled = findMangledName(inputs.sources, inputs.parser.language);
  if (mangled) return { status: "conflict", refusals: [{ message: mangled }] };
  const merged = mergeTrees(inputs.comparison, inputs.parse);
  const unchanged: Outcome = { status: "conflict", refusals: merged.refusals.map((message) => ({ message })) };
  if (!merged.segments) return unchanged;

  if (!merged.segments.some(isConflict)) {
    const result = taking(merged.segments, "ours");
    const verdict = passesScreen(inputs, result, true) ? undefined : verify(inputs, result, levels, true);
    if (verdict && verdict.errors.length > 0) {
      return {
        status: "conflict",
        refusals: verdict.errors.map(({ message }) => ({ message: `with both changes, ${message}` })),
      };
    }
    const notes = resolutionsIn(
      verdict?.provenance ?? new Provenance(inputs, inputs.texts.sourceOf(result)),
      markerSize,
    );
    const resolutions = notes.length > 0 ? notes : [{ message: "kept the changes of both sides" }];
    const findings = verdict ? findingsOf(verdict, path) : [];
    return { status: "resolved", text: result, conflicts: 0, findings, resolutions };
  }

  const { segments: whole } = merged;
  const inStyle = (style: ConflictStyle): Segment[] =>
    whole.flatMap((segment) => (isConflict(segment) ? narrowed(segment, style) : segment));
  const byGit = findConflicts(text, markerSize).flatMap(({ ours, theirs }) =>
    narrowed({ base: "", ours, theirs }, "merge"),
  );
  if (disputedLines(inStyle("merge")) >= disputedLines(byGit)) return unchanged;
  const asOurs = taking(whole, "ours");
  if (!passesScreen(inputs, asOurs, true) && verify(inputs, asOurs, levels, true).errors.length > 0) return unchanged;
  // Whoever takes theirs in every conflict must get text that parses, too.
  const oldErrors = SIDES.reduce((sum, side) => sum + inputs.tree(side).errors.length, 0);
  if (inputs.parse(taking(whole, "theirs")).errors.length > oldErrors) return unchanged;
  const markers = settings.markers();
  const partial = marked(inStyle(markers.style), inputs, markers);
  return {
    ...unchanged,
    ...partial,
    resolutions: resolutionsIn(new Provenance(inputs, new Source(partial.text)), markerSize),
  };
}
