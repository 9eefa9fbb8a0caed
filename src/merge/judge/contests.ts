import type { Source } from "../../text/source";
import { diffLines } from "../../text/lines";
import { type Cluster, clusterHunks, type Range, sliceOf } from "../../text/three-way";
import { eachSide, mapVersions, SIDES, type Versions } from "../../versions";
import type { Edit } from "./edits";

/**
 * The stretches where the sides' lines touch. Only there does offside decide anything: edits further apart are put
 * together as git would, and are held to no more than a clean merge is.
 */
export function contestsIn(sources: Versions<Source>): Cluster[] {
  const lines = mapVersions(sources, (source) => source.lines);
  return clusterHunks(eachSide((side) => diffLines(lines.base, lines[side]))).filter(({ hunks, ranges }) => {
    const [ours, theirs] = SIDES.map((side) => sliceOf(lines[side], ranges[side]).join(""));
    return hunks.ours.length > 0 && hunks.theirs.length > 0 && ours !== theirs;
  });
}

export const meet = (a: Range, b: Range): boolean => a.from <= b.to && b.from <= a.to;

export function takesPart({ side, lines }: Edit, { hunks }: Cluster): boolean {
  return hunks[side].some((hunk) =>
    hunk.from === hunk.to ? meet(hunk, lines) : hunk.from < lines.to && lines.from < hunk.to,
  );
}
