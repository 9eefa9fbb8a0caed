import { existsSync, readFileSync } from "node:fs";
import { OffsideError } from "../errors";
import type { Sides } from "../versions";
import type { Git } from "./repository";

/** The commits at which a shallow clone's history is cut. */
export async function shallowCommits(git: Git): Promise<Set<string>> {
  const file = await git.gitPath("shallow");
  return new Set(existsSync(file) ? readFileSync(file, "utf8").split("\n").filter(Boolean) : []);
}

/** Unlike `commit^`, this also names the parents that a shallow clone lacks. */
export async function parentsOf(git: Git, commit: string): Promise<string[]> {
  const header = (await git.text(["cat-file", "commit", commit])).split("\n\n", 1)[0]!;
  return [...header.matchAll(/^parent (\w+)$/gm)].map((match) => match[1]!);
}

export async function isAncestor(git: Git, older: string, newer: string): Promise<boolean> {
  return (await git.run(["merge-base", "--is-ancestor", older, newer], { accept: [0, 1] })).status === 0;
}

/** How to get the whole history, in the terms of the place where we run. */
export function deepeningAdvice(): string {
  if (process.env.GITHUB_ACTIONS) return "set `fetch-depth: 0` on actions/checkout";
  if (process.env.GITLAB_CI) return 'set `GIT_DEPTH: "0"` in the variables of the job';
  return "run `git fetch --unshallow origin`";
}

/** A merge base that git finds in a cut history may be the wrong one, so no cut may lie between the two commits. */
export async function requireWholeHistory(git: Git, cuts: ReadonlySet<string>, a: string, b: string): Promise<void> {
  if (cuts.size === 0) return;
  const between = (await git.text(["rev-list", `${a}...${b}`])).split("\n");
  if (!between.some((commit) => cuts.has(commit))) return;
  throw new OffsideError(`this shallow clone does not reach the merge base; ${deepeningAdvice()}`);
}

/**
 * Two commits of `scratch` with the trees of the sides, whose merge base has the tree of `base`, or is none. This is
 * how a cherry-pick merges; `merge-tree --merge-base` needs git 2.40.
 */
export async function graftedOn(scratch: Git, base: string | undefined, sides: Sides<string>): Promise<Sides<string>> {
  const commit = (from: string, message: string, parents: readonly string[]): Promise<string> => {
    const identity = ["-c", "user.name=offside", "-c", "user.email=offside@localhost"];
    return scratch.text([...identity, "commit-tree", "-m", message, ...parents, `${from}^{tree}`]);
  };
  const parents = base === undefined ? [] : ["-p", await commit(base, "base", [])];
  return { ours: await commit(sides.ours, "ours", parents), theirs: await commit(sides.theirs, "theirs", parents) };
}
