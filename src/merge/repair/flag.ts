import type { Range } from "../../text/three-way";
import { distance, type Provenance, type Region, textOf } from "../../verify/provenance";
import { causeOf, linesOf, placesOf, type Verdict } from "../../verify/verify";
import { eachVersion, SIDES } from "../../versions";
import { type Segment, taking } from "../../text/segments";

/** A block longer than this is not put between markers whole. */
const MAX_BLOCK_LINES = 30;
/** Conflicts closer than this are easier to read as one. */
const MIN_LINES_APART = 4;

function joinNear(stretches: readonly Range[]): Range[] {
  const joined: Range[] = [];
  for (const stretch of [...stretches].sort((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (last && stretch.from - last.to < MIN_LINES_APART)
      joined[joined.length - 1] = { ...last, to: Math.max(last.to, stretch.to) };
    else joined.push(stretch);
  }
  return joined;
}

/** Turns stretches of the merged text into conflicts. A stretch grows to take in the regions that it touches. */
function conflictsAt({ regions, merged, inputs }: Provenance, stretches: readonly Range[]): Segment[] {
  const touching = ({ from, to }: Range): Region[] =>
    regions.filter((region) => region.merged.to >= from && region.merged.from <= to);
  const grown = joinNear(stretches).flatMap((stretch) => [
    stretch,
    ...touching(stretch).map((region) => region.merged),
  ]);
  const segments: Segment[] = [];
  let done = 0;
  for (const { from, to } of joinNear(grown)) {
    const inside = touching({ from, to });
    const [top, bottom] = [inside[0], inside.at(-1)];
    if (!top || !bottom) continue;
    const conflict = eachVersion((version) =>
      textOf(inputs.sources[version], {
        from: top.ranges[version].from - (top.merged.from - from),
        to: bottom.ranges[version].to + (to - bottom.merged.to),
      }),
    );
    segments.push(
      textOf(merged, { from: done, to: from }),
      conflict.ours === conflict.theirs ? conflict.ours : conflict,
    );
    done = to;
  }
  return [...segments, textOf(merged, { from: done, to: merged.lines.length })];
}

/**
 * Puts conflicts around the faults of a text-clean merge. They start at each fault's block and the nearest change of
 * each side, and take in further changes until choosing ours everywhere, or theirs everywhere, is sound.
 */
export function flagFaults({ errors, provenance, tree }: Verdict, isSound: (text: string) => boolean): Segment[] {
  const places = errors.map((fault) => placesOf(fault, tree.source));
  const blocks = errors
    .flatMap(({ block }) => (block ? linesOf(tree.source, block) : []))
    .filter(({ from, to }) => to - from <= MAX_BLOCK_LINES);
  const causes = new Set(errors.flatMap((fault) => SIDES.flatMap((side) => causeOf(fault, provenance, side) ?? [])));
  const others = provenance.regions
    .filter((region) => !causes.has(region))
    .map((region) => ({ region, lines: distance(region, places.flat()) }))
    .sort((a, b) => a.lines - b.lines)
    .map(({ region }) => region);

  for (let extra = 0; ; extra = extra * 2 + 1) {
    const stretches = [...causes, ...others.slice(0, extra)].map(({ merged }) => merged);
    const segments = conflictsAt(provenance, [...blocks, ...stretches]);
    // With every region in conflict, the choices are the two sides themselves.
    if (extra >= others.length || SIDES.every((side) => isSound(taking(segments, side)))) return segments;
  }
}
