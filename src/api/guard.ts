import type { Config } from "../config/config";
import { OffsideError } from "../errors";
import { requireMergeTree } from "../git/forge-merge";
import { requireWholeHistory, shallowCommits } from "../git/history";
import { withObjects } from "../git/object-reader";
import { type Git, openRepository } from "../git/repository";
import { withScratchRepository } from "../git/scratch";
import { stagedTree } from "../git/trees";
import { type Commits, findCommits } from "../guard/commits";
import { withCure } from "../guard/missing-objects";
import { operationInProgress, sidesOf } from "../guard/operation";
import { configAt, languagesAt } from "../guard/settings";
import type { Verification } from "../guard/verification";
import { verifyMerge } from "../guard/verify-merge";
import { verifyStaged } from "../guard/verify-staged";
import type { GuardResult, NamedCommit } from "../guard/result";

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

function withVerification<T>(
  git: Git,
  base: NamedCommit,
  given: Config | undefined,
  use: (verification: Verification) => Promise<T>,
): Promise<T> {
  return withScratchRepository(git, async (scratch) => {
    const config = given ?? (await configAt(scratch, base));
    const languagesOf: Verification["languagesOf"] = (paths) => languagesAt(scratch, base.commit, paths, config);
    return withObjects(scratch, (objects) => use({ scratch, objects, config, languagesOf }));
  });
}

function verify(git: Git, { base, head }: Commits, config: Config | undefined): Promise<GuardResult> {
  return withVerification(git, base, config, async (verification) => {
    const verdict = await verifyMerge({ ours: base.commit, theirs: head.commit }, verification);
    return {
      base,
      head,
      verified: verdict.verified,
      findings: verdict.findings.map(({ finding }) => finding),
      conflicts: verdict.conflicts.map(({ conflict }) => conflict),
      skipped: verdict.skipped,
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

/** For hooks: verifies the index as the result of the merge, pick or revert in progress. Undefined outside one. */
export async function guardStaged(config?: Config): Promise<GuardResult | undefined> {
  const operation = await operationInProgress(await openRepository());
  if (!operation) return undefined;
  const { base, head } = operation;
  return inRepository(undefined, (git) =>
    withVerification(git, base, config, async (verification) => {
      const staged = await stagedTree(git, verification.scratch);
      const sides = await sidesOf(verification.scratch, operation, staged.tree);
      return { base, head, ...(await verifyStaged(sides, verification, staged)) };
    }),
  );
}
