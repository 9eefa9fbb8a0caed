import { existsSync, readFileSync } from "node:fs";
import { OffsideError } from "../errors";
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

/** The blob of each path of a commit. */
export async function filesOf(git: Git, commit: string): Promise<Map<string, string>> {
  const entries = await git.fields(["ls-tree", "-r", "-z", "--full-tree", commit]);
  return new Map(entries.map((entry) => [entry.slice(entry.indexOf("\t") + 1), entry.split(/[ \t]/, 3)[2]!]));
}

/** The blob of each merged path of the index. */
export async function stagedFiles(git: Git): Promise<Map<string, string>> {
  const entries = (await git.fields(["ls-files", "--stage", "-z"])).filter((entry) => /^\d+ \w+ 0\t/.test(entry));
  return new Map(entries.map((entry) => [entry.slice(entry.indexOf("\t") + 1), entry.split(" ", 2)[1]!]));
}
