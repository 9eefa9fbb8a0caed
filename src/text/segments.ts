import { diffSequences } from "./sequence";
import { clusterHunks, type Range, sliceOf } from "./three-way";
import { eachSide, mapVersions, type Version, type Versions, winningSide } from "../versions";

/** Whole lines of each version that a person has to choose between. */
export type Conflict = Versions<string>;

/** A merged file is a row of settled text and conflicts. */
export type Segment = string | Conflict;

export const isConflict = (segment: Segment): segment is Conflict => typeof segment !== "string";

/** Merges by lines. Where `mustConflict` says so, even a change by one side alone is left to a person. */
export function mergeLines(
  lines: Versions<readonly string[]>,
  mustConflict: (ranges: Versions<Range>) => boolean,
): Segment[] {
  const segments: Segment[] = [];
  let done = 0;
  for (const { ranges } of clusterHunks(eachSide((side) => diffSequences(lines.base, lines[side])))) {
    segments.push(lines.base.slice(done, ranges.base.from).join(""));
    const texts = mapVersions(ranges, (range, version) => sliceOf(lines[version], range).join(""));
    const winner = texts.ours !== texts.theirs && mustConflict(ranges) ? undefined : winningSide(texts);
    segments.push(winner ? texts[winner] : texts);
    done = ranges.base.to;
  }
  return [...segments, lines.base.slice(done).join("")];
}

/** The text that results from taking one version in every conflict. */
export function taking(segments: readonly Segment[], version: Version): string {
  return segments.map((segment) => (isConflict(segment) ? segment[version] : segment)).join("");
}
