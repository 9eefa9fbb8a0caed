import { diffSequences, type Hunk } from "./sequence";
import { splitLines } from "./source";
import type { Version, Versions } from "../versions";
import { type Conflict, isConflict, type Segment } from "./segments";

export type ConflictStyle = "merge" | "diff3" | "zdiff3";

export interface MarkerOptions {
  readonly size: number;
  readonly style: ConflictStyle;
  readonly labels: Versions<string>;
}

export const DEFAULT_MARKERS: MarkerOptions = {
  size: 7,
  style: "merge",
  labels: { base: "base", ours: "ours", theirs: "theirs" },
};

/** As in git, fewer common lines than this do not part a conflict in two. */
const MIN_COMMON_LINES = 4;

/** Moves the lines that both sides have out of a conflict, as far as the style allows. */
export function narrowed(conflict: Conflict, style: ConflictStyle): Segment[] {
  if (style === "diff3") return [conflict];
  const [ours, theirs] = [splitLines(conflict.ours), splitLines(conflict.theirs)];
  const hunks: Hunk[] = [];
  for (const hunk of diffSequences(ours, theirs)) {
    const last = hunks.at(-1);
    const joins = last && (style === "zdiff3" || hunk.from - last.to < MIN_COMMON_LINES);
    if (joins) hunks[hunks.length - 1] = { ...last, to: hunk.to, otherTo: hunk.otherTo };
    else hunks.push(hunk);
  }
  const segments = hunks.flatMap(({ from, to, otherFrom, otherTo }, at): Segment[] => [
    ours.slice(hunks[at - 1]?.to ?? 0, from).join(""),
    { base: conflict.base, ours: ours.slice(from, to).join(""), theirs: theirs.slice(otherFrom, otherTo).join("") },
  ]);
  return [...segments, ours.slice(hunks.at(-1)?.to ?? 0).join("")];
}

export function writeMarkers(
  segments: readonly Segment[],
  { size, style, labels }: MarkerOptions,
  lineEnd: string,
): string {
  const marker = (sign: string, label?: string): string =>
    sign.repeat(size) + (label ? ` ${label.replace(/[\r\n]+/g, " ")}` : "") + lineEnd;
  const ended = (text: string): string => (text === "" || text.endsWith("\n") ? text : text + lineEnd);
  const lastConflict = segments.findLastIndex(isConflict);
  const texts = segments.map((segment, at) => {
    if (!isConflict(segment)) return at < lastConflict ? ended(segment) : segment;
    const base = style === "merge" ? "" : marker("|", labels.base) + ended(segment.base);
    return (
      marker("<", labels.ours) +
      ended(segment.ours) +
      base +
      marker("=") +
      ended(segment.theirs) +
      marker(">", labels.theirs)
    );
  });
  return texts.join("");
}

/** A conflict in a text. Lines count from 0; `endLine` is the line of the closing marker. */
export interface MarkedConflict {
  readonly line: number;
  readonly endLine: number;
  readonly ours: string;
  readonly base: string | undefined;
  readonly theirs: string;
}

/** The complete conflicts in `text` whose markers are `size` long, or, without a size, seven or longer. */
export function findConflicts(text: string, size?: number): MarkedConflict[] {
  const conflicts: MarkedConflict[] = [];
  if (!text.includes("<".repeat(size ?? DEFAULT_MARKERS.size))) return conflicts;
  const lines = splitLines(text);
  const between = (from: number, to: number): string => lines.slice(from + 1, to).join("");
  let open: { line: number; size: number; base?: number; middle?: number } | undefined;
  lines.forEach((line, at) => {
    const marker = /^(?:<+|\|+|>+)(?= |\r?\n|$)|^=+(?=\r?\n|$)/.exec(line)?.[0] ?? "";
    if (marker.startsWith("<") && (size ? marker.length === size : marker.length >= DEFAULT_MARKERS.size)) {
      // The longer markers of a criss-cross merge's base lie inside an ordinary conflict.
      if (!open || marker.length <= open.size) open = { line: at, size: marker.length };
    } else if (!open || marker.length !== open.size) return;
    else if (marker.startsWith("|") && open.middle === undefined) open.base ??= at;
    else if (marker.startsWith("=")) open.middle ??= at;
    else if (marker.startsWith(">") && open.middle !== undefined) {
      conflicts.push({
        line: open.line,
        endLine: at,
        ours: between(open.line, open.base ?? open.middle),
        base: open.base === undefined ? undefined : between(open.base, open.middle),
        theirs: between(open.middle, at),
      });
      open = undefined;
    }
  });
  return conflicts;
}

/** A text with one version taken in each of its conflicts. Markers that show no base have an empty one. */
export function takingSide(text: string, version: Version, size: number): string {
  const lines = splitLines(text);
  for (const conflict of findConflicts(text, size)) {
    lines.fill("", conflict.line, conflict.endLine + 1)[conflict.line] = conflict[version] ?? "";
  }
  return lines.join("");
}
