import { lstatSync, readlinkSync } from "node:fs";
import { join } from "node:path";
import type { FilePair } from "../diff/file-pair";
import { type Age, AGES, type Both, both } from "../diff/alignment";
import { OffsideError } from "../errors";
import { blobSizes, inBatches, readBlobs } from "./blobs";
import { Git } from "./repository";
import { withScratchFolder } from "./scratch";

/** One line of `git diff --raw`. A version that is absent has no mode; one in the work tree has no id. */
export interface ChangedFile {
  /** From the root of the repository. */
  readonly path: string;
  readonly oldPath: string;
  readonly modes: Both<string | undefined>;
  readonly ids: Both<string | undefined>;
  readonly unmerged: boolean;
}

const SUBMODULE = "160000";
const LINK = "120000";

/** The files that `git diff ARGS` would show, when run where `git` runs. */
export async function changedFiles(git: Git, args: readonly string[]): Promise<ChangedFile[]> {
  const fields = await git.fields(["diff", "--raw", "-z", "--no-abbrev", "--no-relative", "--no-color", ...args]);
  const files: ChangedFile[] = [];
  const unlessZero = (field: string | undefined): string | undefined => (/^0+$/.test(field!) ? undefined : field);
  for (let at = 0; at < fields.length;) {
    const header = fields[at++]!;
    if (header.startsWith("::")) throw new OffsideError("name at most two revisions, or a merge commit with --merge");
    const [oldMode, newMode, oldId, newId, status] = header.slice(1).split(" ");
    const oldPath = fields[at++]!;
    files.push({
      oldPath,
      path: /^[RC]/.test(status!) ? fields[at++]! : oldPath,
      modes: { old: unlessZero(oldMode), new: unlessZero(newMode) },
      ids: { old: unlessZero(oldId), new: unlessZero(newId) },
      unmerged: status === "U",
    });
  }
  return files;
}

/**
 * Files of the work tree as git would store them, so that `autocrlf` and filters make no difference. Git will only
 * convert a file on its way into an object store, so it is lent an empty one.
 */
async function readWorkTree(root: Git, paths: readonly string[]): Promise<Map<string, Buffer>> {
  if (paths.length === 0) return new Map();
  return withScratchFolder(async (folder) => {
    const git = root.with({ GIT_OBJECT_DIRECTORY: folder });
    const quoted = paths.map((path) => `"${path.replace(/["\\]/g, "\\$&").replaceAll("\n", "\\n")}"\n`);
    const command = ["-c", "core.safecrlf=false", "hash-object", "-w", "--stdin-paths"];
    const ids = (await git.text(command, { input: quoted.join("") })).split("\n");
    const blobs = await readBlobs(git, ids);
    return new Map(paths.map((path, index) => [path, blobs.get(ids[index]!)!]));
  });
}

/** The contents of `files`, a batch in memory at a time. `git` runs at the root of the repository. */
export async function* readChangedFiles(git: Git, files: readonly ChangedFile[]): AsyncGenerator<FilePair> {
  const isBlob = (file: ChangedFile, age: Age): boolean => !file.unmerged && file.modes[age] !== SUBMODULE;
  const idsOf = (file: ChangedFile): string[] => AGES.flatMap((age) => (isBlob(file, age) && file.ids[age]) || []);
  const isOnDisk = (file: ChangedFile): boolean => !file.ids.new && file.modes.new?.startsWith("100") === true;
  const sizes = await blobSizes(git, files.flatMap(idsOf));
  const sizeOf = (file: ChangedFile): number =>
    idsOf(file).reduce((sum, id) => sum + sizes.get(id)!, 0) +
    (isOnDisk(file) ? lstatSync(join(git.cwd, file.path)).size : 0);

  for (const batch of inBatches(files, sizeOf)) {
    const onDisk = batch.filter((file) => !file.unmerged && isOnDisk(file)).map((file) => file.path);
    const [blobs, workTree] = await Promise.all([readBlobs(git, batch.flatMap(idsOf)), readWorkTree(git, onDisk)]);
    for (const file of batch) {
      const { path, oldPath, modes, ids, unmerged } = file;
      const checkedOut = modes.new === SUBMODULE && !ids.new ? await submoduleState(join(git.cwd, path)) : undefined;
      const contents = both((age) => {
        if (!modes[age] || unmerged) return undefined;
        if (modes[age] === SUBMODULE) return `Subproject commit ${ids[age] ?? checkedOut}\n`;
        if (ids[age]) return blobs.get(ids[age]);
        return modes[age] === LINK ? readlinkSync(join(git.cwd, path), "buffer") : workTree.get(path);
      });
      yield { path, oldPath, modes, unmerged, ...contents };
    }
  }
}

async function submoduleState(folder: string): Promise<string> {
  return (await new Git(folder).tryText(["rev-parse", "HEAD"])) ?? "unknown";
}
