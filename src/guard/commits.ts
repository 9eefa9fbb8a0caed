// Finds the two commits whose merge is to be verified.
import { existsSync, readFileSync } from "node:fs";
import type { NamedCommit } from "./result";
import { OffsideError } from "../errors";
import { deepeningAdvice, isAncestor, parentsOf, shallowCommits } from "../git/history";
import type { Git } from "../git/repository";
import { type Proposal, proposalOf } from "./forges";

export interface Commits {
  readonly base: NamedCommit;
  readonly head: NamedCommit;
}

const USUAL_BRANCHES = ["main", "master", "trunk"];

const isId = (name: string): boolean => /^[0-9a-f]{40,64}$/.test(name);

function named(name: string, commit: string = name): NamedCommit {
  return { name: isId(name) ? name.slice(0, 10) : name, commit };
}

async function find(git: Git, name: string): Promise<NamedCommit | undefined> {
  const commit = await git.commit(name);
  return commit === undefined ? undefined : named(name, commit);
}

async function unknown(git: Git, name: string): Promise<OffsideError> {
  const branch = name.replace(/^(refs\/remotes\/)?origin\//, "");
  const source = isId(name) ? name : `+refs/heads/${branch}:refs/remotes/origin/${branch}`;
  const cures = [
    ...((await shallowCommits(git)).size > 0 ? [`it is a shallow clone: ${deepeningAdvice()}`] : []),
    ...(/^\w[\w./-]*$/.test(name) && name !== "HEAD" ? [`to fetch it, run \`git fetch origin ${source}\``] : []),
  ];
  return new OffsideError([`"${name}" names no commit in this repository`, ...cures].join("; "));
}

async function mustFind(git: Git, name: string): Promise<NamedCommit> {
  const found = (await find(git, name)) ?? (/^HEAD\b/.test(name) ? undefined : await find(git, `origin/${name}`));
  if (!found) throw await unknown(git, name);
  return found;
}

async function defaultBranch(git: Git): Promise<NamedCommit> {
  const remote = await git.tryText(["symbolic-ref", "--quiet", "--short", "refs/remotes/origin/HEAD"]);
  const configured = await git.tryText(["config", "init.defaultBranch"]);
  const branches = [...(configured ? [configured] : []), ...USUAL_BRANCHES];
  for (const name of [...(remote ? [remote] : []), ...branches.map((branch) => `origin/${branch}`), ...branches]) {
    const found = await find(git, name);
    if (found) return found;
  }
  throw new OffsideError("cannot tell the default branch; pass --base, or run `git remote set-head origin --auto`");
}

/** Each source may be out of date, so the newest wins. */
async function proposedBase(git: Git, { targetBranch, targetCommit, testMerge }: Proposal): Promise<NamedCommit> {
  const names = [targetBranch && `origin/${targetBranch}`, targetCommit, testMerge && `${testMerge}^1`];
  const candidates = names.filter((name) => !!name) as string[];
  if (candidates.length === 0) return defaultBranch(git);
  let newest: NamedCommit | undefined;
  for (const name of candidates) {
    const commit = await git.commit(name);
    if (commit === undefined || commit === newest?.commit) continue;
    if (!newest) newest = named(name.endsWith("^1") ? commit : name, commit);
    else if (await isAncestor(git, newest.commit, commit)) newest = named(commit);
  }
  if (!newest) throw await unknown(git, candidates[0]!);
  return newest;
}

/** A queue that squashes or rebases leaves no trace of the pull request's head, except its number. */
async function queuedHead(git: Git, number: string | undefined): Promise<NamedCommit> {
  if (number === undefined) throw new OffsideError("cannot tell which pull request is queued; pass --head");
  const ref = `pull/${number}/head`;
  const found = await find(git, ref);
  if (found) return found;
  throw new OffsideError(`the queued pull request is not here; run \`git fetch origin +refs/${ref}:refs/${ref}\``);
}

export async function findCommits(git: Git, given: { base?: string; head?: string }): Promise<Commits> {
  const proposal = given.base !== undefined && given.head !== undefined ? {} : proposalOf(process.env);
  const branch = await git.tryText(["symbolic-ref", "--quiet", "--short", "HEAD"]);
  const base = await (given.base === undefined ? proposedBase(git, proposal) : mustFind(git, given.base));
  const head = await mustFind(git, given.head ?? proposal.head ?? "HEAD");
  const isCurrentBranch = branch !== undefined && head.name === "HEAD";
  if (isCurrentBranch) return { base, head: { ...head, name: branch } };

  // A test merge holds the base already, so merging it again would verify nothing.
  const [first, second, ...more] = await parentsOf(git, head.commit);
  const fromQueue = given.head === undefined && proposal.queued;
  const mayBeTestMerge = fromQueue || head.name === "HEAD" || head.commit === proposal.testMerge;
  if (mayBeTestMerge && first === base.commit && second !== undefined && more.length === 0) {
    return { base, head: await mustFind(git, second) };
  }
  if (fromQueue && (await isAncestor(git, base.commit, head.commit))) {
    return { base, head: await queuedHead(git, proposal.queuedPullRequest) };
  }
  return { base, head };
}

/** The merge that is about to be committed, if there is one. */
export async function mergeInProgress(git: Git): Promise<Commits | undefined> {
  const file = await git.gitPath("MERGE_HEAD");
  // The pre-merge-commit hook runs before MERGE_HEAD is written.
  const heads = existsSync(file)
    ? readFileSync(file, "utf8").split("\n").filter(Boolean)
    : Object.keys(process.env).flatMap((name) => /^GITHEAD_([0-9a-f]+)$/i.exec(name)?.[1]?.toLowerCase() ?? []);
  if (heads.length === 0) return undefined;
  if (heads.length > 1) throw new OffsideError("an octopus merge cannot be verified; merge one branch at a time");
  const [commit] = heads as [string];
  return { base: await mustFind(git, "HEAD"), head: named(process.env[`GITHEAD_${commit}`] ?? commit, commit) };
}
