import type { Age } from "../../diff/alignment";
import { runsOf } from "../../diff/order";
import type { LineState } from "../../diff/rows";
import { holdsUnmarkedCode, isAllButReplaced, type Segment, type Tone } from "../../diff/segments";
import type { Run } from "./ink";

// Red and green are kept for changes.
export const STYLE = {
  strong: "1",
  faint: "2",
  heading: "1;34",
  old: "31",
  new: "32",
  moved: "35",
  renested: "36",
};
const TONES: Readonly<Record<Tone, string>> = {
  comment: "2",
  string: "33",
  keyword: "34",
  literal: "33",
  type: "36",
  name: "1",
};

export const THEMES = ["dark", "light"] as const;
export type Theme = (typeof THEMES)[number];
type Tint = Age | "moved";

/** Text on a ground always gets a colour too, so it can be read even where the theme was guessed wrongly. */
export interface Palette {
  readonly line: Readonly<Record<Tint, string>>;
  readonly word: Readonly<Record<Tint, string>>;
  readonly ink: Readonly<Record<Tone | "plain" | "marked", string>>;
}

/** Each ground as one of 256 colours, and as red, green and blue. */
const GROUNDS = {
  dark: {
    line: { old: [52, 62, 24, 28], new: [22, 18, 48, 28], moved: [236, 42, 32, 66] },
    word: { old: [124, 140, 40, 46], new: [28, 28, 104, 54], moved: [91, 92, 62, 150] },
  },
  light: {
    line: { old: [224, 255, 235, 233], new: [194, 226, 250, 232], moved: [189, 243, 235, 255] },
    word: { old: [217, 255, 184, 180], new: [120, 156, 232, 176], moved: [183, 218, 194, 255] },
  },
};
const INKS = {
  dark: { plain: 254, marked: 231, comment: 250, string: 222, keyword: 153, literal: 223, type: 123, name: 231 },
  light: { plain: 235, marked: 16, comment: 240, string: 58, keyword: 20, literal: 88, type: 23, name: 16 },
};

function mapValues<Key extends string, T>(
  table: Record<Key, T>,
  make: (value: T, key: string) => string,
): Record<Key, string> {
  return Object.fromEntries(Object.entries<T>(table).map(([key, value]) => [key, make(value, key)])) as Record<
    Key,
    string
  >;
}

export function paletteOf(theme: Theme, hasTrueColor = false): Palette {
  const ground = ([index, ...channels]: number[]): string =>
    hasTrueColor ? `48;2;${channels.join(";")}` : `48;5;${index}`;
  return {
    line: mapValues(GROUNDS[theme].line, ground),
    word: mapValues(GROUNDS[theme].word, ground),
    ink: mapValues(INKS[theme], (index, key) => `${key === "name" || key === "marked" ? "1;" : ""}38;5;${index}`),
  };
}

/** A minified file must not fill the screen with what did not change. */
const LONGEST_UNCHANGED = 400;

export function gutterStyle(state: LineState, age: Age): string {
  if (state === "same" || state === "reflowed") return STYLE.faint;
  return `1;${STYLE[state === "moved" || state === "renested" ? state : age]}`;
}

/** The ground of a whole line, if it has one. */
export function groundOf(state: LineState, age: Age, palette: Palette | undefined): string | undefined {
  return state === "moved"
    ? palette?.line.moved
    : state === "edited" || state === "replaced"
      ? palette?.line[age]
      : undefined;
}

export function styledRuns(
  segments: readonly Segment[],
  state: LineState,
  age: Age,
  palette: Palette | undefined,
): Run[] {
  const movesWithin = holdsUnmarkedCode(segments);
  const isReplaced = state === "replaced" || isAllButReplaced(segments);
  const ground = groundOf(state, age, palette);
  return clipped(segments).map(({ text, tone, mark }) => {
    const tint = mark === "moved" ? movesWithin && "moved" : mark && !isReplaced && age;
    if (tint)
      return {
        text,
        style: palette && `${palette.ink.marked};${palette.word[tint]}`,
        pointer: tint === "moved" ? "~" : "^",
      };
    return { text, style: ground ? `${palette!.ink[tone ?? "plain"]};${ground}` : tone && TONES[tone] };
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
