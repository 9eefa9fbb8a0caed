// Which files the arguments of `diff` name.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { FilePair } from "../../diff/file-pair";
import type { Config } from "../../config/config";
import { OffsideError } from "../../errors";
import { languagesByAttribute } from "../../git/attributes";
import { changedFiles, readChangedFiles } from "../../git/changed-files";
import { readExternalCall } from "../../git/external-diff";
import { withRemerge } from "../../git/remerge";
import { Git, openRepository } from "../../git/repository";
import { filePairs } from "./files";

export interface Request {
  /** What comes before `--`, and what comes after it, if there is one. */
  readonly operands: readonly string[];
  readonly paths: readonly string[];
  readonly staged: boolean;
  readonly renames: boolean | undefined;
  readonly noIndex: boolean;
  readonly external: boolean;
  readonly merge: string | undefined;
  readonly name: string | undefined;
  readonly language: string | undefined;
  readonly config: Config;
}

type Pairs = AsyncIterable<FilePair> | Iterable<FilePair>;

/** Whether the operands are files to be read as they are, and not revisions or paths for git. */
export async function namesFiles({ operands, paths, noIndex, staged }: Request, count: number): Promise<boolean> {
  if (noIndex) return true;
  if (staged || operands.length + paths.length !== count) return false;
  const git = new Git();
  if ((await git.tryText(["rev-parse", "--git-dir"]).catch(() => undefined)) === undefined) return true;
  if (paths.length > 0) return false;
  const revisions = await Promise.all(operands.map((operand) => git.tryText(["rev-parse", "--revs-only", operand])));
  if (operands.every((operand) => existsSync(operand))) return !revisions.every(Boolean);
  return !revisions.some(Boolean) && operands.some((operand) => existsSync(operand));
}

/** Gives each pair the configuration, and the language that the user or git's attributes chose. */
async function* configured(pairs: Pairs, paths: string[], request: Request, cwd?: string): AsyncGenerator<FilePair> {
  const { config, language } = request;
  const chosen = language || paths.length === 0 ? undefined : languagesByAttribute(paths, config.languages, cwd);
  for await (const pair of pairs) yield { ...pair, config, language: language ?? chosen?.get(pair.path) };
}

/** Pathspecs as seen from the root of the repository. */
export async function rootedPathspecs(pathspecs: readonly string[]): Promise<string[]> {
  const prefix = await new Git().text(["rev-parse", "--show-prefix"]);
  return pathspecs.map((pathspec) => (pathspec.startsWith(":") ? pathspec : posix.join(prefix, pathspec)));
}

/** Lends `use` the pairs of files to compare. */
export async function withPairs<T>(request: Request, use: (pairs: AsyncIterable<FilePair>) => Promise<T>): Promise<T> {
  const { operands, paths, staged, renames, merge, name } = request;
  const all = [...operands, ...paths];
  if (request.external) {
    const pair = readExternalCall(all);
    return use(configured([pair], [pair.path], request));
  }
  if (merge === undefined && (await namesFiles(request, 2))) {
    if (all.length !== 2) throw new OffsideError("--no-index compares two files or two folders");
    return use(configured(filePairs({ old: all[0]!, new: all[1]! }, name), [name ?? all[1]!], request));
  }
  if (name !== undefined) throw new OffsideError("--path names files that are compared directly, not revisions");
  const root = await openRepository();
  if (merge !== undefined) {
    const pathspecs = await rootedPathspecs(all);
    return withRemerge(root, merge, pathspecs, (pairs, found) => use(configured(pairs, found, request, root.cwd)));
  }
  const flags = [...(staged ? ["--cached"] : []), ...(renames === undefined ? [] : [renames ? "-M" : "--no-renames"])];
  const files = await changedFiles(new Git(), [...flags, ...operands, ...(paths.length > 0 ? ["--", ...paths] : [])]);
  const found = files.map((file) => file.path);
  return use(configured(readChangedFiles(root, files), found, request, root.cwd));
}
