// The files that both sides changed, each ready to have any text judged as its merge.
import type { Config } from "../config/config";
import { CONTENT_CONFLICT, type ForgeMerge, type MergedFile } from "../git/forge-merge";
import { filesOf } from "../git/trees";
import { merge } from "../merge/file";
import type { MergeResult } from "../merge/result";
import { matchesPattern, patternsOf } from "../setup/patterns";
import { findConflicts } from "../text/markers";
import type { Finding } from "../verify/finding";
import { placeInHead } from "./head-place";
import type { GuardFinding, SkippedFile } from "./result";
import { once, textOf, type Verification, withBlobs } from "./verification";

export interface FileMerge {
  readonly path: string;
  /** Git's result. */
  readonly content: Buffer;
  readonly hasConflicts: boolean;
  /** What offside's driver makes of git's result. */
  drive(): Promise<MergeResult>;
  /** Verifies a text as if git had merged to it cleanly. */
  judge(content: Buffer): Promise<MergeResult>;
  /** Adds the place in the head's own file. */
  locate(finding: Finding): Promise<GuardFinding>;
}

export const isSameFault = (a: Finding, b: Finding): boolean =>
  a.path === b.path && a.rule === b.rule && a.message === b.message;

/** Gives back the files that are too large to visit. */
export async function visitMergedFiles(
  { files, conflicts }: ForgeMerge,
  head: string,
  { scratch, objects, languagesOf, ...settings }: Verification,
  visit: (file: FileMerge) => Promise<void>,
): Promise<SkippedFile[]> {
  if (files.length === 0) return [];
  // What the driver could do is reported whatever it is trusted to do.
  const config: Config = { ...settings.config, trust: "resolve" };
  const languages = await languagesOf(files.map(({ path }) => path));
  const headFiles = once(() => filesOf(scratch, head));

  async function pathInHead({ path, theirs }: MergedFile): Promise<string> {
    const inHead = await headFiles();
    return inHead.get(path) === theirs ? path : ([...inHead].find(([, id]) => id === theirs)?.[0] ?? path);
  }

  const maxBytes = config.limits.maxFileBytes;
  const blobsOf = (file: MergedFile): (string | undefined)[] => [file.base, file.ours, file.theirs, file.result];
  const tooLarge = await withBlobs(objects, files, { blobsOf, maxBytes }, (file, blobs) => {
    const { path } = file;
    const versions = {
      base: blobs.get(file.base) ?? Buffer.alloc(0),
      ours: blobs.get(file.ours)!,
      theirs: blobs.get(file.theirs)!,
    };
    const run = (content: Buffer, count: number): Promise<MergeResult> =>
      merge({ path, language: languages.get(path), config, ...versions, textMerge: { content, conflicts: count } });
    const content = blobs.get(file.result)!;
    const hasConflicts = conflicts.get(path)?.includes(CONTENT_CONFLICT) ?? false;
    return visit({
      path,
      content,
      hasConflicts,
      drive: once(() => run(content, hasConflicts ? Math.max(findConflicts(textOf(content)).length, 1) : 0)),
      judge: (text) => run(text, 0),
      async locate(finding) {
        const texts = { base: textOf(versions.base), head: textOf(versions.theirs) };
        const lines = finding.sides?.theirs ?? { line: 1, endLine: 1 };
        return { ...finding, ...placeInHead(await pathInHead(file), lines, texts) };
      },
    });
  });
  return tooLarge.map(({ path }) => {
    const known = languages.has(path) || patternsOf(config.languages).some((pattern) => matchesPattern(pattern, path));
    const reason = `it is larger than ${maxBytes} bytes (limits.maxFileBytes)`;
    return { path, cause: known ? "limit" : "unsupported", reason };
  });
}
