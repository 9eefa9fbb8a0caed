import { setImmediate } from "node:timers/promises";
import { structuredPatch } from "diff";
import type { GuardConflict, GuardFinding, SkippedFile } from "./result";
import { merge } from "../merge/file";
import type { MergeResult, Skip } from "../merge/result";
import type { Config } from "../config/config";
import { blobSizes, inBatches, readBlobs } from "../git/blobs";
import { CONTENT_CONFLICT, forgeMerge, type MergedFile } from "../git/forge-merge";
import { filesOf } from "../git/history";
import type { Git } from "../git/repository";
import { findConflicts } from "../text/markers";
import { matchesPattern, patternsOf } from "../setup/patterns";
import { decode } from "../syntax/encoding";
import type { Sides } from "../versions";

export interface Verification {
  /** From `withScratchRepository`. */
  readonly scratch: Git;
  readonly config: Config;
  /** The languages that attributes give these paths. */
  readonly languagesOf: (paths: readonly string[]) => Promise<Map<string, string>> | Map<string, string>;
  /** Where the merge has been made already: the blobs that it gave, by path. */
  readonly recorded?: (() => Promise<Map<string, string>>) | undefined;
}

export interface Verdict {
  readonly verified: string[];
  /** `recorded` says whether the fault is also in the merge that was made. */
  readonly findings: { finding: GuardFinding; recorded: boolean }[];
  /** `recorded` says whether offside's resolution is the one that was made. */
  readonly conflicts: { conflict: GuardConflict; recorded: boolean }[];
  readonly skipped: SkippedFile[];
}

/** Whether a file should have been verified, as against being none of offside's business. */
export function isUnverified({ cause }: Skip): boolean {
  return cause === "limit" || cause === "failure";
}

function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

function blobsOf({ base, ours, theirs, result }: MergedFile): string[] {
  return [...(base ? [base] : []), ours, theirs, result];
}

function textOf(content: Uint8Array): string {
  return decode(content)?.text ?? "";
}

function patchBetween(from: Uint8Array, to: Uint8Array): string {
  const { hunks } = structuredPatch("", "", textOf(from), textOf(to), "", "", { context: 2 });
  return hunks
    .flatMap((hunk) => [`@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`, ...hunk.lines])
    .map((line) => `${line.replace(/\r$/, "")}\n`)
    .join("");
}

/** Verifies the text merge of each file that both commits changed. */
export async function verifyMerge(commits: Sides<string>, verification: Verification): Promise<Verdict> {
  const { scratch, languagesOf } = verification;
  // What the driver could do is reported whatever it is trusted to do.
  const config: Config = { ...verification.config, trust: "resolve" };
  const { files, conflicts } = await forgeMerge(scratch, commits.ours, commits.theirs);
  const sizes = await blobSizes(scratch, files.flatMap(blobsOf));
  const languages = files.length > 0 ? await languagesOf(files.map(({ path }) => path)) : new Map<string, string>();
  const headFiles = once(() => filesOf(scratch, commits.theirs));
  const recordedFiles = once(async () => verification.recorded?.());
  const verdict: Verdict = { verified: [], findings: [], conflicts: [], skipped: [] };
  const resolved = new Map<string, { recorded: boolean }>();

  async function recordedContent(path: string): Promise<Buffer | undefined> {
    const id = (await recordedFiles())?.get(path);
    return id === undefined ? undefined : (await readBlobs(scratch, [id])).get(id);
  }

  async function pathInHead({ path, theirs }: MergedFile): Promise<string> {
    const inHead = await headFiles();
    return inHead.get(path) === theirs ? path : ([...inHead].find(([, id]) => id === theirs)?.[0] ?? path);
  }

  async function verifyFile(file: MergedFile, blobs: Map<string, Buffer>): Promise<void> {
    const { path } = file;
    const [base, ours, theirs] = [blobs.get(file.base ?? "") ?? "", blobs.get(file.ours)!, blobs.get(file.theirs)!];
    const judge = (content: Buffer, count: number): Promise<MergeResult> =>
      merge({
        path,
        language: languages.get(path),
        config,
        base,
        ours,
        theirs,
        textMerge: { content, conflicts: count },
      });
    const content = blobs.get(file.result)!;

    const kinds = conflicts.get(path) ?? [];
    if (kinds.includes(CONTENT_CONFLICT)) {
      const result = await judge(content, Math.max(findConflicts(textOf(content)).length, 1));
      // Git takes UTF-16 for binary. Any other kind of conflict is about the path, which no driver resolves.
      if (result.conflicts > 0 || kinds.some((kind) => kind !== CONTENT_CONFLICT && kind !== "binary")) return;
      resolved.set(path, { recorded: (await recordedContent(path))?.equals(result.content) ?? false });
      return;
    }

    const result = await judge(content, 0);
    if (result.skipped) verdict.skipped.push({ path, ...result.skipped });
    else verdict.verified.push(path);
    if (result.findings.length === 0) return;

    const recorded = await recordedContent(path);
    const remaining = recorded && (recorded.equals(content) ? result : await judge(recorded, 0)).findings;
    const repair = result.status === "repaired" && { repair: patchBetween(content, result.content) };
    for (const finding of result.findings) {
      const head = { path: await pathInHead(file), ...(finding.sides?.theirs ?? { line: 1, endLine: 1 }) };
      verdict.findings.push({
        finding: { ...finding, head, ...repair },
        recorded: remaining?.some(({ rule, message }) => rule === finding.rule && message === finding.message) ?? false,
      });
    }
  }

  const { maxFileBytes } = config.limits;
  const fits = ({ base, ours, theirs }: MergedFile): boolean =>
    [base, ours, theirs].every((id) => id === undefined || sizes.get(id)! <= maxFileBytes);
  for (const { path } of files.filter((file) => !fits(file) && !conflicts.has(file.path))) {
    const known = languages.has(path) || patternsOf(config.languages).some((pattern) => matchesPattern(pattern, path));
    const reason = `it is larger than ${maxFileBytes} bytes (limits.maxFileBytes)`;
    verdict.skipped.push({ path, cause: known ? "limit" : "unsupported", reason });
  }

  const sizeOf = (file: MergedFile): number => blobsOf(file).reduce((sum, id) => sum + sizes.get(id)!, 0);
  for (const batch of inBatches(files.filter(fits), sizeOf)) {
    const blobs = await readBlobs(scratch, batch.flatMap(blobsOf));
    for (const file of batch) {
      await verifyFile(file, blobs);
      // Native syntax trees are freed only when the event loop turns.
      await setImmediate();
    }
  }

  for (const [path, kinds] of conflicts) {
    const conflict = { path, kind: [...new Set(kinds)].join(", "), resolvable: resolved.has(path) };
    verdict.conflicts.push({ conflict, recorded: resolved.get(path)?.recorded ?? false });
  }
  return verdict;
}
