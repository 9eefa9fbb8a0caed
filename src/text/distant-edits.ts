// Most clean merges join edits that lie far apart. There the choice of a diff algorithm does not matter, and git need
// not be started.
import { type Side, SIDES, type Versions } from "../versions";

type Lines = readonly string[];
/** Where each line stands in a text. */
type Places = ReadonlyMap<string, number>;

const REPEATED = -1;

function placesOf(lines: Lines): Places {
  const places = new Map<string, number>();
  for (let at = 0; at < lines.length; at++) places.set(lines[at]!, places.has(lines[at]!) ? REPEATED : at);
  return places;
}

/** The lines of one side's edits that the other text has too, so that a diff could pair them across an anchor. */
class Lures {
  private removed = 0;
  private added = 0;
  private longestRow = 0;

  constructor(
    private readonly inBase: Places,
    private readonly inSide: Places,
  ) {}

  note(before: Lines, after: Lines): void {
    this.removed += this.count(before, this.inSide);
    this.added += this.count(after, this.inBase);
  }

  private count(lines: Lines, others: Places): number {
    let [count, row] = [0, 0];
    for (const line of lines) {
      row = others.has(line) ? row + 1 : 0;
      if (row > 0) count++;
      this.longestRow = Math.max(this.longestRow, row);
    }
    return count;
  }

  /** The most that a diff gains by them: a shortest edit counts pairs, and the histogram diff takes the longest row. */
  get gain(): number {
    return Math.max(Math.min(this.removed, this.added), this.longestRow);
  }
}

/**
 * Merges three texts if the sides' edits are parted by more anchors than a diff could gain by giving them up. An anchor
 * is a line that each text has exactly once. Undefined says nothing about conflicts.
 */
export function mergeDistantEdits(texts: Versions<string>): string | undefined {
  // With a line feed between lines, and not after each, a last line without one needs no care.
  const [base, ours, theirs] = [texts.base.split("\n"), texts.ours.split("\n"), texts.theirs.split("\n")];
  const [inBase, inOurs, inTheirs] = [placesOf(base), placesOf(ours), placesOf(theirs)];
  const lures = { ours: new Lures(inBase, inOurs), theirs: new Lures(inBase, inTheirs) };
  const merged: string[] = [];
  let [from, oursFrom, theirsFrom] = [0, 0, 0];
  let [anchors, fewestAnchors] = [0, Infinity];
  let lastEditor: Side | undefined;
  for (let to = 0; to <= base.length; to++, anchors++) {
    let [oursTo, theirsTo] = [ours.length, theirs.length];
    for (; to < base.length; to++) {
      const line = base[to]!;
      const a = inOurs.get(line) ?? REPEATED;
      const b = inTheirs.get(line) ?? REPEATED;
      if (a === REPEATED || b === REPEATED || inBase.get(line) === REPEATED) continue;
      oursTo = a;
      theirsTo = b;
      break;
    }
    if (oursTo < oursFrom || theirsTo < theirsFrom) return undefined;
    if (to > from || oursTo > oursFrom || theirsTo > theirsFrom) {
      const before = base.slice(from, to);
      const after = { ours: ours.slice(oursFrom, oursTo), theirs: theirs.slice(theirsFrom, theirsTo) };
      const [editor, second] = SIDES.filter((side) => differ(before, after[side]));
      if (second) return undefined;
      if (editor) {
        if (lastEditor && lastEditor !== editor) fewestAnchors = Math.min(fewestAnchors, anchors);
        lures[editor].note(before, after[editor]);
        lastEditor = editor;
        anchors = 0;
      }
      for (const line of editor ? after[editor] : before) merged.push(line);
    }
    if (to < base.length) merged.push(base[to]!);
    from = to + 1;
    oursFrom = oursTo + 1;
    theirsFrom = theirsTo + 1;
  }
  // One anchor is spare: to git, a line that gains or loses its line feed at the end of the file is another line.
  return fewestAnchors - 1 > Math.max(lures.ours.gain, lures.theirs.gain) ? merged.join("\n") : undefined;
}

function differ(a: Lines, b: Lines): boolean {
  return a.length !== b.length || a.some((line, at) => line !== b[at]);
}
