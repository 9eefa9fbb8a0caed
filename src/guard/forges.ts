// What a CI service says about the merge that it is testing.
import { readFileSync } from "node:fs";
import { messageOf, OffsideError } from "../errors";

export interface Proposal {
  /** The name of the branch that is merged into. */
  readonly targetBranch?: string | undefined;
  /** Its tip, when the service last looked. */
  readonly targetCommit?: string | undefined;
  /** Whether `head` is what a merge queue made of the pull request. */
  readonly queued?: boolean;
  /** The commit to merge, or the service's own test merge of it. */
  readonly head?: string | undefined;
  /** The service's test merge, or the head rebased onto the base. */
  readonly testMerge?: string | undefined;
  /** The address of the project that has the target branch, if `origin` is a fork of it. */
  readonly upstream?: string | undefined;
  /** The number of the pull request, in a GitHub merge queue. */
  readonly queuedPullRequest?: string | undefined;
}

interface GitHubEvent {
  readonly pull_request?: { base?: { ref?: string; sha?: string }; head?: { sha?: string } };
  readonly merge_group?: { base_sha?: string; head_sha?: string; head_ref?: string };
}

function readEvent(path: string | undefined): GitHubEvent {
  try {
    return path ? ((JSON.parse(readFileSync(path, "utf8")) ?? {}) as GitHubEvent) : {};
  } catch (error) {
    throw new OffsideError(`cannot read GITHUB_EVENT_PATH: ${messageOf(error)}; pass --base and --head`);
  }
}

function fromGitHub(env: NodeJS.ProcessEnv): Proposal {
  const { pull_request: request, merge_group: group } = readEvent(env.GITHUB_EVENT_PATH);
  if (group) {
    const queuedPullRequest = /\/pr-(\d+)-\w+$/.exec(group.head_ref ?? "")?.[1];
    return { targetCommit: group.base_sha, head: group.head_sha, queued: true, queuedPullRequest };
  }
  const testMerge = /^refs\/pull\/\d+\/merge$/.test(env.GITHUB_REF ?? "") ? env.GITHUB_SHA : undefined;
  return {
    targetBranch: env.GITHUB_BASE_REF || request?.base?.ref,
    targetCommit: request?.base?.sha,
    head: request?.head?.sha ?? (testMerge && `${testMerge}^2`),
    testMerge,
  };
}

function fromGitLab(env: NodeJS.ProcessEnv): Proposal {
  const merged = ["merged_result", "merge_train"].includes(env.CI_MERGE_REQUEST_EVENT_TYPE ?? "");
  const { CI_PROJECT_ID: project, CI_MERGE_REQUEST_PROJECT_ID: targetProject } = env;
  const isFork = project && targetProject && project !== targetProject;
  return {
    upstream: isFork ? env.CI_MERGE_REQUEST_PROJECT_URL || "URL-OF-THE-TARGET-PROJECT" : undefined,
    targetBranch: env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME || env.CI_DEFAULT_BRANCH,
    targetCommit: env.CI_MERGE_REQUEST_TARGET_BRANCH_SHA || undefined,
    head: env.CI_MERGE_REQUEST_SOURCE_BRANCH_SHA || env.CI_COMMIT_SHA,
    testMerge: merged ? env.CI_COMMIT_SHA : undefined,
  };
}

/** Empty outside CI. */
export function proposalOf(env: NodeJS.ProcessEnv): Proposal {
  if (env.GITHUB_ACTIONS || env.GITHUB_EVENT_PATH) return fromGitHub(env);
  return env.GITLAB_CI || env.CI_MERGE_REQUEST_TARGET_BRANCH_NAME ? fromGitLab(env) : {};
}
