// The merge driver's first step: git's own merge. It is small, and done before the rest of offside is even loaded.
import { extname } from "node:path";
import { messageOf } from "../../errors";
import { openInput, replaceFile } from "../../files";
import { mergeFiles } from "../../git/merge-file";
import { printable } from "../../report/printable";
import { isTurnedOff } from "../turned-off";
import { readCall, tell } from "./call";
import { withCompiled } from "./compile-cache";
import { tuneEngine } from "./engine";
import type * as Improver from "./improve";

/** Leaves the result in the `%A` file. Gives 0 when it is merged, 1 when a person must look, 2 when it is untouched. */
export async function runDriver(args: readonly string[]): Promise<number> {
  try {
    const call = readCall(args);
    // Holds on to ours, unread, while the file is replaced.
    const ours = openInput(call.files.ours);
    const textMerge = mergeFiles(call.files, call);
    // From here on, whatever happens, the file holds both sides' work.
    if (textMerge) replaceFile(call.files.ours, textMerge.content);
    const conflicts = textMerge?.conflicts !== 0;
    if (isTurnedOff()) return Number(conflicts);
    try {
      const extension = /^\.([a-z]{1,6})$/.exec(extname(call.path))?.[1] ?? "other";
      const kind = `${extension}-${conflicts ? "conflict" : "clean"}-${tuneEngine(textMerge?.content.length ?? 0)}`;
      return Number(
        await withCompiled("driver.js", kind, ({ improve }: typeof Improver) => improve(call, ours, textMerge)),
      );
    } catch (error) {
      tell(`${printable(`offside: ${call.path}: not verified, so this is git's own merge: ${messageOf(error)}`)}\n`);
      return Number(conflicts);
    }
  } catch (error) {
    tell(`${printable(`offside: nothing was merged: ${messageOf(error)}`)}\n`);
    return 2;
  }
}
