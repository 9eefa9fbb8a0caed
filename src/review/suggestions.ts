import type { MergeResult, Note } from "../merge/result";
import { asBuffer } from "../syntax/encoding";
import { diffSequences } from "../text/sequence";
import { unitsOf } from "./units";

/** The result as it is once its suggestions are taken, which then count as resolutions. */
export function withSuggestionsTaken({ suggested, ...result }: MergeResult, markerSize: number): MergeResult {
  if (!suggested) return result;
  const [before, after] = [result, suggested].map(({ content }) => unitsOf(asBuffer(content).toString(), markerSize));
  const hunks = diffSequences(before!.keys, after!.keys);
  const moved = (note: Note): Note => {
    if (note.line === undefined) return note;
    const unit = before!.unitAt(note.line);
    const hunk = hunks.findLast(({ from }) => from <= unit);
    const place = !hunk ? unit : unit < hunk.to ? hunk.otherFrom : unit - hunk.to + hunk.otherTo;
    return { ...note, line: after!.lineOf(place) };
  };
  const isStillMarked = ({ line = 1 }: Note): boolean =>
    after!.hasConflict({ from: after!.unitAt(line), to: after!.unitAt(line) + 1 });
  const taken = result.suggestions.map((note) => ({ ...note, message: `${note.message}; took the suggestion` }));
  return {
    ...result,
    ...suggested,
    status: suggested.conflicts > 0 ? result.status : result.status === "flagged" ? "repaired" : "resolved",
    resolutions: [...result.resolutions, ...taken].map(moved).sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
    refusals: result.refusals.map(moved).filter(isStillMarked),
    suggestions: [],
  };
}
