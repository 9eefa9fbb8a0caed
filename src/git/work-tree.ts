// The index holds the repository's form of a file, so line ends and filters are undone on reading and redone on writing.
import { lstatSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../files";
import { asBuffer } from "../syntax/encoding";
import { readBlobs } from "./blobs";
import type { Git } from "./repository";

/** Gives the id of the new blob. */
export function storeBlob(git: Git, content: Uint8Array): Promise<string> {
  const command = ["hash-object", "-w", "--no-filters"];
  if (content.length === 0) return git.text([...command, "--", "/dev/null"]);
  return git.text([...command, "--stdin"], { input: asBuffer(content) });
}

/** A file of the work tree as git would store it; undefined if it is no regular file. */
export async function readWorkFile(git: Git, path: string): Promise<Buffer | undefined> {
  if (!lstatSync(join(git.cwd, path), { throwIfNoEntry: false })?.isFile()) return undefined;
  const id = await git.text(["hash-object", "-w", "--", path]);
  return (await readBlobs(git, [id])).get(id);
}

export async function writeWorkFile(git: Git, path: string, content: Uint8Array): Promise<void> {
  const { stdout } = await git.run(["cat-file", "--filters", `--path=${path}`, await storeBlob(git, content)]);
  replaceFile(join(git.cwd, path), stdout);
}
