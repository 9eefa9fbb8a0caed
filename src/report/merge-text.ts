import type { MergeResult, Note } from "../merge/result";
import { findingText } from "./finding-text";
import { printable } from "./printable";

interface Telling {
  readonly awaitsReview?: boolean;
  /** Also for binary files and unknown languages, which a driver leaves to git in silence. */
  readonly tellEverySkip?: boolean;
}

/** What a merge of one file has to tell the user; empty when git's result simply stands. */
export function mergeText(path: string, result: MergeResult, { awaitsReview, tellEverySkip }: Telling = {}): string {
  const { status, findings, resolutions, refusals, skipped } = result;
  const say = (text: string, line?: number): string =>
    `${printable(`offside: ${path}${line ? `:${line}` : ""}: ${text}`)}\n`;
  const notes = (verb: string, all: readonly Note[]): string[] =>
    all.map(({ line, message }) => say(`${verb}: ${message}`, line));
  const shown = findings.filter(({ severity }) => status === "flagged" || severity === "warning");
  return [
    skipped && (tellEverySkip || skipped.cause === "limit" || skipped.cause === "failure")
      ? say(`not verified, so this is git's own merge: ${skipped.reason}`)
      : "",
    status === "flagged" ? say("git merges these changes without a conflict, but the result is wrong") : "",
    ...shown.map(findingText),
    status === "flagged"
      ? say("conflict markers now hold both sides; keep one or combine them, then `git add` the file")
      : "",
    ...notes(status === "repaired" ? "repaired" : "resolved", resolutions),
    ...notes("left in conflict", refusals),
    awaitsReview ? say("stopped for review; read the result, then `git add` the file") : "",
  ].join("");
}
