// The versions of one place in a file, with what each changed.
import { compareText } from "../../diff/words";
import type { Decision, Place } from "../../review/decisions";
import type { Entry } from "../../review/record";
import { type Span, splitLines } from "../../text/source";
import type { Version } from "../../versions";

export interface PaneLine {
  readonly words: readonly { readonly text: string; readonly isChanged: boolean }[];
  /** `around` is a line of the file next to the place; `gap` stands for lines that are left out. */
  readonly state: "changed" | "same" | "around" | "gap";
  readonly number?: number | undefined;
}

export interface Pane {
  readonly role: Version | "git" | "result";
  readonly title: string;
  /** Whether its changed lines are those that go, or those that come. */
  readonly age: "old" | "new";
  readonly lines: readonly PaneLine[];
}

/** How many unchanged lines are shown beside a changed one. */
const MARGIN = 3;

function plainLine(text: string, state: PaneLine["state"], number?: number): PaneLine {
  return { words: [{ text: text.replace(/\r?\n$/, ""), isChanged: false }], state, number };
}

/** `others` are the texts that it came from, or for an `old` one those that were made of it. */
function comparedLines(text: string, age: Pane["age"], others: readonly string[], firstNumber?: number): PaneLine[] {
  const spans = others.flatMap((other): Span[] => {
    const [old, next] = age === "old" ? [text, other] : [other, text];
    return compareText({ start: 0, text: old }, { start: 0, text: next }).changed[age];
  });
  const marks = new Uint8Array(text.length);
  for (const { start, end } of spans) marks.fill(1, start, end);
  let start = 0;
  return splitLines(text).map((line, at) => {
    const own = marks.subarray(start, (start += line.length));
    const bare = line.replace(/\r?\n$/, "");
    const words: PaneLine["words"][number][] = [];
    for (let from = 0, to = 1; to <= bare.length; to++) {
      if (to < bare.length && own[to] === own[from]) continue;
      // A line that is new as a whole needs no marks within it.
      words.push({ text: bare.slice(from, to), isChanged: own[from] === 1 && to - from < bare.length });
      from = to;
    }
    return { words, state: own.includes(1) ? "changed" : "same", number: firstNumber && firstNumber + at };
  });
}

function folded(lines: readonly PaneLine[]): PaneLine[] {
  const isNear = (at: number, margin: number): boolean =>
    at < margin ||
    at >= lines.length - margin ||
    lines.slice(at - margin, at + margin + 1).some(({ state }) => state === "changed");
  const shown: PaneLine[] = [];
  for (let at = 0; at < lines.length; at++) {
    const from = at;
    while (!isNear(at, MARGIN)) at++;
    if (at - from > 1) shown.push(plainLine(`${at - from} unchanged lines`, "gap"));
    shown.push(...lines.slice(at - from > 1 ? at : from, at + 1));
  }
  return shown;
}

export function panesOf({ markers, result: { status } }: Entry, { outcome }: Decision, place: Place): Pane[] {
  const { sides, git, result, line, before, after } = place;
  const pane = (role: Pane["role"], title: string, age: Pane["age"], text: string, others: string[]): Pane => ({
    role,
    title: text === "" ? `${title}: ${role === "result" ? `nothing before line ${line}` : "nothing"}` : title,
    age,
    lines: folded(comparedLines(text, age, others, role === "result" ? line : undefined)),
  });
  const named = (side: Version): string => (markers.labels[side] === side ? side : `${side} (${markers.labels[side]})`);
  // Offside's own markers around a fault need not hold a base, so there the sides are shown against git's text.
  const base = sides && status !== "flagged" ? sides.base : git;
  const panes = [
    sides && status !== "flagged"
      ? pane("base", "base", "old", base, [sides.ours, sides.theirs])
      : pane("git", "git's merge", "old", git, result === undefined ? [] : [result]),
    ...(sides ? (["ours", "theirs"] as const).map((side) => pane(side, named(side), "new", sides[side], [base])) : []),
  ];
  if (result === undefined) return panes;
  const own = pane("result", outcome === "suggested" ? "suggestion" : "result", "new", result, [base]);
  const around = (text: string, first: number): PaneLine[] =>
    splitLines(text).map((one, at) => plainLine(one, "around", first + at));
  const lines = [
    ...around(before, line - splitLines(before).length),
    ...own.lines,
    ...around(after, line + splitLines(result).length),
  ];
  return [...panes, { ...own, lines }];
}
