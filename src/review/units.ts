import { findConflicts } from "../text/markers";
import { splitLines } from "../text/source";
import type { Range } from "../text/three-way";

/** A text as a row of lines and whole conflicts, so that no diff pairs one marker with another. */
export interface Units {
  readonly texts: readonly string[];
  /** What a unit is compared by: a conflict by its two sides, whatever its labels and style. */
  readonly keys: readonly string[];
  text(range: Range): string;
  hasConflict(range: Range): boolean;
  /** From 1. */
  lineOf(unit: number): number;
  unitAt(line: number): number;
}

/** Conflicts are equal only between texts with the same `family`. */
export function unitsOf(text: string, markerSize: number, family = ""): Units {
  const lines = splitLines(text);
  const conflicts = new Map(findConflicts(text, markerSize).map((conflict) => [conflict.line, conflict]));
  const [texts, keys, starts] = [[] as string[], [] as string[], [] as number[]];
  for (let at = 0; at < lines.length; at++) {
    const conflict = conflicts.get(at);
    starts.push(at);
    texts.push(conflict ? lines.slice(at, conflict.endLine + 1).join("") : lines[at]!);
    keys.push(conflict ? [family, conflict.ours, conflict.theirs].join("\0") : lines[at]!);
    at = conflict?.endLine ?? at;
  }
  return {
    texts,
    keys,
    text: ({ from, to }) => texts.slice(Math.max(from, 0), to).join(""),
    hasConflict: ({ from, to }) => starts.slice(from, to).some((start) => conflicts.has(start)),
    lineOf: (unit) => (starts[unit] ?? lines.length) + 1,
    unitAt: (line) => starts.findLastIndex((start) => start < line),
  };
}
