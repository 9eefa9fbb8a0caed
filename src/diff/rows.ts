import type { Pair } from "../text/sequence";
import type { Source } from "../text/source";
import { type Age, AGES, type Alignment, type Both, both, type Change, type Mark } from "./alignment";
import { CHANCE_TOKENS, type Edit } from "./edits";
import { heaviestRisingRun } from "./order";

/**
 * What became of a line. `replaced`: all of it is deleted or inserted; `edited`: part of it is, or part of the line
 * opposite; `reflowed`: its code is unchanged but laid out otherwise.
 */
export type LineState = "same" | "reflowed" | "renested" | "moved" | "edited" | "replaced";

export interface Cell {
  /** From 0. */
  readonly line: number;
  readonly state: LineState;
  /** The moves and re-nestings that begin on this line. */
  readonly starts: readonly Change[];
}

/** Two lines that correspond, or one that has no counterpart. */
export type Row = Partial<Both<Cell | undefined>>;

/** Which rows are wanted, and how finely. */
export interface View {
  /** Only these lines, from 0, of each version. */
  readonly lines?: Both<{ readonly from: number; readonly to: number }>;
  /** Whether a line whose white space changed counts as laid out anew. */
  readonly formatting?: boolean | undefined;
}

function isSlight({ old, new: next }: Edit): boolean {
  return !old!.named || (old!.size < CHANCE_TOKENS && !(old!.startsLine && next!.startsLine));
}

function linePairs({ anchors }: Alignment, sources: Both<Source>): readonly Pair[] {
  const links: { old: number; new: number; weight: number }[] = [];
  for (const anchor of anchors) {
    const link = { ...both((age) => sources[age].lineAt(anchor[age])), weight: anchor.weight };
    const last = links.at(-1);
    if (last?.old === link.old && last.new === link.new) last.weight += link.weight;
    // A line that was broken into several goes opposite the first of them, where a reader looks for it.
    else links.push(last?.old === link.old || last?.new === link.new ? link : { ...link, weight: link.weight + 10 });
  }
  // With the links of one old line in falling order, a rising run holds at most one of them.
  links.sort((a, b) => a.old - b.old || b.new - a.new);
  const chosen = heaviestRisingRun(
    links,
    (link) => link.new,
    (link) => link.weight,
  );
  return chosen.map((link) => [link.old, link.new]);
}

function statesOf({ marks, changes }: Alignment, source: Source, age: Age): LineState[] {
  const states = source.lines.map((): LineState => "same");
  for (const state of ["renested", "moved"] as const) {
    for (const { kind, [age]: span } of changes) {
      if (kind === state && span) states.fill(state, source.lineAt(span.start), source.lastLineOf(span) + 1);
    }
  }
  const visible = (text: string): number => text.replace(/\s+/g, "").length;
  const covered = new Map<number, { kind: Mark["kind"] | "mixed"; length: number }>();
  for (const mark of marks[age]) {
    for (let line = source.lineAt(mark.start), last = source.lastLineOf(mark); line <= last; line++) {
      const [from, to] = [Math.max(mark.start, source.lineStart(line)), Math.min(mark.end, source.lineStart(line + 1))];
      const { kind, length } = covered.get(line) ?? { kind: mark.kind, length: 0 };
      covered.set(line, {
        kind: kind === mark.kind ? kind : "mixed",
        length: length + visible(source.text.slice(from, to)),
      });
    }
  }
  covered.forEach(({ kind, length }, line) => {
    const isWhole = kind !== "mixed" && length === visible(source.lines[line]!);
    states[line] = !isWhole ? "edited" : kind === "moved" ? "moved" : "replaced";
  });
  return states;
}

/** Every line of both versions, side by side. */
export function rowsOf(alignment: Alignment, sources: Both<Source>, { lines: range, formatting }: View = {}): Row[] {
  const states = both((age) => statesOf(alignment, sources[age], age));
  const starts = both(() => new Map<number, Change[]>());
  const paired = new Map(linePairs(alignment, sources));
  for (const change of alignment.changes.filter(({ message }) => message)) {
    const lines = both((age) => change[age] && sources[age].lineAt(change[age].start));
    // A move within one line, or of a word or two, shows well enough without a note.
    const isPlain = (): boolean => paired.get(lines.old!) === lines.new || change.edits.every(isSlight);
    if (change.kind === "moved" && !change.elsewhere && isPlain()) continue;
    for (const age of AGES) {
      const line = lines[age];
      if (line !== undefined && !starts[age].get(line)?.push(change)) starts[age].set(line, [change]);
    }
  }
  const cell = (age: Age, line: number, otherwise: LineState, hasPair = false): Cell => {
    const state = states[age][line]!;
    // A re-nested line is shown only once, so it must read the same in both versions.
    const isKept = state === "same" || (state === "renested" && hasPair && otherwise !== "same");
    return { line, state: isKept ? otherwise : state, starts: starts[age].get(line) ?? [] };
  };
  const bare = (age: Age, line: number): string => sources[age].lines[line]!.replace(/\s+/g, "");

  const rows: Row[] = [];
  const addPair = (old: number, next: number): void => {
    const isEdited = [states.old[old], states.new[next]].some((state) => state === "edited" || state === "replaced");
    const [before, after] = [sources.old.lines[old]!, sources.new.lines[next]!];
    const isRenested = states.new[next] === "renested";
    const isRegrouped = isRenested && starts.new.has(next) && before.trim() !== after.trim();
    const isSame = formatting && !isRenested ? before === after : bare("old", old) === bare("new", next);
    const otherwise = isEdited || isRegrouped ? "edited" : isSame ? "same" : "reflowed";
    rows.push({ old: cell("old", old, otherwise, true), new: cell("new", next, otherwise, true) });
  };
  // Blank lines share the fate of the code that they came or went with.
  const unpairedCells = (age: Age, from: number, to: number): Cell[] => {
    const among = states[age].slice(from, to);
    const fate = among.includes("replaced") ? "replaced" : among.includes("moved") ? "moved" : "reflowed";
    return among.map((_, n) => cell(age, from + n, bare(age, from + n) === "" ? fate : "reflowed"));
  };
  const addUnpaired = (from: number, to: number, otherFrom: number, otherTo: number): void => {
    const [old, next] = [unpairedCells("old", from, to), unpairedCells("new", otherFrom, otherTo)];
    for (let n = 0; n < old.length || n < next.length; n++) rows.push({ old: old[n], new: next[n] });
  };
  // Blank lines hold no tokens to anchor them; those at the edges of a gap pair up.
  const addGap = (from: number, to: number, otherFrom: number, otherTo: number): void => {
    const areBlank = (old: number, next: number): boolean =>
      from < to && otherFrom < otherTo && isBlank("old", old) && isBlank("new", next);
    while (areBlank(from, otherFrom)) addPair(from++, otherFrom++);
    let tail = 0;
    for (; areBlank(to - 1, otherTo - 1); tail++) [to, otherTo] = [to - 1, otherTo - 1];
    addUnpaired(from, to, otherFrom, otherTo);
    for (let n = 0; n < tail; n++) addPair(to + n, otherTo + n);
  };
  const isBlank = (age: Age, line: number): boolean =>
    bare(age, line) === "" && states[age][line] !== "replaced" && states[age][line] !== "moved";

  let [old, next] = [range?.old.from ?? 0, range?.new.from ?? 0];
  for (const [a, b] of paired) {
    if (old < a || next < b) addGap(old, a, next, b);
    addPair(a, b);
    [old, next] = [a + 1, b + 1];
  }
  addGap(old, range?.old.to ?? states.old.length, next, range?.new.to ?? states.new.length);
  return rows;
}
