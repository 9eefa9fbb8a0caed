// Git starts the driver anew for each file, so the runs have to work out that they belong together.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFolder, readIfAny } from "../files";
import type { Caller } from "../git/caller";
import { mergeHead } from "../git/labels";
import { askGit } from "../git/sync";

/** A merge, a whole rebase, a row of cherry-picks or a stash pop. */
export interface Operation {
  readonly id: string;
  /** Git's word for the step at hand. The last step of a rebase may be a `stash`. */
  readonly command: string;
  /** HEAD at this step. Once it has moved, the step is committed or given up. */
  readonly head: string;
  /** The commit that a merge brings in. */
  readonly incoming?: string | undefined;
}

/** Git keeps one of these folders for as long as an operation of several steps lasts, across its stops. */
const STATE_FOLDERS = { "rebase-merge": "rebase", "rebase-apply": "rebase", sequencer: "cherry-pick" };
const ID_FILE = "offside-operation";
const STOP_FILES = { MERGE_HEAD: "merge", CHERRY_PICK_HEAD: "cherry-pick", REVERT_HEAD: "revert" };

export const headCommit = (cwd?: string): string => askGit(["rev-parse", "--quiet", "--verify", "HEAD"], { cwd }) ?? "";

/** What git is in the middle of. */
export interface Progress {
  readonly command: string;
  /** For an operation of several steps: the file that holds its id once offside has recorded something. */
  readonly idFile?: string;
  readonly incoming?: string | undefined;
}

export function inProgress(gitDirectory: string): Progress | undefined {
  const steps = Object.entries(STATE_FOLDERS).find(([name]) => isFolder(join(gitDirectory, name)));
  if (steps) return { command: steps[1], idFile: join(gitDirectory, steps[0], ID_FILE) };
  const stop = Object.entries(STOP_FILES).find(([name]) => existsSync(join(gitDirectory, name)));
  return (
    stop && { command: stop[1], incoming: readIfAny(join(gitDirectory, "MERGE_HEAD")).split("\n")[0] || undefined }
  );
}

export function isPartOf(operation: Operation, progress: Progress, head: string): boolean {
  if (progress.idFile) return readIfAny(progress.idFile) === operation.id;
  return operation.head === head && operation.incoming === progress.incoming;
}

function idKeptIn(file: string): string {
  if (!readIfAny(file)) writeFileSync(file, `steps${Date.now()}`);
  return readIfAny(file);
}

/** The operation for which git has called the driver. */
export function callingOperation(gitDirectory: string, caller: Caller | undefined): Operation {
  const [progress, head, incoming] = [inProgress(gitDirectory), headCommit(), mergeHead()?.id];
  const command = caller?.command ?? (incoming ? "merge" : (progress?.command ?? "change"));
  // A merge has another process put its autostash back, when HEAD has moved on.
  const pid = (incoming && command === "stash" ? caller?.parent : caller?.pid) ?? 0;
  const id = progress?.idFile ? idKeptIn(progress.idFile) : `${pid}at${(incoming ?? head).slice(0, 12)}`;
  return { id, command, head, incoming };
}

/** The operation that has stopped. `last` is the latest one on record. */
export function stoppedOperation(gitDirectory: string, last: Operation | undefined): Operation {
  const head = headCommit();
  const progress = inProgress(gitDirectory) ?? { command: "change" };
  if (last?.head === head && isPartOf(last, progress, head)) return last;
  const id = progress.idFile ? idKeptIn(progress.idFile) : `solved${Date.now()}`;
  return { id, command: progress.command, head, incoming: progress.incoming };
}
