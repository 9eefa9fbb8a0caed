import { forgeMerge, type MergedFile } from "../git/forge-merge";
import { filesOf, type Staged } from "../git/trees";
import { splitLines } from "../text/source";
import type { Finding } from "../verify/finding";
import type { Sides } from "../versions";
import { type FileMerge, isSameFault, visitMergedFiles } from "./merged-files";
import { findBrokenImports } from "./modules/broken-imports";
import { findNewMarkers, withMarkers } from "./new-markers";
import type { GuardFinding, GuardResult, SkippedFile } from "./result";
import { textOf, type Verification } from "./verification";

/** Whether `text` comes of deleting lines of `whole`, as when a side of each conflict is taken, or both. */
function isCutFrom(whole: string, text: string): boolean {
  const lines = splitLines(whole);
  let at = 0;
  return splitLines(text).every((line) => (at = lines.indexOf(line, at) + 1) > 0);
}

/**
 * Whoever resolves a conflict may give code another parent on purpose. That stops the commit only if git's own merge
 * put it there, and it is no finding if offside's driver did.
 */
async function allowingForEdits(file: FileMerge, staged: Buffer, findings: readonly Finding[]): Promise<Finding[]> {
  const isMove = ({ family }: Finding): boolean => family === "re-nested" || family === "joined";
  if (!findings.some(isMove)) return [...findings];
  const driven = await file.drive();
  if (driven.status !== "clean" && staged.equals(driven.content)) return findings.filter((finding) => !isMove(finding));
  if (isCutFrom(textOf(file.content), textOf(staged))) return [...findings];
  return findings.map((finding) =>
    isMove(finding) && !driven.findings.some((other) => isSameFault(finding, other))
      ? { ...finding, severity: "warning" }
      : finding,
  );
}

/** Verifies the index as a merge of two commits, however it was made: by git, by another driver or by a person. */
export async function verifyStaged(
  commits: Sides<string>,
  verification: Verification,
  { tree, unmerged }: Staged,
): Promise<Omit<GuardResult, "base" | "head">> {
  const { scratch, objects, config } = verification;
  const merged = await forgeMerge(scratch, commits.ours, commits.theirs);
  const staged = await filesOf(scratch, tree);
  const verified: string[] = [];
  const findings: GuardFinding[] = [];
  const skipped = unmerged.map((path): SkippedFile => ({ path, cause: "failure", reason: "it is still unmerged" }));

  // A staged text that is past the limit takes the place of git's, so that the file is passed over as too large.
  const sized: MergedFile[] = [];
  for (const file of merged.files) {
    const id = staged.get(file.path);
    if (id) sized.push((await objects.size(id)) > config.limits.maxFileBytes ? { ...file, result: id } : file);
  }
  const tooLarge = await visitMergedFiles({ ...merged, files: sized }, commits.theirs, verification, async (file) => {
    const content = await objects.content(staged.get(file.path)!);
    const result = await file.judge(content);
    if (result.skipped) skipped.push({ path: file.path, ...result.skipped });
    else verified.push(file.path);
    for (const finding of await allowingForEdits(file, content, result.findings))
      findings.push(await file.locate(finding));
  });

  // The tree lacks the unmerged files, which would pass for deleted.
  if (unmerged.length === 0) findings.push(...(await findBrokenImports(commits, tree, new Set(), verification)));

  const conflicted = new Set(merged.conflicts.keys());
  const markers = await findNewMarkers(commits, { tree, conflicted, isResolved: true }, verification);
  return { verified, findings: withMarkers(markers, findings), conflicts: [], skipped: [...skipped, ...tooLarge] };
}
