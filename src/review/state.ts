import type { Git } from "../git/repository";
import { readWorkFile } from "../git/work-tree";
import { inProgress } from "./operation";
import type { Entry } from "./record";

/**
 * What has become of a result.
 * - `current`: the file holds it. `taken`: the file holds the suggested text.
 * - `undone`: the file holds git's own result. `edited`: it holds something else.
 * - `committed`: HEAD has moved on from there, with this file. `abandoned`: the operation was given up.
 */
export type State = "current" | "taken" | "undone" | "edited" | "committed" | "abandoned";

export interface Standing {
  readonly state: State;
  /** For `committed`: the first commit after the step, abbreviated. */
  readonly commit?: string;
}

export const isInWorkTree = ({ state }: Standing): boolean => state !== "committed" && state !== "abandoned";

/** `head` is where HEAD is now. */
export async function standingOf(git: Git, gitDirectory: string, head: string, entry: Entry): Promise<Standing> {
  const { operation, path, versions, result } = entry;
  // Giving up leaves ours.
  const isGivenUp = (content: Buffer | undefined): boolean =>
    !!content?.equals(versions.ours) && !content.equals(result.content);
  if (operation.head !== head) {
    const since = ["rev-list", "--abbrev-commit", "--first-parent", "--ancestry-path", `${operation.head}..HEAD`, "--"];
    const commit = (await git.tryText(since))?.split("\n").at(-1);
    if (!commit) return { state: "abandoned" };
    const { stdout } = await git.run(["cat-file", "blob", `${commit}:${path}`], { accept: "any" });
    const isMerge = (await git.commit(`${commit}^2`)) !== undefined;
    return !isMerge && isGivenUp(stdout) ? { state: "abandoned" } : { state: "committed", commit };
  }
  const content = await readWorkFile(git, path);
  if (content?.equals(result.content)) return { state: "current" };
  if (result.suggested && content?.equals(result.suggested.content)) return { state: "taken" };
  if (content?.equals(entry.git.content)) return { state: "undone" };
  return { state: isGivenUp(content) && !inProgress(gitDirectory) ? "abandoned" : "edited" };
}
