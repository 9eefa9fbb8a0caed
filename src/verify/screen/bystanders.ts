// The items of a base that neither side changed, and that have no bearing on what the sides did.
import type { Skimming } from "../../language/profile";
import { hunksOf } from "../../text/sequence";
import type { Source } from "../../text/source";
import type { Range } from "../../text/three-way";
import { eachSide, SIDES, type Sides, type Versions } from "../../versions";
import { textOf } from "../provenance";
import { Changes } from "./changes";
import { Cutter } from "./cutter";
import { declaredByBoth } from "./meeting";
import { NO_CODE, Skimmed } from "./skimmed";

const WORD = /[\w$\u0080-\uffff]+/g;
/** The lines around a change show the order, spacing and values of its list. */
const NEAR_LINES = 40;
/** So many items show well enough how a common word is used. */
const MOST_MENTIONS = 16;

/** The lines near a change, and the words of those that enclose one, such as the callee of a new argument. */
function surroundings(base: Skimmed, changes: Sides<Changes>): { near: Uint8Array; heads: string } {
  const { lines } = base.source;
  const [near, isHead] = [new Uint8Array(lines.length), new Uint8Array(lines.length)];
  let heads = "";
  for (const { partners, other } of SIDES.map((side) => changes[side])) {
    for (const { from, to } of hunksOf(partners, other.source.lines.length)) {
      near.fill(1, Math.max(from - NEAR_LINES, 0), to + NEAR_LINES);
      for (let line = from - 1, depth = NO_CODE; line >= 0 && depth > 0; line--) {
        if (base.depth(line) >= depth) continue;
        if (isHead[line]) break;
        [depth, isHead[line]] = [base.depth(line), 1];
        heads += lines[line];
      }
    }
  }
  return { near, heads };
}

/**
 * Their lines, in order. An item is no bystander if it is named by a change or mentions a word of one. A common word
 * holds back only its first mentions, unless both sides changed what it stands for.
 */
export function findBystanders(sources: Versions<Source>, skimming: Skimming): Range[] {
  const base = new Skimmed(sources.base, skimming);
  const changes = eachSide((side) => new Changes(base, new Skimmed(sources[side], skimming)));
  if (SIDES.some((side) => skimming.farReaching?.test(changes[side].text))) return [];
  const { near, heads } = surroundings(base, changes);
  const redefined = declaredByBoth(sources, base, skimming);
  const words = `${changes.ours.text} ${changes.theirs.text} ${heads}`.match(WORD) ?? [];
  const wanted = new Map(words.map((word) => [word, redefined.has(word) ? Infinity : MOST_MENTIONS]));
  const isWanted = (item: Range): boolean => {
    const own = (textOf(sources.base, item).match(WORD) ?? []).filter((word) => wanted.get(word));
    for (const word of new Set(own)) wanted.set(word, wanted.get(word)! - 1);
    return own.length > 0;
  };
  const everyLine = Int32Array.from(sources.base.lines.keys());
  return new Cutter(base, changes, everyLine, skimming)
    .cuts()
    .filter(
      ({ from, to, names }) =>
        !near.subarray(from, to).includes(1) && !names.some((name) => wanted.has(name)) && !isWanted({ from, to }),
    );
}
