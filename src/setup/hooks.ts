// offside's lines in git's hooks. They hold no path, so they are harmless in a hook that others share.
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readIfAny, replaceFile } from "../files";
import { HOOK_KEY } from "./settings";

/** Git runs the first for a merge that does not stop, and the second for one that did. */
const HOOKS = ["pre-merge-commit", "pre-commit"];
const CALL = `sh -c "$(git config ${HOOK_KEY})" || exit`;
const BLOCK = `# offside: verifies a merge before it is committed\n${CALL}\n`;
const NEW_HOOK = `#!/bin/sh\n# offside made this file.\n`;
const SHELL_SHEBANG = /^#!.*\b(ba|da|k|z|a)?sh\b.*\n/;

/** Gives the files that changed, and a note for each hook that is not offside's to change. */
export function addToHooks(folder: string): { changed: string[]; notes: string[] } {
  const [changed, notes] = [[] as string[], [] as string[]];
  for (const file of HOOKS.map((name) => join(folder, name))) {
    const found = lstatSync(file, { throwIfNoEntry: false });
    if (readIfAny(file).includes(CALL)) continue;
    const text = found?.isFile() ? readFileSync(file, "latin1") : "";
    const runs = process.platform === "win32" || ((found?.mode ?? 0) & 0o100) !== 0;
    if (!found) {
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, NEW_HOOK + BLOCK, { mode: 0o755 });
    } else if (runs && SHELL_SHEBANG.test(text)) {
      // First, as the user's lines may end in `exec` or `exit`.
      const shebang = text.indexOf("\n") + 1;
      replaceFile(file, Buffer.from(text.slice(0, shebang) + BLOCK + text.slice(shebang), "latin1"));
    } else {
      notes.push(`Left ${file} alone, as it is not an executable shell script. Have it run: offside guard --staged`);
      continue;
    }
    changed.push(file);
  }
  return { changed, notes };
}

function hooksWithBlock(folder: string): string[] {
  return HOOKS.map((name) => join(folder, name)).filter((file) => readIfAny(file).includes(BLOCK));
}

export function hooksWithoutGuard(folder: string): string[] {
  return HOOKS.filter((name) => !/guard --staged|offside\.guard/.test(readIfAny(join(folder, name))));
}

/** Gives the files that changed. */
export function removeFromHooks(folder: string): string[] {
  const files = hooksWithBlock(folder);
  for (const file of files) {
    const rest = readFileSync(file, "latin1").replace(BLOCK, "");
    if (rest === NEW_HOOK) rmSync(file);
    else replaceFile(file, Buffer.from(rest, "latin1"));
  }
  return files;
}
