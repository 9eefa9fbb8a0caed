import { join } from "node:path";
import type { Git } from "./repository";

/** A regular file that differs between two trees. A version that is absent, or is no regular file, has no blob. */
export interface TreeChange {
  readonly path: string;
  readonly oldPath: string;
  readonly blob: string | undefined;
  readonly oldBlob: string | undefined;
}

/** `options` are those of `git diff-tree`, such as `-M` to follow renames. */
export async function treeChanges(git: Git, from: string, to: string, ...options: string[]): Promise<TreeChange[]> {
  const fields = from === to ? [] : await git.fields(["diff-tree", "-r", "-z", ...options, from, to]);
  const changes: TreeChange[] = [];
  for (let at = 0; at < fields.length;) {
    const [oldMode, mode, oldBlob, blob, status] = fields[at++]!.slice(1).split(" ");
    const oldPath = fields[at++]!;
    changes.push({
      oldPath,
      path: /^[RC]/.test(status!) ? fields[at++]! : oldPath,
      oldBlob: oldMode!.startsWith("100") ? oldBlob : undefined,
      blob: mode!.startsWith("100") ? blob : undefined,
    });
  }
  return changes;
}

const pathOf = (entry: string): string => entry.slice(entry.indexOf("\t") + 1);

/** The blob of each path of a commit or a tree. */
export async function filesOf(git: Git, tree: string): Promise<Map<string, string>> {
  const entries = await git.fields(["ls-tree", "-r", "-z", "--full-tree", tree]);
  return new Map(entries.map((entry) => [pathOf(entry), entry.split(/[ \t]/, 3)[2]!]));
}

export interface Staged {
  /** Without the unmerged paths. */
  readonly tree: string;
  readonly unmerged: readonly string[];
}

/** Writes the index of `git` as a tree of `scratch`, so that the real repository gains no object. */
export async function stagedTree(git: Git, scratch: Git): Promise<Staged> {
  const entries = await git.fields(["ls-files", "--stage", "-z"]);
  const isMerged = (entry: string): boolean => /^\d+ \w+ 0\t/.test(entry);
  const input = entries.flatMap((entry) => (isMerged(entry) ? `${entry}\0` : [])).join("");
  const index = scratch.with({ GIT_INDEX_FILE: join(scratch.cwd, "staged") });
  if (input) await index.run(["update-index", "-z", "--index-info"], { input });
  return {
    tree: await index.text(["write-tree", "--missing-ok"]),
    unmerged: [...new Set(entries.filter((entry) => !isMerged(entry)).map(pathOf))],
  };
}
