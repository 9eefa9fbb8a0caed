// How git calls an external diff program.
import { existsSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { FilePair } from "../diff/file-pair";
import { OffsideError } from "../errors";

/** `path old-file old-id old-mode new-file new-id new-mode`, then for a rename the new path and a header. */
function isFullCall(args: readonly string[]): boolean {
  const isVersion = (at: number): boolean => /^(\. \.|[\da-f]{40,64} [0-7]{6})$/.test(`${args[at]} ${args[at + 1]}`);
  return args.length >= 7 && args.length <= 9 && isVersion(2) && isVersion(5);
}

export function readExternalCall(args: readonly string[]): FilePair {
  const [oldPath, oldFile, , oldMode, newFile, , newMode, newPath] = args;
  if (args.length === 1) return { path: oldPath!, unmerged: true };
  if (!isFullCall(args)) throw new OffsideError("--external takes the 1, 7, 8 or 9 arguments that git passes");
  const modes = { old: oldMode === "." ? undefined : oldMode, new: newMode === "." ? undefined : newMode };
  // `git diff --no-index` names an absent file /dev/null.
  const path = (modes.new && newPath) || oldPath!;
  return {
    path,
    oldPath: modes.old ? oldPath : path,
    modes,
    origins: { old: { file: resolve(oldFile!) }, new: { file: resolve(newFile!) } },
    old: modes.old && readFileSync(oldFile!),
    new: modes.new && readFileSync(newFile!),
  };
}

/** With `GIT_EXTERNAL_DIFF="offside diff"`, git's arguments follow the user's bare, and a path may look like a flag. */
export function withExternalCallMarked(argv: readonly string[], environment = process.env): readonly string[] {
  if (!environment.GIT_DIFF_PATH_COUNTER) return argv;
  const mark = (count: number): string[] => [...argv.slice(0, -count), "--external", "--", ...argv.slice(-count)];
  const count = [7, 8, 9].find((each) => argv.length > each && isFullCall(argv.slice(-each)));
  if (argv.slice(0, -(count ?? 1)).some((arg) => arg === "--external" || arg === "--no-index")) return argv;
  if (count) return mark(count);
  // git difftool sets the variable too, and passes two files.
  const isTool = argv.length > 2 && argv.slice(-2).every((arg) => existsSync(arg));
  return isTool || argv.length < 2 ? argv : mark(1);
}
