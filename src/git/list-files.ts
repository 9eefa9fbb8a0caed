import { spawnSync } from "node:child_process";
import { lstatSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { OffsideError } from "../errors";
import { isolatedGit, withScratchFolder } from "./scratch";

/** Undefined where git knows no work tree. */
function listed(folder: string, where: readonly string[] = []): string[] | undefined {
  const args = [...where, "ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const { status, stdout, error } = spawnSync("git", args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  if (error) throw new OffsideError(`cannot list ${folder} with git: ${error.message}`);
  return status === 0 ? [...new Set(stdout.split("\0").filter(Boolean))] : undefined;
}

/** Has git read the .gitignore files from `top` down, as if `top` were a repository with nothing in it. */
function listedWithoutRepository(folder: string, top: string): Promise<string[]> {
  return withScratchFolder(async (scratch) => {
    await isolatedGit(scratch).run(["init", "--bare", "--template="]);
    const names = listed(folder, [`--git-dir=${scratch}`, `--work-tree=${resolve(top)}`]);
    if (!names) throw new OffsideError(`cannot list ${folder} with git`);
    return names;
  });
}

function isBelowHere(folder: string): boolean {
  const path = relative(".", folder);
  return path.split(sep)[0] !== ".." && !isAbsolute(path);
}

/** The regular files below a folder that git does not ignore, less those of submodules. */
export async function filesBelow(folder: string): Promise<string[]> {
  let names = listed(folder) ?? (isBelowHere(folder) ? await listedWithoutRepository(folder, ".") : []);
  // A folder that is asked for by name is read even if it is ignored as a whole.
  if (names.length === 0) names = await listedWithoutRepository(folder, folder);
  const groups: string[][] = [];
  for (const name of names.sort()) {
    const path = join(folder, name);
    // Git lists a repository inside the folder as one entry.
    if (name.endsWith("/")) groups.push(await filesBelow(path));
    else if (lstatSync(path, { throwIfNoEntry: false })?.isFile()) groups.push([path]);
  }
  return groups.flat();
}
