// Commits, each with its changes, for `show` and `log`.
import type { FileDiff } from "../../api/compare-file";
import { toDiffResult } from "../../api/diff";
import type { FilePair } from "../../diff/file-pair";
import { OffsideError } from "../../errors";
import { readChangedFiles } from "../../git/changed-contents";
import { changedFiles } from "../../git/changed-files";
import type { Commit, LoggedCommit } from "../../git/log";
import { Git, openRepository } from "../../git/repository";
import type { Passage } from "../../report/diff/wording";
import { comparedFiles } from "./compare";
import { configured, withMergePairs } from "./inputs";
import type { Reading } from "./options";
import type { Item } from "./output";

const SHORT_ID = 10;
/** Commits are read in growing batches: the first shows at once, and the later ones share their calls of git. */
const LARGEST_BATCH = 32;

export interface Showing extends Reading {
  /** Whether the changes are wanted at all. */
  readonly changes: boolean;
  /** Whether a merge is compared with git's own merge of its parents. */
  readonly remerges: boolean;
}

function heading({ id, parents, author, date, subject, body }: Commit, remarks: readonly string[]): Passage {
  const merged =
    parents.length > 1 ? [`merge of ${parents.map((parent) => parent.slice(0, SHORT_ID)).join(" and ")}`] : [];
  const facts = [author, date.replace(/T(\d+:\d+):\d+/, " $1 "), ...merged].join(" · ");
  const message = body ? ["", ...body.split(/\r?\n/).map((line) => line && `    ${line}`)] : [];
  return {
    title: `${id.slice(0, SHORT_ID)} ${subject}`,
    lines: [facts, ...message, ...remarks.flatMap((line) => ["", line])],
  };
}

async function* itemsOf(
  commit: Commit,
  files: AsyncIterable<FileDiff> | FileDiff[],
  ...remarks: string[]
): AsyncGenerator<Item> {
  const { id, parents, author, date, subject, body } = commit;
  yield {
    entries: [heading(commit, remarks)],
    json: () => ({ id, parents, author, date, subject, body }),
    holds: "files",
  };
  for await (const file of files) yield { entries: [file], json: () => toDiffResult(file), isHeld: true };
}

async function* mergeItems(root: Git, commit: Commit, showing: Showing): AsyncGenerator<Item> {
  const files: FileDiff[] = [];
  try {
    await withMergePairs(commit.id, showing, async (pairs) => {
      for await (const file of comparedFiles(pairs, showing)) files.push(file);
    });
  } catch (error) {
    if (!(error instanceof OffsideError)) throw error;
    const args = [...showing.gitFlags, commit.parents[0]!, commit.id, "--", ...showing.paths];
    const listed = await changedFiles(new Git(), args, showing.prefix);
    const pairs = configured(
      readChangedFiles(root, listed),
      listed.map(({ path }) => path),
      showing,
      root.cwd,
    );
    return yield* itemsOf(commit, comparedFiles(pairs, showing), `Compared with its first parent: ${error.message}.`);
  }
  const remark =
    files.length > 0 ? "What it changed beyond git's own merge:" : "It changed nothing beyond git's own merge.";
  yield* itemsOf(commit, files, remark);
}

async function* batchItems(root: Git, commits: readonly LoggedCommit[], showing: Showing): AsyncGenerator<Item> {
  const listed = showing.changes ? commits.flatMap((commit) => commit.files) : [];
  const pairs = configured(
    readChangedFiles(root, listed),
    listed.map(({ path }) => path),
    showing,
    root.cwd,
  );
  async function* take(count: number): AsyncGenerator<FilePair> {
    for (let left = count; left > 0; left--) yield (await pairs.next()).value as FilePair;
  }
  for (const commit of commits) {
    if (!showing.changes) yield* itemsOf(commit, []);
    else if (showing.remerges && commit.parents.length > 1 && commit.files.length === 0)
      yield* mergeItems(root, commit, showing);
    else yield* itemsOf(commit, comparedFiles(take(commit.files.length), showing));
  }
}

export async function* commitItems(commits: AsyncIterable<LoggedCommit>, showing: Showing): AsyncGenerator<Item> {
  const root = await openRepository();
  const batch: LoggedCommit[] = [];
  let size = 1;
  for await (const commit of commits) {
    if (batch.push(commit) < size) continue;
    yield* batchItems(root, batch.splice(0), showing);
    size = Math.min(2 * size, LARGEST_BATCH);
  }
  yield* batchItems(root, batch, showing);
}
