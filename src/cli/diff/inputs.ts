// Which files the arguments of `diff` name.
import { existsSync, statSync } from "node:fs";
import { isAbsolute, posix } from "node:path";
import type { Age } from "../../diff/alignment";
import type { FilePair } from "../../diff/file-pair";
import { OffsideError } from "../../errors";
import { languagesByAttribute, mayHaveAttribute } from "../../git/attributes";
import { readChangedFiles } from "../../git/changed-contents";
import { changedFiles } from "../../git/changed-files";
import { diffAttributes, withAttributes } from "../../git/diff-attributes";
import { readExternalCall } from "../../git/external-diff";
import { withRemerge } from "../../git/remerge";
import { Git, openRepository } from "../../git/repository";
import { askGit, mayBeInRepository } from "../../git/sync";
import { printable } from "../../report/printable";
import { filePairs } from "./files";
import type { Reading } from "./options";

export interface Request extends Reading {
  /** What comes before `--`. */
  readonly operands: readonly string[];
  readonly staged: boolean;
  readonly noIndex: boolean;
  readonly external: boolean;
  readonly merge: string | undefined;
  readonly name: string | undefined;
}

type Pairs = AsyncIterable<FilePair> | Iterable<FilePair>;

/** Whether the operands are files to be read as they are, and not revisions or paths for git. */
export function namesFiles({ operands, paths, noIndex, staged }: Request, count: number): boolean {
  if (noIndex) return true;
  if (staged || operands.length + paths.length !== count) return false;
  if (!mayBeInRepository()) return true;
  const isRevision = (operand: string): boolean => Boolean(askAnyGit(["rev-parse", "--revs-only", operand]));
  if (paths.length === 0 && operands.every((operand) => existsSync(operand))) return !operands.every(isRevision);
  if (askAnyGit(["rev-parse", "--git-dir"]) === undefined) return true;
  return paths.length === 0 && operands.some((operand) => existsSync(operand)) && !operands.some(isRevision);
}

/** Files can be compared where git is not installed. */
function askAnyGit(args: string[]): string | undefined {
  try {
    return askGit(args);
  } catch {
    return undefined;
  }
}

/** Git would take two tracked files for two paths to show the changes of. */
function sayIfTracked({ operands, noIndex }: Request): void {
  if (noIndex || operands.length !== 2 || !mayBeInRepository()) return;
  if (!askAnyGit(["--literal-pathspecs", "ls-files", "--error-unmatch", "--", ...operands])) return;
  const [old, next] = operands.map(printable);
  const kind = statSync(operands[0]!, { throwIfNoEntry: false })?.isDirectory() ? "folders" : "files";
  process.stderr.write(`offside: comparing ${old} with ${next}; for the changes to both ${kind}, put -- before them\n`);
}

/** Gives each pair the configuration, and what the user or git's attributes chose for it. `paths` are those to come. */
export async function* configured(
  pairs: Pairs,
  paths: string[],
  reading: Reading,
  cwd?: string,
): AsyncGenerator<FilePair> {
  const { config, language, textconv, allText } = reading;
  // Git starts an external diff for each file, at the root, so there a look at the attributes saves two processes.
  const isAtRoot = paths.length === 1 && !isAbsolute(paths[0]!) && cwd === undefined && existsSync(".git");
  const mayHave = (...words: string[]): boolean =>
    isAtRoot ? words.some((word) => mayHaveAttribute(paths[0]!, word)) : paths.length > 0 && mayBeInRepository();
  const chosen = !language && mayHave("-language") ? languagesByAttribute(paths, config.languages, cwd) : undefined;
  const attributes = mayHave("diff", "binary", "encoding") ? diffAttributes(paths, cwd) : undefined;
  for await (const pair of pairs) {
    const own = {
      ...attributes?.get(pair.path),
      ...(allText && { binary: false }),
      ...(!textconv && { textconv: "" }),
    };
    yield { ...withAttributes(pair, own, cwd), config, language: language ?? chosen?.get(pair.path) };
  }
}

/** Pathspecs as seen from the root of the repository. */
async function rootedPathspecs(pathspecs: readonly string[]): Promise<string[]> {
  const prefix = await new Git().text(["rev-parse", "--show-prefix"]);
  return pathspecs.map((pathspec) => (pathspec.startsWith(":") ? pathspec : posix.join(prefix, pathspec)));
}

/** Lends `use` the files in which a merge commit differs from git's own merge. */
export async function withMergePairs<T>(
  commit: string,
  reading: Reading,
  use: (pairs: AsyncIterable<FilePair>) => Promise<T>,
): Promise<T> {
  const root = await openRepository();
  const selection = { ...reading, pathspecs: await rootedPathspecs(reading.paths) };
  return withRemerge(root, commit, selection, (pairs, found) => use(configured(pairs, found, reading, root.cwd)));
}

/** The arguments with which `git diff` compares the same. */
export function gitArguments({ gitFlags, staged, operands, paths }: Request): string[] {
  return [...gitFlags, ...(staged ? ["--cached"] : []), ...operands, ...(paths.length > 0 ? ["--", ...paths] : [])];
}

/** The version that lies in the work tree, if one does. */
async function ageOfWorkTree({ staged, operands, reversed }: Request): Promise<Age | undefined> {
  if (staged) return undefined;
  const revisions = operands.length > 0 ? await new Git().tryText(["rev-parse", "--revs-only", ...operands]) : "";
  return revisions?.includes("\n") ? undefined : reversed ? "old" : "new";
}

/** Lends `use` the pairs of files to compare. */
export async function withPairs<T>(request: Request, use: (pairs: AsyncIterable<FilePair>) => Promise<T>): Promise<T> {
  const { operands, paths, merge, name, reversed, prefix } = request;
  const all = [...operands, ...paths];
  if (request.external) {
    const pair = readExternalCall(all);
    return use(configured([pair], [pair.path], request));
  }
  if (merge === undefined && namesFiles(request, 2)) {
    if (all.length !== 2) throw new OffsideError("--no-index compares two files or two folders");
    sayIfTracked(request);
    const [old, next] = (reversed ? all.toReversed() : all) as [string, string];
    return use(configured(filePairs({ old, new: next }, name), [name ?? next], request));
  }
  if (name !== undefined) throw new OffsideError("--path names files that are compared directly, not revisions");
  if (merge !== undefined) return withMergePairs(merge, { ...request, paths: all }, use);
  const root = await openRepository();
  const [files, workTree] = await Promise.all([
    changedFiles(new Git(), gitArguments(request), prefix),
    ageOfWorkTree(request),
  ]);
  const found = files.map((file) => file.path);
  return use(configured(readChangedFiles(root, files, workTree), found, request, root.cwd));
}
