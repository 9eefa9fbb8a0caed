// Ties what was decided about lines of the base to the lines of a result.
import type { Kind } from "../config/kinds";
import { findConflicts } from "../text/markers";
import { Source } from "../text/source";
import type { Range } from "../text/three-way";
import { LineMap } from "../verify/line-map";
import type { Provenance } from "../verify/provenance";
import { SIDES } from "../versions";
import type { MergeInputs } from "./inputs";
import { meet } from "./judge/contests";
import type { Judgement } from "./judge/judge";
import type { Step } from "./judge/step";
import { type Draft, isDraft, type Refusal } from "./prove/prove";
import type { Note } from "./result";

/** A remark on some lines of the base, or on all of the file. */
export interface Remark {
  readonly lines?: Range | undefined;
  readonly message: string;
  readonly kind?: Kind;
}

const NO_REMARK: Remark = { message: "both changed these lines" };

/** One note for each place that the sides changed differently and that is free of markers. */
export function resolutionsIn(provenance: Provenance, steps: readonly Step[], markerSize: number): Note[] {
  const conflicts = findConflicts(provenance.merged.text, markerSize);
  return provenance.regions
    .filter((region) => region.changedBy.length === 2 && !provenance.isSameOnBothSides(region))
    .filter(({ merged }) => !conflicts.some(({ line, endLine }) => line < merged.to && endLine >= merged.from))
    .map((region) => ({
      line: Math.min(region.merged.from + 1, provenance.merged.lines.length),
      message: `${SIDES.map((side) => provenance.describe(region, side)).join(", ")}; kept both changes`,
      // Without a step, no change of code by one side met another by the other.
      kind: steps.find(({ lines }) => meet(lines, region.ranges.base))?.kind ?? "reformat",
    }));
}

/** All that can be said of the conflicts that stay. Only a remark with a kind stands for a suggestion. */
export function remarksOn(
  best: Draft | Refusal,
  { left, suggested, sure }: Judgement,
  doubts: readonly Remark[],
): Remark[] {
  const waiting = sure.map(({ lines, kind, message }) => ({
    lines,
    kind,
    message: `${message}, which merges only along with the rest of the file`,
  }));
  const plain = ({ lines, message }: Remark): Remark => ({ lines, message });
  if (!isDraft(best))
    return [
      ...best.reasons.slice(0, 1).map((message) => ({ message })),
      ...[...left, ...suggested, ...waiting].map(plain),
    ];
  const offered = [...suggested, ...doubts];
  return [...left, ...offered, ...(offered.length > 0 ? waiting : waiting.map(plain))];
}

/** A note for each conflict of a text, from the first of the nearest remarks. */
export function notesOnConflicts(
  inputs: MergeInputs,
  text: string,
  markerSize: number,
  remarks: readonly Remark[],
): Note[] {
  const toBase = new LineMap(new Source(text).lines, inputs.sources.base.lines, inputs.parser.language);
  return findConflicts(text, markerSize).map(({ line, endLine }) => {
    const place = toBase.project(line, endLine);
    const distance = ({ lines = place }: Remark): number => Math.max(0, lines.from - place.to, place.from - lines.to);
    const nearest = remarks.reduce(
      (best, next) => (distance(next) < distance(best) ? next : best),
      remarks[0] ?? NO_REMARK,
    );
    return { line: line + 1, message: nearest.message, ...(nearest.kind && { kind: nearest.kind }) };
  });
}
