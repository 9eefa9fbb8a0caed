import { toDiffResult } from "../../api/diff";
import type { ThreeWayDiff } from "../../api/diff-three";
import type { MergeResult } from "../../merge/result";
import type { Meeting, Touch } from "../../diff/meetings";
import { eachSide, SIDES } from "../../versions";
import { counted } from "../../text/counted";
import { findingText } from "../finding-text";
import { reasonsOf } from "../merge-text";
import type { Entry } from "./wording";

const CLOSENESS = { overlap: "the same place", adjacent: "neighbouring lines", definition: "one definition" };

function touchText({ from, to }: Touch): string {
  if (from === to) return from === 0 ? "added lines at the top" : `added lines after ${from}`;
  return to - from === 1 ? `changed line ${to}` : `changed lines ${from + 1}-${to}`;
}

function meetingText({ closeness, touches }: Meeting): string {
  const deeds = SIDES.map(
    (side) => `${side} ${touches.flatMap((t) => (t.side === side ? touchText(t) : [])).join(" and ")}`,
  );
  return `${touches[0]!.title || "(top level)"}, ${CLOSENESS[closeness]}: ${deeds.join("; ")}`;
}

function verdictOf({
  status,
  conflicts,
  findings,
  resolutions,
  refusals,
  suggestions,
  skipped,
}: MergeResult): string[] {
  const verdict = {
    clean: "Git merges this without a conflict.",
    resolved: "Git stops at a conflict, which offside resolves.",
    repaired: "Git merges this without a conflict but wrongly, and offside repairs it.",
    flagged: "Git merges this without a conflict but wrongly, and offside stops the merge.",
    conflict: `The merge stops, with ${counted(conflicts, "conflict")}.`,
  }[status];
  return [
    verdict,
    ...(skipped ? [`It was not verified: ${skipped.reason}.`] : []),
    ...findings.flatMap((finding) => findingText(finding).trimEnd().split("\n")),
    ...[
      ...resolutions,
      ...refusals,
      ...suggestions.map((note) => ({ ...note, message: `${note.message}; offside has a suggestion` })),
    ].map(({ line, message }) => `  ${line ? `line ${line}: ` : ""}${message}`),
  ];
}

export function threeWayEntries({ ours, theirs, meetings, merge, merged }: ThreeWayDiff): Entry[] {
  const places = meetings.length > 0 ? meetings.map(meetingText) : ["Nowhere: the sides changed different places."];
  return [
    { title: "What ours did", lines: [] },
    ours,
    { title: "What theirs did", lines: [] },
    theirs,
    { title: "Where they meet, in lines of the base", lines: places },
    { title: "What the merge gives", lines: verdictOf(merge) },
    merged,
  ];
}

export function threeWayJson(three: ThreeWayDiff): object {
  const { status, conflicts, findings, resolutions, suggestions, skipped } = three.merge;
  const meetings = three.meetings.map(({ closeness, touches }) => ({
    closeness,
    definition: touches[0]!.definition,
    ...eachSide((side) => touches.flatMap((t) => (t.side === side ? { line: t.from + 1, count: t.to - t.from } : []))),
  }));
  return {
    path: three.path,
    ...eachSide((side) => toDiffResult(three[side])),
    meetings,
    merge: { status, conflicts, findings, resolutions, refusals: reasonsOf(three.merge), suggestions, skipped },
    merged: toDiffResult(three.merged),
  };
}
