import type { Tree } from "../../syntax/tree";
import { mergeLines, type Segment } from "../../text/segments";
import { Source } from "../../text/source";
import type { Range } from "../../text/three-way";
import { eachVersion, mapVersions, SIDES, type Versions } from "../../versions";
import { choicesIn, type Planned } from "../plan/plan";
import { Renderer } from "./renderer";

/** Renders a plan once for each version; where the renderings disagree by lines, there is a conflict. */
export function withConflicts(trees: Versions<Tree>, plan: Planned, ours: Renderer): Segment[] {
  const choices = choicesIn([plan]);
  if (choices.length === 0 && !ours.hadSpacingClash) return [ours.text];
  const renderings = eachVersion((version) => (version === "ours" ? ours : new Renderer(trees, version).file(plan)));
  const sources = mapVersions(renderings, ({ text }) => new Source(text));
  const firm = SIDES.flatMap((side) =>
    choices.flatMap((choice) => {
      const span = choice.reason ? renderings[side].chosen.get(choice) : undefined;
      return span ? { side, first: sources[side].lineAt(span.start), last: sources[side].lastLineOf(span) } : [];
    }),
  );
  const mustConflict = (ranges: Versions<Range>): boolean =>
    firm.some(({ side, first, last }) => ranges[side].from <= last && first < ranges[side].to);
  return mergeLines(
    mapVersions(sources, ({ lines }) => lines),
    mustConflict,
  );
}
