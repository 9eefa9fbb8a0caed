// The merge driver's first step: git's own merge. It is small, and done before the rest of offside is even loaded.
import { existsSync, utimesSync } from "node:fs";
import { messageOf } from "../../errors";
import { readInput, replaceFile, writeScratch } from "../../files";
import { isBinaryToGit, type TextMerge, valueOf } from "../../git/merge-file";
import { printable } from "../../report/printable";
import { ANSWERED } from "../../setup/answer";
import { mapVersions, type Versions } from "../../versions";
import { extensionOf, withCompiled } from "../compile-cache";
import { isTurnedOff } from "../turned-off";
import { type Call, readCall, tell } from "./call";
import { gitResult } from "./git-result";
import type * as Improver from "./improve";

type Write = (content: Uint8Array) => void;

/**
 * The line that version 0.1.0 installs keeps a copy of ours, and takes a result equal to it for a crash unless it is
 * newer, which some shells tell in whole seconds.
 */
function inPlace(file: string): Write {
  return (content) => {
    replaceFile(file, content);
    if (existsSync(`${file}.ours`)) utimesSync(`${file}.ours`, 0, 0);
  };
}

async function improveOn(git: TextMerge, call: Call, contents: Versions<Buffer>, write: Write): Promise<boolean> {
  const run = { kind: git.conflicts > 0 ? "conflict" : "clean", topic: extensionOf(call.path) ?? "other" };
  try {
    return await withCompiled("driver.js", run, ({ improve }: typeof Improver) => improve(call, contents, git, write));
  } catch (error) {
    tell(`${printable(`offside: ${call.path}: not verified, so this is git's own merge: ${messageOf(error)}`)}\n`);
    return git.conflicts > 0;
  }
}

/**
 * Leaves the result in the `%A` file. Gives 0 when it is merged, 1 when a person must look, 2 when it is untouched.
 * After `--into FILE` the result goes there instead, and `ANSWERED` is added to 0 and 1.
 */
export async function runDriver(args: readonly string[]): Promise<number> {
  try {
    const output = args[0] === "--into" ? args[1] : undefined;
    const call = readCall(args.slice(output ? 2 : 0));
    const write: Write = output ? (content) => writeScratch(output, content) : inPlace(call.files.ours);
    const contents = mapVersions(call.files, (file) => readInput(file));
    const { isFinal, ...git } = gitResult(call, contents);
    // From here on, whatever happens, the file holds both sides' work.
    write(git.content);
    const stops = isFinal || isTurnedOff() ? git.conflicts > 0 : await improveOn(git, call, contents, write);
    if (stops && call.isFromGit && isBinaryToGit(contents)) {
      const { ours, theirs } = valueOf(call.labels);
      tell(`${printable(`warning: Cannot merge binary files: ${call.path} (${ours} vs. ${theirs})`)}\n`);
    }
    return Number(stops) + (output ? ANSWERED : 0);
  } catch (error) {
    tell(`${printable(`offside: nothing was merged: ${messageOf(error)}`)}\n`);
    return 2;
  }
}
