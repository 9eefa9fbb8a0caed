import type { FilePair } from "../diff/file-pair";
import { OffsideError } from "../errors";
import { readChangedFiles } from "./changed-contents";
import { changedFiles } from "./changed-files";
import { CONTENT_CONFLICT, mergeTree, requireMergeTree } from "./forge-merge";
import { deepeningAdvice, parentsOf, requireWholeHistory, shallowCommits } from "./history";
import type { Git } from "./repository";
import { withScratchRepository } from "./scratch";

interface Selection {
  /** From the root of the repository. */
  readonly pathspecs: readonly string[];
  /** Options of `git diff`, and what a `--relative` among them takes from each path. */
  readonly gitFlags?: readonly string[];
  readonly prefix?: string;
}

/** Lends `use` the files in which a merge commit differs from what git alone makes of its parents. */
export async function withRemerge<T>(
  git: Git,
  revision: string,
  { pathspecs, gitFlags = [], prefix }: Selection,
  use: (pairs: AsyncIterable<FilePair>, paths: string[]) => Promise<T>,
): Promise<T> {
  await requireMergeTree(git);
  const commit = await git.commit(revision);
  if (!commit) throw new OffsideError(`${revision} is not a commit`);
  const parents = await parentsOf(git, commit);
  if (parents.length !== 2) throw new OffsideError(`${revision} is not a merge of two commits`);
  const cuts = await shallowCommits(git);
  if (cuts.has(commit))
    throw new OffsideError(`this shallow clone lacks the parents of ${revision}; ${deepeningAdvice()}`);
  await requireWholeHistory(git, cuts, parents[0]!, parents[1]!);
  return withScratchRepository(git, async (scratch) => {
    const { tree, conflicts } = await mergeTree(scratch, parents[0]!, parents[1]!, []);
    const files = await changedFiles(scratch, [...gitFlags, tree, commit, "--", ...pathspecs], prefix);
    async function* pairs(): AsyncGenerator<FilePair> {
      for await (const pair of readChangedFiles(scratch, files)) {
        const conflicted = conflicts.get(pair.oldPath!)?.includes(CONTENT_CONFLICT) === true;
        // The objects of git's merge are in the scratch repository alone, where no textconv command can reach them.
        yield { ...pair, conflicted, origins: undefined };
      }
    }
    return use(
      pairs(),
      files.map((file) => file.path),
    );
  });
}
