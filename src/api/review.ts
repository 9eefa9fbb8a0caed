import { relative, resolve, sep } from "node:path";
import { type Git, openRepository } from "../git/repository";
import { headCommit, inProgress, isPartOf } from "../review/operation";
import { type Entry, listEntries, readEntry, stepOf } from "../review/record";
import { type Standing, standingOf } from "../review/state";
import { groupBy } from "../text/sequence";

export interface ReviewOptions {
  /** Files or folders, from the current folder; none means all. */
  readonly paths: readonly string[];
  /** Every operation on record, not only the current or the last. */
  readonly all?: boolean | undefined;
}

export interface Reviewed extends Standing {
  readonly entry: Entry;
}

export interface Review {
  readonly git: Git;
  /** Step by step, and in each step by path. */
  readonly files: readonly Reviewed[];
  /** The git command that has stopped, if one has. */
  readonly stopped: string | undefined;
  /** The entries that could not be read. */
  readonly damaged: readonly string[];
}

/** A path from the current folder as git names it, from the root of the work tree. */
export function pathInRepository(git: Git, path: string): string {
  return relative(git.cwd, resolve(path)).replaceAll(sep, "/");
}

export function isUnder(path: string, folder: string): boolean {
  return folder === "" || `${path}/`.startsWith(`${folder}/`);
}

/** What offside decided in the current operation, or else in the last one in which it decided anything. */
export async function review({ paths, all }: ReviewOptions): Promise<Review> {
  const git = await openRepository();
  const directory = await git.text(["rev-parse", "--absolute-git-dir"]);
  const [progress, head] = [inProgress(directory), headCommit(git.cwd)];
  const wanted = paths.length > 0 ? paths.map((path) => pathInRepository(git, path)) : [""];
  const everything = listEntries(directory);
  const stored = everything.filter(({ operation }) => all || operation === everything.at(-1)!.operation);
  const read = stored.map(readEntry);

  // `solve` merges a file again in the same step, and its entry takes the place of the driver's.
  const latest = new Map<string, Entry>();
  for (const entry of read) {
    if (!entry || !wanted.some((folder) => isUnder(entry.path, folder))) continue;
    if (!all && progress && !isPartOf(entry.operation, progress, head)) continue;
    latest.set(`${stepOf(entry)} ${entry.path}`, entry);
  }
  const files: Reviewed[] = [];
  for (const step of groupBy(latest.values(), stepOf).values()) {
    for (const entry of step.sort((a, b) => (a.path < b.path ? -1 : 1))) {
      files.push({ entry, ...(await standingOf(git, directory, head, entry)) });
    }
  }
  const damaged = stored.filter((_, at) => !read[at]).map(({ file }) => file);
  return { git, files, stopped: progress?.command, damaged };
}
