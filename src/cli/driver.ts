// The merge driver. It starts inside every merge, so it loads neither yargs nor simple-git.
import { writeSync } from "node:fs";
import { merge } from "../api/merge";
import type { Config } from "../config/config";
import { loadConfig } from "../config/load";
import { messageOf, OffsideError } from "../errors";
import { readStart, replaceFile } from "../files";
import { languagesByAttribute } from "../git/attributes";
import { configuredConflictStyle, mergeFiles, type TextMerge } from "../git/merge-file";
import { DEFAULT_MARKERS } from "../merge/markers";
import { mergeText } from "../report/merge-text";
import { printable } from "../report/printable";
import { mapVersions, type Versions } from "../versions";
import { awaitsReview, isTurnedOff, stopsMerge, trustOf } from "./trust";

export const DRIVER_ARGUMENTS = "%O %A %B %L %P [%S %X %Y]";

interface Call {
  readonly files: Versions<string>;
  readonly path: string;
  readonly size: number;
  readonly labels: Versions<string>;
  /** Only git 2.44 and later fill in the labels, which shows that `git merge-file` has the histogram diff. */
  readonly histogram: boolean;
}

function readCall(args: readonly string[]): Call {
  const [base, ours, theirs, size, path, ...given] = args;
  if (!base || !ours || !theirs || size === undefined || path === undefined || given.length > 3) {
    throw new OffsideError(`driver takes the arguments ${DRIVER_ARGUMENTS}, which git fills in`);
  }
  const [baseLabel, oursLabel, theirsLabel] = given.map((label) => (/^%[SXY]$/.test(label) ? "" : label));
  return {
    files: { base, ours, theirs },
    path,
    size: /^[1-9]\d{0,3}$/.test(size) ? Number(size) : DEFAULT_MARKERS.size,
    labels: { base: baseLabel || "base", ours: oursLabel || "ours", theirs: theirsLabel || "theirs" },
    histogram: Boolean(oursLabel),
  };
}

function tell(text: string): void {
  try {
    for (let rest = Buffer.from(text); rest.length > 0;) rest = rest.subarray(writeSync(2, rest));
  } catch {
    // Nobody is listening; the file and the exit status still say what happened.
  }
}

/** The configuration, or what is wrong with it: that must not stand in the way of git's own merge. */
function readSettings(): Config | "off" | Error {
  try {
    if (isTurnedOff()) return "off";
    const stored = loadConfig();
    const trust = trustOf(stored);
    return trust === "off" ? trust : { ...stored, trust };
  } catch (error) {
    return new OffsideError(messageOf(error));
  }
}

async function improve(call: Call, config: Config, contents: Versions<Buffer>, textMerge: TextMerge): Promise<boolean> {
  const { path, size, labels, files } = call;
  const language = languagesByAttribute([path], config.languages).get(path);
  const markers = { size, labels, style: configuredConflictStyle };
  const result = await merge({ ...contents, path, language, config, textMerge, markers });
  if (result.content !== textMerge.content) replaceFile(files.ours, result.content);
  if (result.skipped?.cause === "binary" && result.content === contents.ours)
    tell(`${printable(`offside: ${path}: cannot merge a binary file; ours is kept`)}\n`);
  tell(mergeText(path, result, { awaitsReview: awaitsReview(result, config.trust) }));
  return stopsMerge(result, config.trust);
}

/** Leaves the result in the `%A` file. Gives 0 when it is merged, 1 when a person must look, 2 when it is untouched. */
export async function runDriver(args: readonly string[]): Promise<number> {
  try {
    const call = readCall(args);
    const config = readSettings();
    // One byte past the limit shows that a file is too large.
    const wanted = config === "off" || config instanceof Error ? 0 : config.limits.maxFileBytes + 1;
    const contents = mapVersions(call.files, (file) => readStart(file, wanted));
    const text = mergeFiles(call.files, call);
    // From here on, whatever happens, the file holds both sides' work.
    if (text) replaceFile(call.files.ours, text.content);
    const textMerge = text ?? { content: contents.ours, conflicts: 1 };
    try {
      if (config instanceof Error) throw config;
      if (config !== "off") return Number(await improve(call, config, contents, textMerge));
    } catch (error) {
      tell(`${printable(`offside: ${call.path}: not verified, so this is git's own merge: ${messageOf(error)}`)}\n`);
    }
    return Number(textMerge.conflicts > 0);
  } catch (error) {
    tell(`${printable(`offside: nothing was merged: ${messageOf(error)}`)}\n`);
    return 2;
  }
}
