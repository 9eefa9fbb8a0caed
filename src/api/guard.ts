import type { Config } from "../config/config";
import { OffsideError } from "../errors";
import { requireMergeTree } from "../git/forge-merge";
import { requireWholeHistory, shallowCommits, stagedFiles } from "../git/history";
import { type Git, openRepository } from "../git/repository";
import { withScratchRepository } from "../git/scratch";
import { type Commits, findCommits, mergeInProgress } from "../guard/commits";
import { withCure } from "../guard/missing-objects";
import { configAt, languagesAt } from "../guard/settings";
import { verifyMerge } from "../guard/verify-merge";
import type { GuardResult } from "../guard/result";

export interface GuardOptions {
  /** A folder of the repository; by default the current one. */
  readonly cwd?: string | undefined;
  /** What is merged into; by default the target that CI names, else the default branch. */
  readonly base?: string | undefined;
  /** What is merged; by default the head that CI names, else HEAD. */
  readonly head?: string | undefined;
  /** By default, the configuration of the base commit. */
  readonly config?: Config | undefined;
}

async function inRepository<T>(cwd: string | undefined, use: (git: Git) => Promise<T>): Promise<T> {
  const git = await openRepository(cwd);
  await requireMergeTree(git);
  try {
    return await use(git);
  } catch (error) {
    throw await withCure(error, git);
  }
}

async function verify(git: Git, { base, head }: Commits, given?: Config, staged = false): Promise<GuardResult> {
  return withScratchRepository(git, async (scratch) => {
    const config = given ?? (await configAt(scratch, base));
    const { verified, findings, conflicts, skipped } = await verifyMerge(
      { ours: base.commit, theirs: head.commit },
      {
        scratch,
        config,
        languagesOf: (paths) => languagesAt(scratch, base.commit, paths, config),
        recorded: staged ? () => stagedFiles(git) : undefined,
      },
    );
    return {
      base,
      head,
      verified,
      findings: findings.filter(({ recorded }) => recorded || !staged).map(({ finding }) => finding),
      conflicts: staged ? [] : conflicts.map(({ conflict }) => conflict),
      skipped,
    };
  });
}

/** Verifies the merge that a forge would make. Throws an `OffsideError` when it cannot make that merge. */
export function guard({ cwd, base, head, config }: GuardOptions = {}): Promise<GuardResult> {
  return inRepository(cwd, async (git) => {
    const commits = await findCommits(git, { base, head });
    await requireWholeHistory(git, await shallowCommits(git), commits.base.commit, commits.head.commit);
    const { status } = await git.run(["merge-base", commits.base.commit, commits.head.commit], { accept: [0, 1] });
    if (status === 0) return verify(git, commits, config);
    throw new OffsideError(`${commits.base.name} and ${commits.head.name} share no history; pass another --base`);
  });
}

/** For hooks: the faults of the merge in progress that are still in the index. Undefined outside a merge. */
export async function guardStaged(config?: Config): Promise<GuardResult | undefined> {
  const commits = await mergeInProgress(await openRepository());
  if (!commits) return undefined;
  return inRepository(undefined, (git) => verify(git, commits, config, true));
}
