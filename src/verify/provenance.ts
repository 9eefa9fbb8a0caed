import type { Range } from "../text/three-way";
import type { Source } from "../text/source";
import { eachSide, eachVersion, type Side, SIDES, type Sides, VERSIONS, type Versions } from "../versions";
import type { Inputs } from "./inputs";
import { LineMap } from "./line-map";

/** A stretch between two lines that all four texts share. */
export interface Region {
  readonly merged: Range;
  readonly ranges: Versions<Range>;
  readonly changedBy: readonly Side[];
}

/** Where the lines of a merged text come from. */
export class Provenance {
  /** From merged lines to each side's. */
  readonly toSide: Sides<LineMap>;
  private found?: Region[];

  constructor(
    readonly inputs: Inputs,
    readonly merged: Source,
  ) {
    this.toSide = eachSide((side) => new LineMap(merged.lines, inputs.sources[side].lines, inputs.parser.language));
  }

  get regions(): readonly Region[] {
    return (this.found ??= this.findRegions());
  }

  private sharedLine(line: number): Versions<number> | undefined {
    const [ours, theirs] = [this.toSide.ours.exactlyAt(line), this.toSide.theirs.exactlyAt(line)];
    if (ours === undefined || theirs === undefined) return undefined;
    const base = this.inputs.toBase.ours.exactlyAt(ours);
    return base !== undefined && base === this.inputs.toBase.theirs.exactlyAt(theirs)
      ? { base, ours, theirs }
      : undefined;
  }

  private findRegions(): Region[] {
    const { sources } = this.inputs;
    const regions: Region[] = [];
    const count = this.merged.lines.length;
    let [lastLine, last] = [-1, eachVersion(() => -1)];
    for (let line = 0; line <= count; line++) {
      const shared = line < count ? this.sharedLine(line) : eachVersion((version) => sources[version].lines.length);
      if (!shared) continue;
      if (line > lastLine + 1 || VERSIONS.some((version) => shared[version] > last[version] + 1)) {
        const ranges = eachVersion((version) => ({ from: last[version] + 1, to: shared[version] }));
        const texts = eachVersion((version) => textOf(sources[version], ranges[version]));
        regions.push({
          merged: { from: lastLine + 1, to: line },
          ranges,
          changedBy: SIDES.filter((side) => texts[side] !== texts.base),
        });
      }
      [lastLine, last] = [line, shared];
    }
    return regions;
  }

  /** The change by `side` that lies nearest to some ranges of merged lines. */
  nearestChange(side: Side, ranges: readonly Range[]): Region | undefined {
    const own = this.regions.filter((region) => region.changedBy.includes(side) && !this.isSameOnBothSides(region));
    return own.reduce((best, next) => (distance(next, ranges) < distance(best!, ranges) ? next : best), own[0]);
  }

  /** Whether the parser stumbled in either side's top-level item at a merged line, so that trees say little there. */
  isMisread(line: number): boolean {
    return SIDES.some((side) => {
      const tree = this.inputs.tree(side);
      if (tree.errors.length === 0) return false;
      const start = tree.source.lineStart(this.toSide[side].project(line, line).from);
      const item = tree.root.children.find(({ end }) => end > start) ?? { start, end: start };
      return tree.hasErrorIn(item);
    });
  }

  isSameOnBothSides({ ranges }: Region): boolean {
    return textOf(this.inputs.sources.ours, ranges.ours) === textOf(this.inputs.sources.theirs, ranges.theirs);
  }

  /** What a side did in a region, in words. Removed lines are numbered as in the base, others as in that side. */
  describe({ ranges }: Region, side: Side): string {
    const { sources, toBase } = this.inputs;
    const within = toBase[side].hunks.filter((hunk) => hunk.from >= ranges[side].from && hunk.to <= ranges[side].to);
    const own = within.length > 0 ? { from: within[0]!.from, to: within.at(-1)!.to } : ranges[side];
    const base = within.length > 0 ? { from: within[0]!.otherFrom, to: within.at(-1)!.otherTo } : ranges.base;
    if (within.length > 0 ? within.every((hunk) => hunk.from === hunk.to) : own.from === own.to)
      return `${side} removed ${linesInWords(sources.base, base)}`;
    const bare = (text: string): string => text.replace(/^[ \t]+/gm, "");
    const isReindented = bare(textOf(sources[side], own)) === bare(textOf(sources.base, base));
    return `${side} ${base.from === base.to ? "added" : isReindented ? "re-indented" : "changed"} ${linesInWords(sources[side], own)}`;
  }
}

export function textOf(source: Source, { from, to }: Range): string {
  return source.text.slice(source.lineStart(from), source.lineStart(to));
}

function linesInWords(source: Source, { from, to }: Range): string {
  const [first, last] = [source.numberOf(from), source.numberOf(to - 1)];
  return to - from === 1 ? `line ${last}` : `lines ${first}-${last}`;
}

/** How many lines lie between a region and the nearest of some ranges of merged lines. */
export function distance({ merged }: Region, ranges: readonly Range[]): number {
  return ranges.reduce(
    (least, { from, to }) => Math.min(least, Math.max(0, merged.from - to + 1, from - merged.to + 1)),
    Infinity,
  );
}
