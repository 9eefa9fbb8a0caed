import { type AuditFile, type AuditFinding, type AuditResult, isUnverified } from "../guard/result";
import { counted } from "../text/counted";
import { groupBy } from "../text/sequence";
import { guardFindingText, linesText, skipText } from "./guard-text";

const NAMES_SHOWN = 5;

const OUTCOME_TITLES: Readonly<Record<AuditFile["outcome"], string>> = {
  flagged: "Flagged",
  repaired: "Repaired",
  resolved: "Resolved",
  suggested: "Suggested",
  left: "Left in conflict",
};

export const short = (commit: string): string => commit.slice(0, 10);

function someOf(names: readonly string[]): string {
  const unique = [...new Set(names)];
  const more = unique.length > NAMES_SHOWN ? ` and ${unique.length - NAMES_SHOWN} more (see --format json)` : "";
  return unique.slice(0, NAMES_SHOWN).join(", ") + more;
}

/** What was passed over, a line for each reason. */
export function auditSkips({ skipped, skippedMerges }: AuditResult): string[] {
  return [
    ...[...groupBy(skipped, skipText)].map(([why, files]) => {
      const names = files.map((file) => (isUnverified(file) ? `${short(file.commit)}:${file.path}` : file.path));
      return `${counted(files.length, "file")} ${why}: ${someOf(names)}`;
    }),
    ...[...groupBy(skippedMerges, ({ reason }) => reason)].map(([reason, all]) => {
      const names = all.map(({ commit }) => short(commit));
      return `${counted(all.length, "merge")} not replayed (${someOf(names)}): ${reason.replaceAll("\n", ". ")}`;
    }),
  ];
}

export function auditCounts({ merges, verified, findings, conflicts }: AuditResult): string[] {
  const more = conflicts.suggested > 0 ? `, and suggested a resolution for ${conflicts.suggested} more` : "";
  return [
    `Replayed ${counted(merges, "merge")} and verified ${counted(verified, "cleanly merged file")}: ` +
      `${counted(findings.length, "finding")}, ${findings.filter(({ committed }) => committed).length} committed.`,
    `offside would have resolved ${conflicts.resolvable} of ${counted(conflicts.total, "conflicted file")}, ` +
      `${conflicts.asCommitted} of them exactly as committed${more}.`,
  ];
}

export const fateOf = ({ committed }: AuditFinding): string =>
  committed ? "the fault was committed" : "the fault was mended before the commit";

export function likenessOf({ asCommitted }: AuditFile): string | undefined {
  return asCommitted === undefined ? undefined : asCommitted ? "as committed" : "the commit differs";
}

/** The files of each outcome that has any. */
export function byOutcome(
  files: readonly AuditFile[],
): { outcome: AuditFile["outcome"]; title: string; files: AuditFile[] }[] {
  return (Object.keys(OUTCOME_TITLES) as AuditFile["outcome"][]).flatMap((outcome) => {
    const own = files.filter((file) => file.outcome === outcome);
    return own.length > 0
      ? { outcome, title: `${OUTCOME_TITLES[outcome]}: ${counted(own.length, "file")}`, files: own }
      : [];
  });
}

export function auditText(result: AuditResult): string {
  const fileLine = (file: AuditFile): string => {
    const likeness = likenessOf(file);
    return `  ${short(file.commit)} ${file.path}${likeness ? ` (${likeness})` : ""}`;
  };
  const sections = [
    ...result.findings.map(
      (finding) =>
        linesText([`${short(finding.commit)} ${finding.subject}: ${fateOf(finding)}`]) + guardFindingText(finding),
    ),
    // A file that is left is no different from what git gave.
    ...byOutcome(result.files.filter(({ outcome }) => outcome !== "left")).map(({ title, files }) =>
      linesText([title, ...files.map(fileLine)]),
    ),
    linesText(auditSkips(result)),
    linesText(auditCounts(result)),
  ];
  return sections.filter(Boolean).join("\n");
}
