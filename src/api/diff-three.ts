import { type Meeting, meetingsOf } from "../diff/meetings";
import type { Strictness } from "../diff/file-pair";
import type { Sides, Versions } from "../versions";
import { compareFile, type FileDiff } from "./compare-file";
import type { FileOptions } from "../config/file-language";
import { merge } from "../merge/file";
import type { MergeResult } from "../merge/result";

/** Each diff is against the base. */
export interface ThreeWayDiff extends Sides<FileDiff> {
  readonly path: string;
  readonly meetings: readonly Meeting[];
  readonly merge: MergeResult;
  readonly merged: FileDiff;
}

/** What each side did to a file, where they meet, and what their merge gives. A version that is absent is empty. */
export async function diffThree(
  file: FileOptions,
  versions: Versions<Uint8Array | undefined>,
  strictness: Strictness = {},
): Promise<ThreeWayDiff> {
  const fromBase = (content: Uint8Array | undefined, conflicted = false): Promise<FileDiff> =>
    compareFile({ ...file, old: versions.base ?? (content ? undefined : ""), new: content, conflicted }, strictness);
  const [ours, theirs] = [await fromBase(versions.ours), await fromBase(versions.theirs)];
  const { base = "", ours: left = "", theirs: right = "" } = versions;
  const result = await merge({ ...file, base, ours: left, theirs: right });
  return {
    path: file.path,
    ours,
    theirs,
    meetings:
      ours.comparison && theirs.comparison ? meetingsOf({ ours: ours.comparison, theirs: theirs.comparison }) : [],
    merge: result,
    merged: await fromBase(result.content, result.conflicts > 0),
  };
}
