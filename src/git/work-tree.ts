// The index holds the repository's form of a file, so line ends and filters are undone on reading and redone on writing.
import { lstatSync } from "node:fs";
import { join } from "node:path";
import { replaceFile } from "../files";
import { asBuffer } from "../syntax/encoding";
import { VERSIONS, type Versions } from "../versions";
import { readBlobs } from "./blobs";
import type { Git } from "./repository";

/** Gives the id of the new blob. */
function storeBlob(git: Git, content: Uint8Array): Promise<string> {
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

/** What the index has for a path. Only a file that is not in conflict has one content there. */
export interface IndexEntry {
  readonly mode: string;
  readonly content?: Buffer | undefined;
}

export async function readIndexEntry(git: Git, path: string): Promise<IndexEntry | undefined> {
  const entries = await git.fields(["--literal-pathspecs", "ls-files", "--stage", "-z", "--", path]);
  // Of a conflict's stages, ours has the mode that git gave the file.
  const [mode, id, stage] = (entries.at(-2) ?? entries[0])?.split(/\s/) ?? [];
  if (!mode || !id) return undefined;
  return { mode, content: stage === "0" ? (await readBlobs(git, [id])).get(id) : undefined };
}

/** Puts a file into conflict in the index. An empty base means that both sides added it. */
export async function unmerge(git: Git, path: string, mode: string, versions: Versions<Uint8Array>): Promise<void> {
  const ids = await Promise.all(VERSIONS.map((version) => storeBlob(git, versions[version])));
  const stages = ids.map((id, at) => `${mode} ${id} ${at + 1}`).slice(versions.base.length === 0 ? 1 : 0);
  const input = [`0 ${"0".repeat(ids[0]!.length)} 0`, ...stages].map((entry) => `${entry}\t${path}\0`).join("");
  await git.run(["update-index", "-z", "--index-info"], { input });
}

export async function stage(git: Git, path: string): Promise<void> {
  await git.run(["update-index", "--", path]);
}
