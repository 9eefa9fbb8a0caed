// Finds the tip of the target branch where a CI checkout does not name it.
import { existsSync, readFileSync } from "node:fs";
import { parentsOf } from "../git/history";
import type { Git } from "../git/repository";

/** Host and path, which are the same whatever the protocol and the user. */
const projectAt = (url: string): string =>
  url.replace(/^(\w+:\/\/)?([^/@]*@)?|(\.git)?\/*$/g, "").replace(/:(\d+\/)?/, "/");

/** A branch of the project at `url`: as the last fetch gave it, or as a remote of that address has it. */
export async function upstreamTarget(git: Git, url: string, branch: string): Promise<string | undefined> {
  const isUpstream = (other: string): boolean => projectAt(other) === projectAt(url);
  const file = await git.gitPath("FETCH_HEAD");
  const fetched = [
    ...(existsSync(file) ? readFileSync(file, "utf8") : "").matchAll(/^(\w+)\t.*\tbranch '(.*)' of (.*)$/gm),
  ];
  const commit = fetched.find(([, , name, from]) => name === branch && isUpstream(from!))?.[1];
  if (commit) return commit;
  const remotes = (await git.tryText(["config", "--get-regexp", String.raw`^remote\..*\.url$`])) ?? "";
  const remote = [...remotes.matchAll(/^remote\.(.*?)\.url (.*)$/gm)].find(([, , from]) => isUpstream(from!))?.[1];
  return remote && `${remote}/${branch}`;
}

/** The commits of a range, each with what a rebase leaves unchanged. */
async function commitsIn(git: Git, ...range: string[]): Promise<{ id: string; identity: string }[]> {
  const text = await git.text(["rev-list", "--no-commit-header", "--format=%H %ae %at %s", ...range, "--"]);
  return [...text.matchAll(/^(\w+) (.*)$/gm)].map(([, id, identity]) => ({ id: id!, identity: identity! }));
}

/**
 * The commit that a service built its test merge on, which in a merge train holds the requests ahead of this one. In a
 * project that only fast-forwards, the test merge is no merge: it is the head, rebased or squashed.
 */
export async function baseOfTestMerge(
  git: Git,
  testMerge: string,
  head: string | undefined,
  target: string | undefined,
): Promise<string | undefined> {
  const [tested, source] = [await git.commit(testMerge), head && (await git.commit(head))];
  if (!tested) return undefined;
  if (tested !== source && (await parentsOf(git, tested)).length > 1) return git.commit(`${tested}^1`);
  if (!source || !target) return undefined;
  const own = new Set((await commitsIn(git, source, `^${target}`)).map(({ identity }) => identity));
  const train = await commitsIn(git, "--first-parent", tested, `^${target}`);
  return train.slice(1).find(({ identity }) => !own.has(identity))?.id;
}
