import { CONTENT_CONFLICT, forgeMerge } from "../git/forge-merge";
import { filesOf } from "../git/trees";
import type { Finding } from "../verify/finding";
import type { Sides } from "../versions";
import { describeConflict, patchBetween } from "./conflicts";
import { type FileMerge, isSameFault, visitMergedFiles } from "./merged-files";
import { findBrokenImports } from "./modules/broken-imports";
import { findNewMarkers, withMarkers } from "./new-markers";
import type { GuardConflict, GuardFinding, SkippedFile } from "./result";
import { once, type Verification } from "./verification";

export interface Verdict {
  readonly verified: string[];
  /** `recorded` says whether the fault is also in the merge that was made. */
  readonly findings: { finding: GuardFinding; recorded: boolean }[];
  /** `recorded` says whether offside's resolution or suggestion is the one that was made. */
  readonly conflicts: { conflict: GuardConflict; recorded: boolean }[];
  readonly skipped: SkippedFile[];
}

/** Verifies git's merge of two commits. `recorded` is the merge commit, where one has been made already. */
export async function verifyMerge(
  commits: Sides<string>,
  verification: Verification,
  recorded?: string,
): Promise<Verdict> {
  const { scratch, objects } = verification;
  const merged = await forgeMerge(scratch, commits.ours, commits.theirs);
  const recordedFiles = once(async () => (recorded ? filesOf(scratch, recorded) : undefined));
  const verified: string[] = [];
  const skipped: SkippedFile[] = [];
  const findings: GuardFinding[] = [];
  const recordedFindings: Finding[] = [];
  const conflicts = new Map<string, Verdict["conflicts"][number]>();

  async function recordedContent(path: string): Promise<Buffer | undefined> {
    const id = (await recordedFiles())?.get(path);
    return id === undefined ? undefined : objects.content(id);
  }

  async function tryConflicted({ path, content, drive }: FileMerge): Promise<void> {
    const result = await drive();
    const conflict = describeConflict(merged, path, { content, result });
    const made = conflict.resolvable || conflict.suggested ? await recordedContent(path) : undefined;
    conflicts.set(path, { conflict, recorded: made?.equals((result.suggested ?? result).content) ?? false });
  }

  async function verifyClean({ path, content, drive, judge, locate }: FileMerge): Promise<void> {
    const result = await drive();
    if (result.skipped) skipped.push({ path, ...result.skipped });
    else verified.push(path);
    if (result.findings.length === 0) return;

    const repair = result.status === "repaired" && patchBetween(content, result.content);
    for (const finding of result.findings) findings.push({ ...(await locate(finding)), ...(repair && { repair }) });
    const made = await recordedContent(path);
    if (made) recordedFindings.push(...(made.equals(content) ? result : await judge(made)).findings);
  }

  const tooLarge = await visitMergedFiles(merged, commits.theirs, verification, (file) =>
    file.hasConflicts ? tryConflicted(file) : verifyClean(file),
  );
  skipped.push(...tooLarge.filter(({ path }) => !merged.conflicts.get(path)?.includes(CONTENT_CONFLICT)));

  const conflicted = new Set(merged.conflicts.keys());
  const markers = await findNewMarkers(commits, { tree: merged.tree, conflicted, isResolved: false }, verification);
  if (recorded && markers.length > 0) {
    recordedFindings.push(
      ...(await findNewMarkers(commits, { tree: recorded, conflicted, isResolved: true }, verification)),
    );
  }

  const imports = await findBrokenImports(commits, merged.tree, conflicted, verification);
  if (recorded && imports.length > 0)
    recordedFindings.push(...(await findBrokenImports(commits, recorded, new Set(), verification)));

  return {
    verified,
    findings: withMarkers(markers, [...findings, ...imports]).map((finding) => ({
      finding,
      recorded: recordedFindings.some((other) => isSameFault(finding, other)),
    })),
    conflicts: [...merged.conflicts.keys()].map(
      (path) =>
        conflicts.get(path) ?? {
          conflict: describeConflict(
            merged,
            path,
            tooLarge.find((file) => file.path === path),
          ),
          recorded: false,
        },
    ),
    skipped,
  };
}
