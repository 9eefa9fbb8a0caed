import { OffsideError } from "../errors";
import type { Git } from "../git/repository";
import { type IndexEntry, readIndexEntry, stage, unmerge, writeWorkFile } from "../git/work-tree";
import type { Entry } from "../review/record";
import { isUnder, pathInRepository, review, type Reviewed } from "./review";

function afterCommit({ entry: { operation }, commit }: Reviewed, stopped: string | undefined): string {
  const start = `it is already committed, in ${commit}. Edit the file and commit that`;
  if (stopped && stopped !== "merge") {
    return `${start}, or run \`git ${stopped} --abort\` and start again with OFFSIDE=review, which stops at each resolution`;
  }
  if (operation.command !== "merge") return `${start}; \`offside review\` shows git's conflict`;
  const again = `OFFSIDE=off git merge ${operation.incoming?.slice(0, 12) ?? "BRANCH"}`;
  return `${start}; or, if the merge is your last commit and not pushed, run \`git reset --keep ${commit}^\` and \`${again}\``;
}

/** Why the file cannot be given git's result without losing something. */
function obstacle(file: Reviewed, index: IndexEntry | undefined, stopped: string | undefined): string | undefined {
  const { entry, state } = file;
  if (state === "committed") return afterCommit(file, stopped);
  if (state === "abandoned") return `that ${entry.operation.command} was given up, so there is nothing to undo`;
  const known = [entry.result.content, entry.result.suggested?.content, entry.git.content, entry.versions.ours];
  const isStagedEdit = index?.content && !known.some((content) => content && index.content!.equals(content));
  if (index && state !== "edited" && !isStagedEdit) return undefined;
  return `it has been changed since, and that would be lost. \`offside report\` saves git's result in a folder instead`;
}

async function restore(git: Git, entry: Entry, index: IndexEntry): Promise<void> {
  const { path, git: byGit, versions, operation } = entry;
  // The index first: if it is locked, nothing has changed.
  if (byGit.conflicts > 0) await unmerge(git, path, index.mode, versions);
  await writeWorkFile(git, path, byGit.content);
  // What a stash brings back is not staged.
  if (byGit.conflicts === 0 && operation.command !== "stash") await stage(git, path);
}

/** Gives files git's own result again: all of them, or none if one cannot have it. */
export async function undo(paths: readonly string[]): Promise<Entry[]> {
  const { git, files, stopped, damaged } = await review({ paths });
  const latest = [...new Map(files.map((file) => [file.entry.path, file])).values()];
  const unknown = paths.find((path) => !latest.some(({ entry }) => isUnder(entry.path, pathInRepository(git, path))));
  if (unknown !== undefined) {
    const cause = damaged.length > 0 ? "; a part of the record is damaged" : "";
    throw new OffsideError(
      `${unknown}: offside has no record of merging it in ${stopped ? `this ${stopped}` : "the last operation"}${cause}`,
    );
  }
  const indexed = new Map<Entry, IndexEntry>();
  for (const file of latest) {
    const index = await readIndexEntry(git, file.entry.path);
    const reason = obstacle(file, index, stopped);
    if (reason) throw new OffsideError(`${file.entry.path}: not undone: ${reason}`);
    indexed.set(file.entry, index!);
  }
  for (const [entry, index] of indexed) await restore(git, entry, index);
  return [...indexed.keys()];
}
