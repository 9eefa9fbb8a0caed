import type { Budget } from "../limits";
import type { Source, Span } from "../text/source";
import { type Alignment, type Both, both, type Change } from "./alignment";
import type { Strictness } from "./file-pair";
import { compareText } from "./words";

/** How two texts correspond by lines and words. White space counts, unless the user says that it is harmless. */
export function alignText(
  sources: Both<Source>,
  budget?: Budget,
  ignoredSpace?: Strictness["ignoredSpace"],
): Alignment {
  const keyOf = (line: string): string => line.trimEnd().replace(/\s+/g, ignoredSpace === "all" ? "" : " ");
  const passages = both((age) => ({
    start: 0,
    text: sources[age].text,
    ...(ignoredSpace && { keys: sources[age].lines.map(keyOf) }),
  }));
  const { anchors, changed, hunks } = compareText(passages.old, passages.new, budget);
  const lines = (source: Source, from: number, to: number): Span => ({
    start: source.lineStart(from),
    end: source.lineStart(to),
  });
  const changes = hunks.map(({ from, to, otherFrom, otherTo }): Change => ({
    kind: from === to ? "inserted" : otherFrom === otherTo ? "deleted" : "updated",
    edits: [],
    ...(from < to && { old: lines(sources.old, from, to) }),
    ...(otherFrom < otherTo && { new: lines(sources.new, otherFrom, otherTo) }),
  }));
  const marks = both((age) => changed[age].map(({ start, end }) => ({ start, end, kind: "changed" as const })));
  return { changes, marks, anchors };
}
