import { spawnSync } from "node:child_process";
import { basename, join } from "node:path";
import { readInput, writeScratch } from "../../files";
import { withScratchFolder } from "../../git/scratch";
import { askGit } from "../../git/sync";

/** Ctrl-C and Ctrl-D. */
const LEAVING_KEYS = ["\x03", "\x04"];

/** Waits for one of `keys`, without Enter. Undefined when the user breaks off. */
export function readKey(keys: readonly string[]): Promise<string | undefined> {
  const { stdin } = process;
  return new Promise((resolve) => {
    const finish = (key?: string): void => {
      stdin.off("data", listen).off("end", finish).setRawMode(false).pause();
      resolve(key);
    };
    // An arrow key, or pasted text, comes as several characters at once and is no answer.
    const listen = (data: Buffer): void => {
      const key = data.toString();
      if (LEAVING_KEYS.includes(key)) finish();
      else if (keys.includes(key)) finish(key);
    };
    stdin.setRawMode(true).on("data", listen).on("end", finish).resume();
  });
}

/** The text as the user leaves it in git's editor; undefined if the editor fails. `path` gives it the right colours. */
export function editText(text: string, path: string): Promise<string | undefined> {
  return withScratchFolder(async (folder) => {
    const file = join(folder, basename(path));
    writeScratch(file, text);
    // An alias reaches git's own shell, on Windows too.
    const alias = `alias.offside-edit=!${askGit(["var", "GIT_EDITOR"]) ?? "vi"}`;
    const { status } = spawnSync("git", ["-c", alias, "offside-edit", file], { stdio: "inherit" });
    if (status !== 0) return undefined;
    const edited = readInput(file)
      .toString()
      .replaceAll("\r\n", text.includes("\r\n") ? "\r\n" : "\n");
    // Some editors drop the last line feed, which would join the next line to this one.
    return edited === "" || edited.endsWith("\n") || /[^\n]$/.test(text) ? edited : `${edited}\n`;
  });
}
