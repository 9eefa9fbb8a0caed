import {
  isUnverified,
  type GuardConflict,
  type GuardFinding,
  type GuardResult,
  type SkippedFile,
} from "../guard/result";
import type { Note } from "../merge/result";
import { counted } from "../text/counted";
import { findingText } from "./finding-text";
import { printable } from "./printable";

export function linesText(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** A finding with its repair. */
export function guardFindingText(finding: GuardFinding, withRepair = true): string {
  if (!withRepair || finding.repair === undefined) return findingText(finding);
  return findingText(finding) + patchText("offside would repair it:", finding.repair);
}

function patchText(title: string, patch: string): string {
  return linesText([
    `  ${title}`,
    ...patch
      .trimEnd()
      .split("\n")
      .map((line) => `    ${line}`),
  ]);
}

export function noteText({ line, message, kind }: Note): string {
  return `${line ? `line ${line}: ` : ""}${message}${kind ? ` [${kind}]` : ""}`;
}

export function conflictText({ kind, resolvable, suggested }: GuardConflict): string {
  const deed = resolvable ? "resolve it" : suggested ? "suggest a resolution" : "leave it to you";
  return `conflict (${kind}); offside would ${deed}`;
}

/** Why each conflict is left, with what offside suggests. */
export function conflictDetails({ reasons, suggestions, patch }: GuardConflict): string {
  const notes = [...reasons, ...suggestions].sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const suggestion = suggestions.length > 0 && patch ? patchText("offside would suggest:", patch) : "";
  return linesText(notes.map((note) => `  ${noteText(note)}`)) + suggestion;
}

export function skipText(file: SkippedFile): string {
  return `${isUnverified(file) ? "not verified" : "skipped"}: ${file.reason}`;
}

export function guardCounts({ base, head, verified, findings, conflicts, skipped }: GuardResult): string {
  if (base.commit === head.commit && verified.length + findings.length + skipped.length === 0) {
    return "The base and the head are the same commit, so there was nothing to verify";
  }
  const unverified = skipped.filter(isUnverified).length;
  return [
    `${counted(verified.length, "file")} verified`,
    counted(findings.length, "finding"),
    counted(conflicts.length, "conflict"),
    `${skipped.length - unverified} skipped`,
    `${unverified} not verified`,
  ].join(", ");
}

export const GUARD_ADVICE = "Merge the base into the branch, mend these places, and push.";

export function guardText(result: GuardResult, advice = GUARD_ADVICE): string {
  const { base, head, findings, conflicts, skipped } = result;
  const others = [
    ...conflicts.map(
      (conflict) => linesText([`${conflict.path}: ${conflictText(conflict)}`]) + conflictDetails(conflict),
    ),
    ...skipped.map((file) => linesText([`${file.path}: ${skipText(file)}`])),
  ];
  const sections = [
    linesText([`Merging ${head.name} (theirs) into ${base.name} (ours)`]),
    // A repair covers the whole file, so it is shown once.
    ...findings.map((finding, index) => guardFindingText(finding, findings[index + 1]?.path !== finding.path)),
    others.join(""),
    linesText([`${guardCounts(result)}.`, ...(findings.length > 0 ? [advice] : [])]),
  ];
  return sections.filter(Boolean).join("\n");
}
