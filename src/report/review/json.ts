import type { Review } from "../../api/review";
import { ReviewedFile } from "../../review/decisions";

const JSON_VERSION = 1;

export function reviewJson({ files, damaged }: Review): string {
  const described = files.map(({ entry, state, commit }) => ({
    path: entry.path,
    status: entry.result.status,
    state,
    commit,
    time: new Date(entry.time).toISOString(),
    operation: entry.operation,
    labels: entry.markers.labels,
    decisions: new ReviewedFile(entry).decisions.map(({ outcome, line, notes, places }) => ({
      outcome,
      line,
      notes,
      // The markers around a fault need not hold the base.
      places: places.map(({ line, git, sides, result }) => ({
        line,
        git,
        ...sides,
        ...(outcome === "flagged" && { base: undefined }),
        result,
      })),
    })),
  }));
  return `${JSON.stringify({ version: JSON_VERSION, files: described, damaged }, null, 2)}\n`;
}
