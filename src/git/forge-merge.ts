// The merge that a forge makes of two commits: git's own, without attributes or drivers.
import { OffsideError } from "../errors";
import { SIDES, type Sides, type Version, VERSIONS } from "../versions";
import { type Git, GitError, isAtLeast } from "./repository";
import { treeChanges } from "./trees";

export const MERGE_TREE_VERSION = "2.38";
export const CONTENT_CONFLICT = "contents";

/** No driver resolves such a conflict. Git takes UTF-16 for binary, which a driver may read. */
export const isAboutPath = (kind: string): boolean => kind !== CONTENT_CONFLICT && kind !== "binary";

/** The blobs of a file that git merges line by line. */
export interface MergedFile {
  /** After renames. */
  readonly path: string;
  /** Absent when both sides added the file. */
  readonly base?: string | undefined;
  readonly ours: string;
  readonly theirs: string;
  readonly result: string;
}

export interface ForgeMerge {
  /** The result, with markers where there are conflicts. */
  readonly tree: string;
  readonly files: readonly MergedFile[];
  /** By path, git's words for what stops the merge, such as `contents` or `modify/delete`. */
  readonly conflicts: ReadonlyMap<string, readonly string[]>;
  /** By path, what git says of the conflicts that are about the path itself, with "ours" and "theirs" for the commits. */
  readonly explanations: ReadonlyMap<string, readonly string[]>;
}

/** The regular files that an unmerged path has in each version. */
export type Stages = Partial<Record<Version, string>>;

interface MergeTree {
  readonly tree: string;
  readonly stages: Map<string, Stages>;
  readonly conflicts: Map<string, string[]>;
  readonly explanations: Map<string, string[]>;
}

/** With a driver that always fails, git lists each file that it merges, with its versions, across renames. */
const FAILING_DRIVER = ["merge.default=fail", "merge.fail.driver=exit 1", "merge.fail.recursive=text"];

export async function requireMergeTree(git: Git): Promise<void> {
  const version = await git.version();
  if (isAtLeast(version, MERGE_TREE_VERSION)) return;
  throw new OffsideError(`this command needs git ${MERGE_TREE_VERSION} or later, and this is git ${version}`);
}

/** Reads entries of the form `mode id stage⇥path`. */
export function readStages(entries: readonly string[]): Map<string, Stages> {
  const stages = new Map<string, Stages>();
  for (const entry of entries) {
    const [, mode, id, stage, path] = /^(\d+) (\w+) (\d)\t(.*)$/s.exec(entry)!;
    const versions = stages.get(path!) ?? {};
    if (mode!.startsWith("100")) versions[VERSIONS[Number(stage) - 1]!] = id;
    stages.set(path!, versions);
  }
  return stages;
}

/** Reads messages of the form `count, paths…, type, text`. */
function readConflicts(
  fields: readonly string[],
  commits: Sides<string>,
): Pick<MergeTree, "conflicts" | "explanations"> {
  const [conflicts, explanations] = [new Map<string, string[]>(), new Map<string, string[]>()];
  // Advice in prose may follow the last message.
  for (let at = 0; /^\d+$/.test(fields[at] ?? ""); at += Number(fields[at]) + 3) {
    const path = fields[at + 1]!;
    const [type, text] = fields.slice(at + Number(fields[at]) + 1, at + Number(fields[at]) + 3) as [string, string];
    const kind = /^CONFLICT ?\((.*)\)/.exec(type)?.[1];
    if (kind) conflicts.set(path, [...(conflicts.get(path) ?? []), kind]);
    if (!kind || !isAboutPath(kind)) continue;
    const said = SIDES.reduce((words, side) => words.replaceAll(commits[side], side), text.trim());
    explanations.set(path, [...(explanations.get(path) ?? []), said.replace(/^CONFLICT.*?: |\. +Version .*|\.$/g, "")]);
  }
  return { conflicts, explanations };
}

export async function mergeTree(
  scratch: Git,
  ours: string,
  theirs: string,
  settings: readonly string[],
): Promise<MergeTree> {
  const command = ["merge-tree", "--write-tree", "-z", "--allow-unrelated-histories", ours, theirs];
  const args = [...settings.flatMap((setting) => ["-c", setting]), ...command];
  const output = await scratch.run(args, { accept: [0, 1] });
  const [tree, ...fields] = output.stdout.toString().split("\0");
  // Status 1 means a conflict, but also a commit that cannot be read; and older gits merge on past a missing tree.
  if (!tree || /^error: /m.test(output.stderr)) throw new GitError(args, output);
  const end = fields.indexOf("");
  return { tree, stages: readStages(fields.slice(0, end)), ...readConflicts(fields.slice(end + 1), { ours, theirs }) };
}

/** `scratch` comes from `withScratchRepository`. The caller makes sure that no merge base is cut off. */
export async function forgeMerge(scratch: Git, oursCommit: string, theirsCommit: string): Promise<ForgeMerge> {
  const listing = await mergeTree(scratch, oursCommit, theirsCommit, FAILING_DRIVER);
  if (listing.conflicts.size === 0) return { ...listing, files: [] };

  const { tree, conflicts, explanations } = await mergeTree(scratch, oursCommit, theirsCommit, []);
  // The failing driver left "ours" in the listing's tree.
  const results = new Map((await treeChanges(scratch, listing.tree, tree)).map(({ path, blob }) => [path, blob]));
  const files = [...listing.stages].flatMap(([path, { base, ours, theirs }]) => {
    if (!ours || !theirs || !listing.conflicts.get(path)?.includes(CONTENT_CONFLICT)) return [];
    return { path, base, ours, theirs, result: results.get(path) ?? ours };
  });
  return { tree, files, conflicts, explanations };
}
