// Git for the merge driver, which cannot afford to load simple-git, and for most files starts no process at all.
import type * as ChildProcess from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { OffsideError } from "../errors";
import { isFolder, readIfAny } from "../files";
import { loadModule } from "../installation";

type Options = Pick<ChildProcess.SpawnSyncOptions, "cwd" | "env" | "input">;

export function runSync(program: string, args: string[], options?: Options): ChildProcess.SpawnSyncReturns<string> {
  const { spawnSync } = loadModule("node:child_process") as typeof ChildProcess;
  const result = spawnSync(program, args, { ...options, encoding: "utf8", maxBuffer: Infinity, windowsHide: true });
  if (result.status === null && result.error) throw new OffsideError(`cannot run ${program}: ${result.error.message}`);
  return result;
}

/** What git prints, less its last line feed; undefined when it fails. */
export function askGit(args: string[], options?: Options): string | undefined {
  const { status, stdout } = runSync("git", args, options);
  return status === 0 ? stdout.replace(/\n$/, "") : undefined;
}

/** The git directory of the work tree that holds the current folder. */
export function gitDirectory(): string | undefined {
  if (process.env.GIT_DIR) return resolve(process.env.GIT_DIR);
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    const entry = join(folder, ".git");
    if (isFolder(entry)) return entry;
    if (existsSync(entry)) return resolve(folder, readIfAny(entry).replace("gitdir:", "").trim());
    if (folder === dirname(folder)) return undefined;
  }
}

/** False only if git would find no repository from the current folder, not even a bare one. */
export function mayBeInRepository(): boolean {
  for (let folder = process.cwd(); !process.env.GIT_DIR; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git")) || existsSync(join(folder, "HEAD"))) break;
    if (folder === dirname(folder)) return false;
  }
  return true;
}

/** Where the work trees of a repository keep what they share. */
export function commonDirectory(own: string): string {
  return resolve(process.env.GIT_COMMON_DIR ?? resolve(own, readIfAny(join(own, "commondir")).trim()));
}
