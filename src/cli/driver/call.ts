import { writeSync } from "node:fs";
import { OffsideError } from "../../errors";
import type { Versions } from "../../versions";

export const DRIVER_ARGUMENTS = "%O %A %B %L %P [%S %X %Y]";
const GIT_MARKER_SIZE = 7;

/** What git asks of a merge driver. */
export interface Call {
  readonly files: Versions<string>;
  readonly path: string;
  readonly size: number;
  readonly labels: Versions<string>;
  /** Only git 2.44 and later fill in the labels, which shows that `git merge-file` has the histogram diff. */
  readonly histogram: boolean;
}

export function readCall(args: readonly string[]): Call {
  const [base, ours, theirs, size, path, ...given] = args;
  if (!base || !ours || !theirs || size === undefined || path === undefined || given.length > 3) {
    throw new OffsideError(`driver takes the arguments ${DRIVER_ARGUMENTS}, which git fills in`);
  }
  const [baseLabel, oursLabel, theirsLabel] = given.map((label) => (/^%[SXY]$/.test(label) ? "" : label));
  return {
    files: { base, ours, theirs },
    path,
    size: /^[1-9]\d{0,3}$/.test(size) ? Number(size) : GIT_MARKER_SIZE,
    labels: { base: baseLabel || "base", ours: oursLabel || "ours", theirs: theirsLabel || "theirs" },
    histogram: Boolean(oursLabel),
  };
}

export function tell(text: string): void {
  try {
    for (let rest = Buffer.from(text); rest.length > 0;) rest = rest.subarray(writeSync(2, rest));
  } catch {
    // Nobody is listening; the file and the exit status still say what happened.
  }
}
