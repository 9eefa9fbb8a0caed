import { readdirSync, readFileSync, readlinkSync, statSync } from "node:fs";
import { devNull } from "node:os";
import { basename, join } from "node:path";
import type { FilePair } from "../../diff/file-pair";
import { AGES, type Both, both } from "../../diff/alignment";
import { OffsideError } from "../../errors";
import { readInput } from "../../files";

export const STANDARD_INPUT = "/dev/stdin";

const statOf = (path: string): ReturnType<typeof statSync> => statSync(path, { throwIfNoEntry: false });
const isFolder = (path: string): boolean => statOf(path)?.isDirectory() === true;

/** The bytes of a file that the user named. As for git, /dev/null stands for a file that does not exist. */
export function readOperand(path: string): Buffer | undefined {
  if (path === "/dev/null" || path === devNull) return undefined;
  return path === STANDARD_INPUT ? readFileSync(0) : readInput(path);
}

/**
 * The files below a folder by their paths within it, each with whether it is a link that leads to no file. Links to
 * files are followed, because `git difftool --dir-diff` links to the work tree.
 */
function filesBelow(folder: string, inner = "", found = new Map<string, boolean>()): Map<string, boolean> {
  for (const entry of readdirSync(join(folder, inner), { withFileTypes: true })) {
    const path = inner ? `${inner}/${entry.name}` : entry.name;
    if (entry.name === ".git") continue;
    if (entry.isDirectory()) filesBelow(folder, path, found);
    else if (entry.isFile()) found.set(path, false);
    else if (entry.isSymbolicLink()) found.set(path, !leadsToFile(join(folder, path)));
  }
  return found;
}

function leadsToFile(link: string): boolean {
  try {
    return statSync(link).isFile();
  } catch {
    return false;
  }
}

function* folderPairs(folders: Both<string>): Generator<FilePair> {
  const files = both((age) => filesBelow(folders[age]));
  for (const path of [...new Set(AGES.flatMap((age) => [...files[age].keys()]))].sort()) {
    const contents = both((age) => {
      if (!files[age].has(path)) return undefined;
      const file = join(folders[age], path);
      return files[age].get(path) ? readlinkSync(file, "buffer") : readOperand(file);
    });
    const modes = both((age) => (!contents[age] ? undefined : files[age].get(path) ? "120000" : "100644"));
    if (!contents.old || !contents.new?.equals(contents.old)) yield { path, modes, ...contents };
  }
}

/** Two files, two folders, or a file and its namesake in a folder. `name` stands in for the names of two files. */
export function filePairs(operands: Both<string>, name: string | undefined): Iterable<FilePair> {
  if (AGES.every((age) => isFolder(operands[age]))) return folderPairs(operands);
  const paths = both((age) => {
    const other = operands[age === "old" ? "new" : "old"];
    if (isFolder(operands[age]) && !statOf(other)) throw new OffsideError(`${other}: no such file or folder`);
    return isFolder(operands[age]) ? join(operands[age], basename(other)) : operands[age];
  });
  const contents = both((age) => readOperand(paths[age]));
  const path = name ?? (contents.new ? paths.new : paths.old);
  return [{ path, oldPath: name ?? (contents.old && paths.old), ...contents }];
}
