import { writeSync } from "node:fs";
import { basename } from "node:path";
import { OffsideError } from "../../errors";
import { markerSizeOf } from "../../git/attributes";
import { type Caller, findCaller, valuesOf } from "../../git/caller";
import { labelsOf, VIRTUAL_BASE_LABELS } from "../../git/labels";
import type { TextMergeOptions } from "../../git/merge-file";
import { configuredConflictStyle, conflictStyleNamed } from "../../git/settings";
import { strategyOf } from "../../git/strategy";
import { type ConflictStyle, DEFAULT_MARKERS } from "../../text/markers";
import type { Versions } from "../../versions";

export const DRIVER_ARGUMENTS = "%O %A %B %L %P [%S %X %Y]";

/** What git asks of a merge driver. */
export interface Call extends TextMergeOptions {
  readonly files: Versions<string>;
  readonly path: string;
  /** False when a person or a script runs the driver on files of their own. */
  readonly isFromGit: boolean;
  readonly caller: Caller | undefined;
  /** The result will be the base of another merge, as there are several common ancestors. */
  readonly makesVirtualBase: boolean;
}

function once<T>(make: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= make());
}

export function readCall(args: readonly string[]): Call {
  const [base, ours, theirs, length, path, ...given] = args;
  if (!base || !ours || !theirs || length === undefined || path === undefined || given.length > 3) {
    throw new OffsideError(`driver takes the arguments ${DRIVER_ARGUMENTS}, which git fills in`);
  }
  const size = /^[1-9]\d{0,3}$/.test(length) ? Number(length) : DEFAULT_MARKERS.size;
  const [baseLabel, oursLabel, theirsLabel] = given.map((label) => (/^%[SXY]$/.test(label) ? "" : label));
  const isFromGit = basename(ours).startsWith(".merge_file_");
  const caller = isFromGit ? findCaller() : undefined;
  // Git lengthens the markers by two for each level of merging ancestors, and by one for some renames.
  const makesVirtualBase =
    isFromGit && (oursLabel ? oursLabel.startsWith(VIRTUAL_BASE_LABELS.ours) : size >= markerSizeOf(path) + 2);

  const style = once((): ConflictStyle => {
    const named = valuesOf(caller?.options ?? [], "conflict").at(-1);
    return named ? conflictStyleNamed(named) : configuredConflictStyle();
  });
  const labels = once((): Versions<string> => {
    if (oursLabel) return { base: baseLabel || "base", ours: oursLabel, theirs: theirsLabel || "theirs" };
    if (makesVirtualBase) return VIRTUAL_BASE_LABELS;
    return isFromGit ? labelsOf(caller, style() !== "merge") : DEFAULT_MARKERS.labels;
  });
  const strategy = caller && strategyOf(caller);
  return { files: { base, ours, theirs }, path, size, labels, style, strategy, isFromGit, caller, makesVirtualBase };
}

export function tell(text: string): void {
  try {
    for (let rest = Buffer.from(text); rest.length > 0;) rest = rest.subarray(writeSync(2, rest));
  } catch {
    // Nobody is listening; the file and the exit status still say what happened.
  }
}
