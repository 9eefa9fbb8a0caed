import { alignLines } from "../../text/lines";
import type { Skimming } from "../../language/profile";
import type { Source } from "../../text/source";
import { eachSide, otherSide, SIDES, type Versions } from "../../versions";
import { textOf } from "../provenance";
import { Changes } from "./changes";
import { Cutter } from "./cutter";
import { Skimmed } from "./skimmed";

export interface Abridged extends Versions<string> {
  readonly merged: string;
}

/** The four texts of a merge, less the items that the merge cannot have harmed. Undefined if it may have harmed any. */
export function abridge(sources: Versions<Source>, merged: Source, skimming: Skimming): Abridged | undefined {
  const skimmed = new Skimmed(merged, skimming);
  const changes = eachSide((side) => new Changes(skimmed, new Skimmed(sources[otherSide(side)], skimming)));
  if (SIDES.some((side) => skimming.farReaching?.test(changes[side].text))) return undefined;
  const inBase = alignLines(merged.lines, sources.base.lines);
  const cuts = new Cutter(skimmed, changes, inBase, skimming).cuts();
  const without = (source: Source, partners?: Int32Array): string => {
    let text = "";
    let from = 0;
    for (const cut of cuts) {
      text += textOf(source, { from, to: partners?.[cut.from] ?? cut.from });
      from = partners?.[cut.to] ?? cut.to;
    }
    return text + source.text.slice(source.lineStart(from));
  };
  return {
    merged: without(merged),
    base: without(sources.base, inBase),
    ours: without(sources.ours, changes.theirs.partners),
    theirs: without(sources.theirs, changes.ours.partners),
  };
}
