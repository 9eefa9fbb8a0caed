// Which files differ, as git lists them.
import { type Both, both } from "../diff/alignment";
import { OffsideError } from "../errors";
import type { Git } from "./repository";

/** One line of `git diff --raw`. A version that is absent has no mode; one in the work tree may have no id. */
export interface ChangedFile {
  /** From the root of the repository. */
  readonly path: string;
  readonly oldPath: string;
  /** The same as bytes, which need not be UTF-8. */
  readonly names: Both<Buffer>;
  readonly modes: Both<string | undefined>;
  readonly ids: Both<string | undefined>;
  readonly unmerged: boolean;
}

/** Makes `git diff` and `git log` list files in the form that `readRawEntry` reads, whatever the user's settings. */
export const RAW_FLAGS = ["--raw", "-z", "--no-abbrev", "--no-relative", "--no-color"];

/** The NUL-terminated fields of `bytes`, and what is left after the last. */
export function splitFields(bytes: Buffer): { fields: Buffer[]; rest: Buffer } {
  const fields: Buffer[] = [];
  let start = 0;
  for (let end; (end = bytes.indexOf(0, start)) >= 0; start = end + 1) fields.push(bytes.subarray(start, end));
  return { fields, rest: bytes.subarray(start) };
}

/** How many paths follow the header of an entry. */
export const pathsAfter = (header: string): number => (/ [RC]\d*$/.test(header) ? 2 : 1);

/** `prefix` is what `--relative` took from each path. */
export function readRawEntry(header: string, paths: readonly Buffer[], prefix = ""): ChangedFile {
  if (header.startsWith("::")) throw new OffsideError("name at most two revisions, or a merge commit with --merge");
  const [oldMode, newMode, oldId, newId, status] = header.slice(1).split(" ");
  const unlessZero = (field: string | undefined): string | undefined => (/^0+$/.test(field!) ? undefined : field);
  const names = both((age) => Buffer.concat([Buffer.from(prefix), paths.at(age === "old" ? 0 : -1)!]));
  return {
    oldPath: names.old.toString(),
    path: names.new.toString(),
    names,
    modes: { old: unlessZero(oldMode), new: unlessZero(newMode) },
    ids: { old: unlessZero(oldId), new: unlessZero(newId) },
    unmerged: status === "U",
  };
}

/** The files that `git diff ARGS` would show, when run where `git` runs. */
export async function changedFiles(git: Git, args: readonly string[], prefix?: string): Promise<ChangedFile[]> {
  const { fields } = splitFields((await git.run(["diff", ...RAW_FLAGS, ...args])).stdout);
  const files: ChangedFile[] = [];
  for (let at = 0; at < fields.length;) {
    const header = fields[at++]!.toString();
    files.push(readRawEntry(header, fields.slice(at, (at += pathsAfter(header))), prefix));
  }
  return files;
}
