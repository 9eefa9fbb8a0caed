// Most clean merges join edits that lie well apart. There the choice of a diff algorithm does not matter, and git need
// not be started.
//
// An anchor is a line that each text has exactly once. A lure is an edited line that the other text has too. A diff
// keeps an anchor unless it gains more by pairing lures across it, and then the sides' edits cannot meet.
import { mapVersions, type Side, SIDES, type Versions } from "../versions";
import { longestRisingRun } from "./sequence";

type Lines = readonly string[];
/** Where each line stands in a text. */
type Places = ReadonlyMap<string, number>;
/** The place of one line in each text. */
type Anchor = Versions<number>;

/** The lines between two anchors, where a side changed them. */
interface Edit {
  readonly by: Side | "both";
  /** How many anchors come before it. */
  readonly at: number;
  readonly removed: Lures;
  readonly added: Lures;
}

interface Lures {
  readonly count: number;
  readonly longestRow: number;
}

const REPEATED = -1;

/** The last line ends in a line feed and the others do not, as git too tells it from a line that has one. */
function linesOf(text: string): Lines {
  const lines = text.split("\n");
  lines[lines.length - 1] += "\n";
  return lines;
}

function placesOf(lines: Lines): Places {
  const places = new Map<string, number>();
  for (let at = 0; at < lines.length; at++) places.set(lines[at]!, places.has(lines[at]!) ? REPEATED : at);
  return places;
}

/** In the order of all three texts. */
function anchorsOf(places: Versions<Places>): Anchor[] {
  const anchors: Anchor[] = [];
  let isInOrder = true;
  places.base.forEach((base, line) => {
    const ours = places.ours.get(line) ?? REPEATED;
    const theirs = places.theirs.get(line) ?? REPEATED;
    if (base === REPEATED || ours === REPEATED || theirs === REPEATED) return;
    const last = anchors[anchors.length - 1];
    if (last && (ours < last.ours || theirs < last.theirs)) isInOrder = false;
    anchors.push({ base, ours, theirs });
  });
  const unmoved = (all: Anchor[], side: Side): Anchor[] =>
    longestRisingRun(all.map((anchor) => anchor[side])).map((at) => all[at]!);
  return isInOrder ? anchors : SIDES.reduce(unmoved, anchors);
}

function luresIn(lines: Lines, others: Places): Lures {
  let [count, row, longestRow] = [0, 0, 0];
  for (const line of lines) {
    row = others.has(line) ? row + 1 : 0;
    if (row > 0) count++;
    longestRow = Math.max(longestRow, row);
  }
  return { count, longestRow };
}

const isBy = ({ by }: Edit, side: Side): boolean => by === side || by === "both";

/** The histogram diff takes the longest row of equal lines first, so a side must keep a longer one than it has of lures. */
function withstandsHistogram(edits: readonly Edit[], anchors: number, side: Side): boolean {
  const own = edits.filter((edit) => isBy(edit, side));
  const lured = own.reduce((most, { removed, added }) => Math.max(most, removed.longestRow, added.longestRow), 0);
  let next = 0;
  return edits.every((edit) => {
    if (edit === own[next]) next++;
    if (edit.by === side) return true;
    const [before, after] = [own[next - (edit.by === "both" ? 2 : 1)]?.at ?? 0, own[next]?.at ?? anchors];
    return (edit.by === "both" ? Math.min(edit.at - before, after - edit.at) : after - before) > lured + 1;
  });
}

/** For each edit, what a side's lures up to there are worth, less the anchors that must go to reach them. */
function reach(edits: readonly Edit[], side: Side, sort: "removed" | "added"): number[] {
  let worth = 0;
  return edits.map((edit, index) => {
    const passed = Math.abs(edit.at - (edits[index - 1]?.at ?? edit.at));
    return (worth = Math.max(worth - passed, 0) + (isBy(edit, side) ? edit[sort].count : 0));
  });
}

/** A shortest edit counts pairs, so more anchors must part the sides than both could gain by giving them up. */
function withstandsShortestEdit(edits: readonly Edit[]): boolean {
  const backwards = [...edits].reverse();
  const around = (side: Side, sort: "removed" | "added"): number[] => {
    const after = reach(backwards, side, sort).reverse();
    return reach(edits, side, sort).map((before, index) => before + (after[index + 1] ?? 0));
  };
  const lures = SIDES.map((side) => [around(side, "removed"), around(side, "added")] as const);
  return edits.slice(1).every((next, index) => {
    const gain = lures.reduce((sum, [removed, added]) => sum + Math.min(removed[index]!, added[index]!), 0);
    return (next.by === edits[index]!.by && next.by !== "both") || next.at - edits[index]!.at > gain;
  });
}

function differ(a: Lines, b: Lines): boolean {
  return a.length !== b.length || a.some((line, at) => line !== b[at]);
}

/** The merge of three texts, if every diff algorithm gives the same. Undefined says nothing about conflicts. */
export function mergeDistantEdits(texts: Versions<string>): string | undefined {
  const lines = mapVersions(texts, linesOf);
  const places = mapVersions(lines, placesOf);
  const anchors = anchorsOf(places);
  const [edits, merged] = [[] as Edit[], [] as string[]];
  let last: Anchor = { base: -1, ours: -1, theirs: -1 };
  for (let at = 0; at <= anchors.length; at++) {
    const next = anchors[at] ?? mapVersions(lines, ({ length }) => length);
    if (next.base > last.base + 1 || next.ours > last.ours + 1 || next.theirs > last.theirs + 1) {
      const base = lines.base.slice(last.base + 1, next.base);
      const ours = lines.ours.slice(last.ours + 1, next.ours);
      const theirs = lines.theirs.slice(last.theirs + 1, next.theirs);
      const side = differ(base, ours) ? "ours" : "theirs";
      const kept = side === "ours" ? ours : theirs;
      if (differ(base, kept)) {
        const by = side === "ours" && differ(base, theirs) ? "both" : side;
        if (by === "both" && differ(ours, theirs)) return undefined;
        edits.push({ by, at, removed: luresIn(base, places[side]), added: luresIn(kept, places.base) });
      }
      for (let index = 0; index < kept.length; index++) merged.push(kept[index]!);
    }
    if (at < anchors.length) merged.push(lines.base[next.base]!);
    last = next;
  }
  const isCertain =
    withstandsShortestEdit(edits) && SIDES.every((side) => withstandsHistogram(edits, anchors.length, side));
  return isCertain ? merged.join("\n").slice(0, -1) : undefined;
}
