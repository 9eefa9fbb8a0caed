import type { Age } from "../../diff/alignment";
import { runsOf } from "../../diff/order";
import type { LineState } from "../../diff/rows";
import { holdsUnmarkedCode, type Segment, type Tone } from "../../diff/segments";
import type { Run } from "./ink";

// Red and green are kept for changes. A highlight sets both its colours, so it reads on light and dark terminals.
export const STYLE = {
  strong: "1",
  faint: "2",
  heading: "1;34",
  old: "31",
  new: "32",
  moved: "35",
  renested: "36",
};
const HIGHLIGHT = { old: "1;38;5;231;48;5;124", new: "1;38;5;231;48;5;28", moved: "1;38;5;231;48;5;91" };
const TONES: Readonly<Record<Tone, string>> = {
  comment: "2",
  string: "33",
  keyword: "34",
  literal: "33",
  type: "36",
  name: "1",
};

/** A minified file must not fill the screen with what did not change. */
const LONGEST_UNCHANGED = 400;

export function gutterStyle(state: LineState, age: Age): string {
  if (state === "same" || state === "reflowed") return STYLE.faint;
  return `1;${STYLE[state === "moved" || state === "renested" ? state : age]}`;
}

export function styledRuns(segments: readonly Segment[], state: LineState, age: Age): Run[] {
  const movesWithin = holdsUnmarkedCode(segments);
  return clipped(segments).map(({ text, tone, mark }) => {
    if (mark === "moved" && movesWithin) return { text, style: HIGHLIGHT.moved, pointer: "~" };
    if (mark === "moved") return { text, style: STYLE.moved };
    if (!mark) return { text, style: tone && TONES[tone] };
    if (state === "replaced") return { text, style: tone === "keyword" ? `1;${STYLE[age]}` : STYLE[age] };
    return { text, style: HIGHLIGHT[age], pointer: "^" };
  });
}

function clipped(segments: readonly Segment[]): Segment[] {
  return runsOf(segments, (a, b) => !a.mark && !b.mark).flatMap((run): Segment[] => {
    const text = run.map((segment) => segment.text).join("");
    if (run[0]!.mark || text.length <= LONGEST_UNCHANGED) return run;
    const [characters, kept] = [[...text], LONGEST_UNCHANGED / 8];
    return [
      { text: characters.slice(0, kept).join("") },
      { text: ` … ${characters.length - 2 * kept} characters … `, tone: "comment" },
      { text: characters.slice(-kept).join("") },
    ];
  });
}
