// Finds the two commits whose merge is to be verified.
import type { NamedCommit } from "./result";
import { OffsideError } from "../errors";
import { deepeningAdvice, isAncestor, parentsOf, shallowCommits } from "../git/history";
import type { Git } from "../git/repository";
import { type Proposal, proposalOf } from "./forges";
import { baseOfTestMerge, upstreamTarget } from "./targets";

export interface Commits {
  readonly base: NamedCommit;
  readonly head: NamedCommit;
}

const USUAL_BRANCHES = ["main", "master", "trunk"];

const isId = (name: string): boolean => /^[0-9a-f]{40,64}$/.test(name);

export function named(name: string, commit: string = name): NamedCommit {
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

export async function mustFind(git: Git, name: string): Promise<NamedCommit> {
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
async function newestOf(git: Git, names: readonly string[]): Promise<NamedCommit | undefined> {
  let newest: NamedCommit | undefined;
  for (const name of names) {
    const commit = await git.commit(name);
    if (commit === undefined || commit === newest?.commit) continue;
    if (!newest) newest = named(name, commit);
    else if (await isAncestor(git, newest.commit, commit)) newest = named(commit);
  }
  return newest;
}

async function proposedBase(git: Git, proposal: Proposal): Promise<NamedCommit> {
  const { targetBranch, targetCommit, testMerge, upstream } = proposal;
  // In a fork, `origin` has a branch of the target's name too, but it is another branch.
  const tip = targetBranch && (upstream ? await upstreamTarget(git, upstream, targetBranch) : `origin/${targetBranch}`);
  const names = [tip, targetCommit].filter((name) => !!name) as string[];
  if (names.length === 0 && !testMerge && !upstream) return defaultBranch(git);
  const target = await newestOf(git, names);
  const tested = testMerge && (await baseOfTestMerge(git, testMerge, proposal.head, target?.commit));
  const base = tested ? await newestOf(git, [...names, tested]) : target;
  if (base) return base;
  if (!upstream) throw await unknown(git, names[0] ?? `${testMerge}^1`);
  const cure = `run \`git fetch ${upstream} ${targetBranch}\` first, or pass --base`;
  throw new OffsideError(`this pipeline runs in a fork, which lacks the target branch; ${cure}`);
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
