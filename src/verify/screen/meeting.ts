import type { Skimming } from "../../language/profile";
import { diffLines } from "../../text/lines";
import type { Source } from "../../text/source";
import { eachSide, otherSide, SIDES, type Versions } from "../../versions";
import { NO_CODE, Skimmed } from "./skimmed";

type Outline = NonNullable<Skimming["definitions"]>;

/** What one side's changes to a merged text are about, as far as that shows without a parser. */
interface Reach {
  /** The items that it changed, by their names, or else by their first lines. */
  readonly items: Set<string>;
  /** The names whose definitions it may have added, removed or reshaped. */
  readonly declared: Set<string>;
  readonly words: Set<string>;
}

const wordsOf = (line: string): string[] => line.match(/[\p{L}_$][\p{L}\p{N}_$]*/gu) ?? [];

/** The first line of the item that a line lies in: the outermost that is not a class or the like. */
function itemStart(text: Skimmed, line: number, { container, continuation }: Outline): number {
  let start = line;
  for (let at = line, depth = NO_CODE; at >= 0 && depth > 0; at--) {
    const own = text.depth(at);
    if (own >= depth || text.begins(at, continuation)) continue;
    depth = own;
    if (at === line || !text.begins(at, container)) start = at;
  }
  return start;
}

function reachOf(merged: Skimmed, other: Skimmed, outline: Outline): Reach {
  const reach: Reach = { items: new Set(), declared: new Set(), words: new Set() };
  const growth = new Map<string, number>();
  const note = (text: Skimmed, line: number, change: number): void => {
    const { lines } = text.source;
    const words = wordsOf(lines[line]!);
    if (text.depth(line) === NO_CODE && !text.isInLiteral(line)) return;
    for (const word of words) reach.words.add(word);
    const start = itemStart(text, line, outline);
    const name = text.nameAt(start);
    let end = start;
    while (end < line && !outline.opensBody.test(lines[end]!)) end++;
    const isFunction = end < line || outline.opensBody.test(lines[line]!);
    if (isFunction || name) reach.items.add(`${text.depth(start)} ${name || lines[start]}`);
    if (end === line && name) reach.declared.add(name);
    const listed = isFunction ? (outline.member?.exec(lines[line]!)?.slice(1) ?? []) : words;
    for (const word of listed) growth.set(word, (growth.get(word) ?? 0) + change);
  };
  for (const { from, to, otherFrom, otherTo } of diffLines(merged.source.lines, other.source.lines)) {
    for (let line = from; line < to; line++) note(merged, line, 1);
    for (let line = otherFrom; line < otherTo; line++) note(other, line, -1);
  }
  for (const [word, change] of growth) if (change < 0 && !outline.keywords.test(word)) reach.declared.add(word);
  return reach;
}

/**
 * Whether a merge can have changed what a name or a jump means. For that the sides must have changed one item, or one
 * side the definition of a word that the other's changes mention.
 */
export function changesMeet(sources: Versions<Source>, merged: Source, skimming: Skimming): boolean {
  const outline = skimming.definitions;
  if (!outline) return true;
  const skimmed = new Skimmed(merged, skimming);
  const reach = eachSide((side) => reachOf(skimmed, new Skimmed(sources[otherSide(side)], skimming), outline));
  return (
    [...reach.ours.items].some((item) => reach.theirs.items.has(item)) ||
    SIDES.some((side) => [...reach[side].declared].some((name) => reach[otherSide(side)].words.has(name)))
  );
}

/** The names whose definitions both sides may have changed. Only those can break code that neither touched. */
export function declaredByBoth(sources: Versions<Source>, base: Skimmed, skimming: Skimming): Set<string> {
  const outline = skimming.definitions;
  if (!outline) return new Set();
  const { ours, theirs } = eachSide((side) => reachOf(new Skimmed(sources[side], skimming), base, outline).declared);
  return new Set([...ours].filter((name) => theirs.has(name)));
}
