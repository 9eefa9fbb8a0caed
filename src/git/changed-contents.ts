// The two versions of each changed file, from the object store or the work tree.
import { lstatSync, readlinkSync } from "node:fs";
import { join, sep } from "node:path";
import { type Age, AGES, both } from "../diff/alignment";
import type { FilePair } from "../diff/file-pair";
import { blobSizes, inBatches, readBlobs } from "./blobs";
import type { ChangedFile } from "./changed-files";
import { Git } from "./repository";
import { withScratchFolder } from "./scratch";

const SUBMODULE = "160000";
const LINK = "120000";

/**
 * Files of the work tree as git would store them, so that `autocrlf` and filters make no difference. Git will only
 * convert a file on its way into an object store, so it is lent an empty one.
 */
async function readWorkTree(root: Git, names: readonly Buffer[]): Promise<Map<Buffer, Buffer>> {
  if (names.length === 0) return new Map();
  return withScratchFolder(async (folder) => {
    const git = root.with({ GIT_OBJECT_DIRECTORY: folder });
    const quoted = names.map(
      (name) => `"${name.toString("latin1").replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`,
    );
    const command = ["-c", "core.safecrlf=false", "hash-object", "-w", "--stdin-paths"];
    const ids = (await git.text(command, { input: Buffer.from(quoted.join(""), "latin1") })).split("\n");
    const blobs = await readBlobs(git, ids);
    return new Map(names.map((name, index) => [name, blobs.get(ids[index]!)!]));
  });
}

/** While it looks for renames, git gives files of the work tree ids under which nothing is stored. */
async function withStoredIds(git: Git, files: readonly ChangedFile[], age: Age): Promise<ChangedFile[]> {
  const ids = files.flatMap((file) => (file.modes[age] !== SUBMODULE && file.ids[age]) || []);
  const answer = ids.length > 0 ? await git.text(["cat-file", "--batch-check"], { input: `${ids.join("\n")}\n` }) : "";
  const missing = new Set<string | undefined>(answer.match(/^\w+(?= missing$)/gm));
  return files.map((file) => (missing.has(file.ids[age]) ? { ...file, ids: { ...file.ids, [age]: undefined } } : file));
}

async function submoduleState(folder: string, id: string | undefined): Promise<string> {
  const git = new Git(folder, { GIT_DIR: ".git", GIT_WORK_TREE: undefined, GIT_INDEX_FILE: undefined });
  const edits = await git.tryText(["--no-optional-locks", "status", "--porcelain", "--untracked-files=no"]);
  return `${id ?? (await git.tryText(["rev-parse", "HEAD"])) ?? "unknown"}${edits ? "-dirty" : ""}`;
}

/**
 * The contents of `listed`, a batch in memory at a time. `git` runs at the root of the repository, and `workTree` is
 * the version that lies there, if one does.
 */
export async function* readChangedFiles(
  git: Git,
  listed: readonly ChangedFile[],
  workTree?: Age,
): AsyncGenerator<FilePair> {
  const files = workTree ? await withStoredIds(git, listed, workTree) : listed;
  const onDisk = (name: Buffer): Buffer => Buffer.concat([Buffer.from(git.cwd + sep), name]);
  const idsOf = (file: ChangedFile): string[] =>
    AGES.flatMap((age) => (!file.unmerged && file.modes[age] !== SUBMODULE && file.ids[age]) || []);
  const unstoredOf = (file: ChangedFile): Buffer[] =>
    AGES.flatMap((age) =>
      !file.unmerged && !file.ids[age] && file.modes[age]?.startsWith("100") ? [file.names[age]] : [],
    );
  const sizes = await blobSizes(git, files.flatMap(idsOf));
  const sizeOf = (file: ChangedFile): number =>
    idsOf(file).reduce((sum, id) => sum + sizes.get(id)!, 0) +
    unstoredOf(file).reduce((sum, name) => sum + lstatSync(onDisk(name)).size, 0);
  const unmergedPaths = new Set(files.flatMap((file) => (file.unmerged ? file.path : [])));

  for (const batch of inBatches(files, sizeOf)) {
    const [blobs, unstored] = await Promise.all([
      readBlobs(git, batch.flatMap(idsOf)),
      readWorkTree(git, batch.flatMap(unstoredOf)),
    ]);
    for (const { path, oldPath, names, modes, ids, unmerged } of batch) {
      const places = both((age) => join(git.cwd, names[age].toString()));
      const isCheckedOut =
        workTree && modes[workTree] === SUBMODULE && lstatSync(places[workTree], { throwIfNoEntry: false });
      const checkedOut = isCheckedOut && (await submoduleState(places[workTree], ids[workTree]));
      const contents = both((age) => {
        if (!modes[age] || unmerged) return undefined;
        if (modes[age] === SUBMODULE) return `Subproject commit ${(age === workTree && checkedOut) || ids[age]}\n`;
        if (ids[age]) return blobs.get(ids[age]);
        return modes[age] === LINK ? readlinkSync(onDisk(names[age]), "buffer") : unstored.get(names[age]);
      });
      const origins = both((age) => (ids[age] ? { id: ids[age] } : { file: places[age] }));
      const conflicted = unmergedPaths.has(path) && AGES.some((age) => contents[age]?.includes("<<<<<<<"));
      yield { path, oldPath, modes, unmerged, conflicted, origins, ...contents };
    }
  }
}
