import {
  isUnverified,
  type AuditResult,
  type GuardConflict,
  type GuardFinding,
  type GuardResult,
  type SkippedFile,
} from "../guard/result";
import { groupBy } from "../text/sequence";
import { counted } from "../text/counted";
import { findingText } from "./finding-text";
import { printable } from "./printable";

const NAMES_SHOWN = 5;

function text(lines: readonly string[]): string {
  return lines.map((line) => `${printable(line)}\n`).join("");
}

/** A finding with its repair. */
export function guardFindingText(finding: GuardFinding, withRepair = true): string {
  if (!withRepair || finding.repair === undefined) return findingText(finding);
  const hunks = finding.repair.trimEnd().split("\n");
  return findingText(finding) + text(["  offside would repair it:", ...hunks.map((line) => `    ${line}`)]);
}

export function conflictText({ kind, resolvable }: GuardConflict): string {
  return `conflict (${kind}); offside would ${resolvable ? "resolve it" : "leave it to you"}`;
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
    ...conflicts.map((conflict) => `${conflict.path}: ${conflictText(conflict)}`),
    ...skipped.map((file) => `${file.path}: ${skipText(file)}`),
  ];
  const sections = [
    text([`Merging ${head.name} (theirs) into ${base.name} (ours)`]),
    // A repair covers the whole file, so it is shown once.
    ...findings.map((finding, index) => guardFindingText(finding, findings[index + 1]?.path !== finding.path)),
    text(others),
    text([`${guardCounts(result)}.`, ...(findings.length > 0 ? [advice] : [])]),
  ];
  return sections.filter(Boolean).join("\n");
}

function someOf(names: readonly string[]): string {
  const unique = [...new Set(names)];
  const more = unique.length > NAMES_SHOWN ? ` and ${unique.length - NAMES_SHOWN} more (see --format json)` : "";
  return unique.slice(0, NAMES_SHOWN).join(", ") + more;
}

export function auditText({ merges, verified, findings, conflicts, skipped, skippedMerges }: AuditResult): string {
  const short = (commit: string): string => commit.slice(0, 10);
  const skips = [
    ...[...groupBy(skipped, skipText)].map(([why, files]) => {
      const names = files.map((file) => (isUnverified(file) ? `${short(file.commit)}:${file.path}` : file.path));
      return `${counted(files.length, "file")} ${why}: ${someOf(names)}`;
    }),
    ...[...groupBy(skippedMerges, ({ reason }) => reason)].map(([reason, all]) => {
      const names = all.map(({ commit }) => short(commit));
      return `${counted(all.length, "merge")} not replayed (${someOf(names)}): ${reason.replaceAll("\n", ". ")}`;
    }),
  ];
  const sections = [
    ...findings.map((finding) => {
      const fate = finding.committed ? "the fault was committed" : "the fault was mended before the commit";
      return text([`${short(finding.commit)} ${finding.subject}: ${fate}`]) + guardFindingText(finding);
    }),
    text(skips),
    text([
      `Replayed ${counted(merges, "merge")} and verified ${counted(verified, "cleanly merged file")}: ` +
        `${counted(findings.length, "finding")}, ${findings.filter(({ committed }) => committed).length} committed.`,
      `offside would have resolved ${conflicts.resolvable} of ${counted(conflicts.total, "conflicted file")}, ` +
        `${conflicts.asCommitted} of them exactly as committed.`,
    ]),
  ];
  return sections.filter(Boolean).join("\n");
}
