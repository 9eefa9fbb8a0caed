// What offside's driver would do about a file that git cannot merge.
import { structuredPatch } from "diff";
import { type ForgeMerge, isAboutPath } from "../git/forge-merge";
import type { MergeResult, Note, Skip } from "../merge/result";
import type { GuardConflict } from "./result";
import { textOf } from "./verification";

/** The search for a patch is quadratic in its length, and nobody reads a longer one. */
const MOST_PATCH_LINES = 2000;

/** Git labels its markers with commits. A conflict that stays is no change. */
function withPlainLabels(content: Uint8Array): string {
  return textOf(content).replace(/^(<{7}|>{7}) .*/gm, (_, marker: string) =>
    marker.startsWith("<") ? `${marker} ours` : `${marker} theirs`,
  );
}

export function patchBetween(from: Uint8Array, to: Uint8Array): string | undefined {
  const options = { context: 2, maxEditLength: MOST_PATCH_LINES };
  return structuredPatch("", "", withPlainLabels(from), withPlainLabels(to), "", "", options)
    ?.hunks.flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ])
    .map((line) => `${line.replace(/\r$/, "")}\n`)
    .join("");
}

/** `attempt` is git's text and what the driver makes of it, or why the driver was not tried. */
export function describeConflict(
  { conflicts, explanations }: ForgeMerge,
  path: string,
  attempt?: { readonly content: Uint8Array; readonly result: MergeResult } | Skip,
): GuardConflict {
  const kinds = conflicts.get(path)!;
  const { content, result } = attempt && "result" in attempt ? attempt : {};
  const skip = attempt && "reason" in attempt ? attempt : result?.skipped;
  const isSettled = (left: number | undefined): boolean => left === 0 && !kinds.some(isAboutPath);
  const best = result?.suggested ?? result;
  const isChanged = result && result.resolutions.length + result.suggestions.length > 0;
  const patch = content && best && isChanged && patchBetween(content, best.content);
  const notes = (messages: readonly string[]): Note[] => messages.map((message) => ({ message }));
  return {
    path,
    kind: [...new Set(kinds)].join(", "),
    resolvable: isSettled(result?.conflicts),
    suggested: isSettled(result?.suggested?.conflicts),
    resolutions: result?.resolutions ?? [],
    suggestions: result?.suggestions ?? [],
    reasons: [...notes(explanations.get(path) ?? []), ...(skip ? notes([skip.reason]) : (result?.refusals ?? []))],
    ...(patch && { patch }),
  };
}
