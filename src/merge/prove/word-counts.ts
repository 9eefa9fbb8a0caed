import type { Source } from "../../text/source";
import { eachSide, mapVersions, otherSide, SIDES, type Versions } from "../../versions";
import { diffLines } from "../../text/lines";
import { clusterHunks, sliceOf } from "../../text/three-way";

function countWords(text: string): Map<string, number> {
  const counts = new Map<string, number>();
  const words = text.match(/[\w\u0080-\uffff]+/g) ?? [];
  for (let at = 0; at < words.length; at++) counts.set(words[at]!, (counts.get(words[at]!) ?? 0) + 1);
  return counts;
}

const counted = new WeakMap<Source, Map<string, number>>();

function wordsIn(source: Source): Map<string, number> {
  if (!counted.has(source)) counted.set(source, countWords(source.text));
  return counted.get(source)!;
}

/**
 * Holds a result against its inputs without trusting the trees: a word that a side brought in must be there, no more
 * often than the sides have it, and a word that a side did away with must not come back. Says what does not add up.
 * The words of `overruled` are not counted.
 */
export function findMiscount(sources: Versions<Source>, result: Source, overruled = ""): string | undefined {
  const excused = countWords(overruled);
  const counts = mapVersions(sources, wordsIn);
  const merged = wordsIn(result);
  for (const side of SIDES) {
    const other = otherSide(side);
    for (const word of counts[side].keys()) {
      if (excused.has(word) || (counts.base.has(word) && counts[other].has(word))) continue;
      const own = counts[side].get(word)!;
      const [before, others, now] = [counts.base.get(word) ?? 0, counts[other].get(word) ?? 0, merged.get(word) ?? 0];
      if (before === 0 && now < own) return `\`${word}\`, which ${side} added, would be lost`;
      if (before === 0 && now > own + others) return `\`${word}\`, which ${side} added, would be doubled`;
      const comesBack = before > 0 && others === 0 && now > Math.max(0, own - before);
      // What both removed alike is not among the copies that the side kept.
      if (comesBack && now > own - before - (sharedGrowth(mapVersions(sources, ({ lines }) => lines)).get(word) ?? 0))
        return `\`${word}\`, which ${other} removed, would come back`;
    }
  }
  return undefined;
}

/** How many times more each word occurs for the changes that both sides made alike, line for line. */
function sharedGrowth(lines: Versions<readonly string[]>): Map<string, number> {
  const growth = new Map<string, number>();
  for (const { ranges } of clusterHunks(eachSide((side) => diffLines(lines.base, lines[side])))) {
    const texts = mapVersions(ranges, (range, version) => sliceOf(lines[version], range).join(""));
    if (texts.ours !== texts.theirs) continue;
    for (const [word, count] of countWords(texts.ours)) growth.set(word, (growth.get(word) ?? 0) + count);
    for (const [word, count] of countWords(texts.base)) growth.set(word, (growth.get(word) ?? 0) - count);
  }
  return growth;
}

/** A word of a change that both sides made, if the result has that change twice. It does not trust the trees either. */
export function findDoubledChange(sources: Versions<Source>, result: Source): string | undefined {
  const growth = sharedGrowth(mapVersions(sources, ({ lines }) => lines));
  if (growth.size === 0) return undefined;
  const counts = mapVersions(sources, wordsIn);
  const merged = wordsIn(result);
  for (const [word, shared] of growth) {
    const once = (counts.base.get(word) ?? 0) + shared;
    const [ours = 0, theirs = 0] = SIDES.map((side) => Math.max(0, (counts[side].get(word) ?? 0) - once));
    if (shared > 0 && (merged.get(word) ?? 0) >= once + shared + ours + theirs) return word;
  }
  return undefined;
}
