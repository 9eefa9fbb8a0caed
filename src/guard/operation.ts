// Finds the three-way merge whose result is about to be committed.
import { existsSync, readFileSync } from "node:fs";
import { OffsideError } from "../errors";
import { mergeTree } from "../git/forge-merge";
import { graftedOn, parentsOf } from "../git/history";
import type { Git } from "../git/repository";
import { treeChanges } from "../git/trees";
import type { Sides } from "../versions";
import { type Commits, mustFind, named } from "./commits";

export interface Operation extends Commits {
  /** A `merge` joins the two histories. The others apply the head's own change, or its reverse. */
  readonly kind: "merge" | "pick" | "revert";
}

async function stateFile(git: Git, name: string): Promise<string> {
  const file = await git.gitPath(name);
  return existsSync(file) ? readFileSync(file, "utf8").trim() : "";
}

async function mergeHeads(git: Git): Promise<string[]> {
  const written = await stateFile(git, "MERGE_HEAD");
  if (written) return written.split("\n");
  // The pre-merge-commit hook runs before MERGE_HEAD is written.
  return Object.keys(process.env).flatMap((name) => /^GITHEAD_([0-9a-f]+)$/i.exec(name)?.[1]?.toLowerCase() ?? []);
}

/** A squash merge leaves only its draft message, which lists the commits that it takes. */
async function squashedHeads(git: Git): Promise<string[]> {
  const listed = [...(await stateFile(git, "SQUASH_MSG")).matchAll(/^commit ([0-9a-f]{40,})/gm)].map(([, id]) => id!);
  if (listed.length === 0) return [];
  const input = `${listed.join("\n")}\n`;
  const parents = await git.text(["rev-list", "--no-walk", "--no-commit-header", "--format=%P", "--stdin"], { input });
  const older = new Set(parents.split(/\s/));
  return listed.filter((commit) => !older.has(commit));
}

async function merging(git: Git, heads: readonly string[]): Promise<Operation | undefined> {
  const [commit] = heads;
  if (commit === undefined) return undefined;
  if (heads.length > 1) throw new OffsideError("an octopus merge cannot be verified; merge one branch at a time");
  const head = named(process.env[`GITHEAD_${commit}`] ?? commit, commit);
  return { kind: "merge", base: await mustFind(git, "HEAD"), head };
}

async function applying(git: Git, kind: Operation["kind"], ref: string, onto = "HEAD"): Promise<Operation | undefined> {
  const commit = await git.commit(ref);
  // A branch without commits has nothing to merge with.
  if (commit === undefined || (await git.commit(onto)) === undefined) return undefined;
  const { name } = named(commit);
  return {
    kind,
    base: await mustFind(git, onto),
    head: { name: kind === "revert" ? `the revert of ${name}` : name, commit },
  };
}

async function rebasing(git: Git): Promise<Operation | undefined> {
  // REBASE_HEAD may outlive its rebase.
  if (!existsSync(await git.gitPath("rebase-merge")) && !existsSync(await git.gitPath("rebase-apply")))
    return undefined;
  // At an `edit` that did not conflict, the pick is committed already.
  const isEdit = /(^|\n)e(dit)? .*$/.test(await stateFile(git, "rebase-merge/done"));
  const picked = isEdit && (await stateFile(git, "rebase-merge/amend"));
  return applying(git, "pick", "REBASE_HEAD", picked ? `${picked}^` : "HEAD");
}

export async function operationInProgress(git: Git): Promise<Operation | undefined> {
  return (
    (await merging(git, await mergeHeads(git))) ??
    (await applying(git, "pick", "CHERRY_PICK_HEAD")) ??
    (await applying(git, "revert", "REVERT_HEAD")) ??
    (await rebasing(git)) ??
    merging(git, await squashedHeads(git))
  );
}

/** Two commits of `scratch` whose merge is the one that the operation made. `staged` is the tree of the index. */
export async function sidesOf(scratch: Git, { kind, base, head }: Operation, staged: string): Promise<Sides<string>> {
  const ours = base.commit;
  if (kind === "merge") return { ours, theirs: head.commit };
  const against = async (parent: string | undefined): Promise<Sides<string>> => {
    if (kind === "pick") return graftedOn(scratch, parent, { ours, theirs: head.commit });
    // Reverting a root commit only deletes files.
    return graftedOn(scratch, head.commit, { ours, theirs: parent ?? head.commit });
  };
  const parents = await parentsOf(scratch, head.commit);
  if (parents.length < 2) return against(parents[0]);

  // Git does not record which parent `--mainline` named. It is the one whose result is nearest to the index.
  const tried: { sides: Sides<string>; distance: number }[] = [];
  for (const parent of parents) {
    const sides = await against(parent);
    const { tree, conflicts } = await mergeTree(scratch, sides.ours, sides.theirs, []);
    const changes = await treeChanges(scratch, tree, staged);
    const unexplained = changes.filter(({ path }) => !conflicts.has(path));
    tried.push({ sides, distance: unexplained.length });
  }
  return tried.sort((a, b) => a.distance - b.distance)[0]!.sides;
}
