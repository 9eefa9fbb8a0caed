import type { MergeResult, Note } from "../merge/result";
import { counted } from "../text/counted";
import { groupBy } from "../text/sequence";
import { findingText } from "./finding-text";
import { printable } from "./printable";

interface Telling {
  readonly awaitsReview?: boolean;
  /** Also for binary files and unknown languages, which a driver leaves to git in silence. */
  readonly tellEverySkip?: boolean;
  /** One line for the file, unless it is flagged: a merge may have hundreds of files. */
  readonly brief?: boolean;
}

type Remark = Note & { readonly verb: string };

export const REVIEW_HINT =
  "hint: `offside review` shows each decision, and how to take a suggestion or undo a resolution\n";
const AWAITS_REVIEW = "stopped for review; read the result, then `git add` the file";
/** How many lines, and how many reasons, the line for a file names. */
const MOST_NAMED = 4;

function atLines(notes: readonly Note[]): string {
  const lines = [...new Set(notes.flatMap(({ line }) => line ?? []))];
  const named = lines.slice(0, MOST_NAMED).join(", ") + (lines.length > MOST_NAMED ? ", …" : "");
  return lines.length === 0 ? "" : ` at line${lines.length > 1 ? "s" : ""} ${named}`;
}

/** What is settled is only counted; what is not gets its reason. */
function summary(settled: readonly Remark[], open: readonly Remark[]): string {
  const reasons = [...groupBy(open, ({ verb, message }) => `${verb}: ${message}`).values()];
  // The last reason may end in advice for the whole file.
  const rest = reasons.splice(MOST_NAMED - 1, Math.max(reasons.length - MOST_NAMED, 0)).flat();
  return [
    ...(settled.length > 0 ? [`${settled[0]!.verb} ${counted(settled.length, "place")}${atLines(settled)}`] : []),
    ...reasons.map((same) => `${same[0]!.verb}${atLines(same)}: ${same[0]!.message}`),
    ...(rest.length > 0 ? [`${rest.length} more${atLines(rest)}`] : []),
  ].join(" | ");
}

/** The `refusals` of a JSON report. A conflict with a suggestion is left too, and a reader of version 1 looks there. */
export function reasonsOf({ refusals, suggestions }: Pick<MergeResult, "refusals" | "suggestions">): Note[] {
  return [...refusals, ...suggestions.map(({ line, message }) => ({ line, message }))].sort(
    (a, b) => (a.line ?? 0) - (b.line ?? 0),
  );
}

/** What a merge of one file has to tell the user; empty when git's result simply stands. */
export function mergeText(path: string, result: MergeResult, telling: Telling = {}): string {
  const { status, findings, resolutions, suggestions, refusals, skipped } = result;
  const say = (text: string, line?: number): string =>
    `${printable(`offside: ${path}${line ? `:${line}` : ""}: ${text}`)}\n`;
  const remarks = (verb: string, notes: readonly Note[]): Remark[] => notes.map((note) => ({ ...note, verb }));
  const isFlagged = status === "flagged";
  const warnings = findings.filter(({ severity }) => severity === "warning");
  const isBrief = telling.brief && !isFlagged;
  const settled = remarks(status === "repaired" ? "repaired" : "resolved", resolutions);
  const open = [
    ...remarks("left in conflict", refusals),
    ...remarks("suggested", suggestions),
    ...remarks(
      "warning",
      isBrief ? warnings.map(({ line, message, rule }) => ({ line, message: `${message} [${rule}]` })) : [],
    ),
  ];
  const all = [...settled, ...open];
  const ending = telling.awaitsReview && isBrief ? ` | ${AWAITS_REVIEW}` : "";
  return [
    skipped && (telling.tellEverySkip || skipped.cause === "limit" || skipped.cause === "failure")
      ? say(`not verified, so this is git's own merge: ${skipped.reason}`)
      : "",
    isFlagged ? say("git merges these changes without a conflict, but the result is wrong") : "",
    ...(isFlagged ? findings : isBrief ? [] : warnings).map(findingText),
    isFlagged ? say("conflict markers now hold both sides; keep one or combine them, then `git add` the file") : "",
    ...(isBrief && all.length > 1
      ? [say(summary(settled, open) + ending)]
      : all.map(({ verb, message, line }) => say(`${verb}: ${message}${ending}`, line))),
    telling.awaitsReview && !isBrief ? say(AWAITS_REVIEW) : "",
  ].join("");
}
