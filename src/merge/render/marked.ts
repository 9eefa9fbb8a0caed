import { type ConflictStyle, findConflicts, type MarkerOptions, narrowed, writeMarkers } from "../../text/markers";
import { isConflict, type Segment } from "../../text/segments";
import { splitLines } from "../../text/source";
import type { MergeInputs } from "../inputs";

/** A text, with markers if it has conflicts. */
export interface Marked {
  readonly text: string;
  readonly conflicts: number;
}

export function marked(segments: readonly Segment[], { sources }: MergeInputs, markers: MarkerOptions): Marked {
  const lineEnd = sources.ours.lines[0]?.endsWith("\r\n") ? "\r\n" : "\n";
  return { text: writeMarkers(segments, markers, lineEnd), conflicts: segments.filter(isConflict).length };
}

function inStyle(segments: readonly Segment[], style: ConflictStyle): Segment[] {
  return segments.flatMap((segment) => (isConflict(segment) ? narrowed(segment, style) : segment));
}

/** As `marked`, with each conflict as small as the style of the markers allows. */
export function markedInStyle(segments: readonly Segment[], inputs: MergeInputs, markers: MarkerOptions): Marked {
  return marked(inStyle(segments, markers.style), inputs, markers);
}

function disputedLines(segments: readonly Segment[]): number {
  return inStyle(segments, "merge")
    .filter(isConflict)
    .reduce((sum, { ours, theirs }) => sum + splitLines(ours).length + splitLines(theirs).length, 0);
}

export function isNarrowerThanGit(segments: readonly Segment[], gitText: string, markerSize: number): boolean {
  const byGit = findConflicts(gitText, markerSize).map(({ ours, theirs }) => ({ base: "", ours, theirs }));
  return disputedLines(segments) < disputedLines(byGit);
}
