import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import type * as Os from "node:os";
import { join } from "node:path";
import { OffsideError } from "../errors";
import { writeScratch } from "../files";
import { loadModule } from "../installation";
import type { ConflictStyle } from "../text/markers";
import { mapVersions, type Versions } from "../versions";

/** What git's line merge makes of a file. */
export interface TextMerge {
  readonly content: Uint8Array;
  readonly conflicts: number;
}

export interface TextMergeOptions {
  readonly size: number;
  readonly labels: Versions<string>;
  /** Without one, git follows `merge.conflictStyle`. */
  readonly style?: ConflictStyle | undefined;
  /** The diff that `git merge` itself uses. `git merge-file` knows it since 2.44. */
  readonly histogram?: boolean | undefined;
}

const STYLE_FLAGS: Record<ConflictStyle, string> = { merge: "--no-diff3", diff3: "--diff3", zdiff3: "--zdiff3" };
const MOST_CONFLICTS = 127;
const USAGE_ERROR = 129;

/** Runs `git merge-file` and leaves the files alone. Undefined when git holds them to be binary. */
export function mergeFiles(paths: Versions<string>, options: TextMergeOptions): TextMerge | undefined {
  const { size, labels, style, histogram } = options;
  const flags = [
    `--marker-size=${size}`,
    ...(style ? [STYLE_FLAGS[style]] : []),
    ...(histogram ? ["--diff-algorithm=histogram"] : []),
  ];
  const names = ["-L", labels.ours, "-L", labels.base, "-L", labels.theirs];
  const { status, stdout, stderr, error } = spawnSync(
    "git",
    ["merge-file", "-p", ...flags, ...names, "--", paths.ours, paths.base, paths.theirs],
    {
      maxBuffer: Infinity,
      env: { ...process.env, LC_ALL: "C" },
    },
  );
  if (error) throw new OffsideError(`cannot run git: ${error.message}`);
  if (status !== null && status <= MOST_CONFLICTS) return { content: stdout, conflicts: status };
  if (status === USAGE_ERROR && histogram) return mergeFiles(paths, { ...options, histogram: false });
  if (stderr.includes("Cannot merge binary")) return undefined;
  throw new OffsideError(`git merge-file failed: ${stderr.toString().trim() || "it was killed"}`);
}

export function mergeContents(
  contents: Versions<Uint8Array | string>,
  options: TextMergeOptions,
): TextMerge | undefined {
  // The driver seldom comes here, and would load the module at every start.
  const { tmpdir } = loadModule("node:os") as typeof Os;
  const folder = mkdtempSync(join(tmpdir(), "offside-"));
  try {
    const paths = mapVersions(contents, (content, version) => {
      writeScratch(join(folder, version), content);
      return join(folder, version);
    });
    return mergeFiles(paths, options);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export function configuredConflictStyle(): ConflictStyle {
  const style = spawnSync("git", ["config", "merge.conflictStyle"], { encoding: "utf8" }).stdout?.trim();
  return style === "diff3" || style === "zdiff3" ? style : "merge";
}
