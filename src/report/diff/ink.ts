// Text for a terminal: styled, measured in columns, and wrapped.
import stringWidth from "string-width";
import { runsOf } from "../../diff/order";
import { printable } from "../printable";

/** Some text, and the parameters of the escape sequence that styles it. */
export interface Run {
  readonly text: string;
  readonly style?: string | undefined;
  /** The character that points at it from below when there is no colour. */
  readonly pointer?: string | undefined;
}

export interface Line {
  readonly runs: Run[];
  /** Blank columns before the runs, which `width` includes. */
  readonly indent?: number;
  readonly width: number;
}

const HANGING_INDENT = 2;

/** ASCII, and the rules and arrows of our own reports. Each takes one column, which spares loading Unicode's tables. */
const NARROW = /^[ -~·…›←→↔↪−⋮⋯─━│┌]*$/;

let graphemes: Intl.Segmenter | undefined;

function* pieces(text: string): Generator<readonly [text: string, width: number]> {
  // The segmenter is quadratic in the length of its input, hence the bound.
  for (const [word] of text.matchAll(/[ -~](?![^\0-~])|\t|[ -~]?[^\0-~]{1,200}/gu)) {
    if (word === "\t" || NARROW.test(word)) for (const character of word) yield [character, 1];
    else
      for (const { segment } of (graphemes ??= new Intl.Segmenter()).segment(word))
        yield [segment, stringWidth(segment)];
  }
}

interface Glyph {
  readonly text: string;
  readonly columns: number;
  readonly run: Run;
}

function glyphsOf(runs: readonly Run[], tabStop: number): Glyph[] {
  const glyphs: Glyph[] = [];
  let column = 0;
  for (const run of runs) {
    for (const [text, columns] of pieces(printable(run.text))) {
      if (text !== "\t") glyphs.push({ text, columns, run });
      else for (let left = tabStop - (column % tabStop); left > 0; left--) glyphs.push({ text: " ", columns: 1, run });
      column += text === "\t" ? tabStop - (column % tabStop) : columns;
    }
  }
  return glyphs;
}

/** From the best place to break a line to the worst, short of the middle of a word. */
const BREAKS: readonly ((before: string, after: string) => boolean)[] = [
  (before, after) => before === " " && after !== " ",
  (before, after) => (/[,;([{]/.test(before) && !/[)\]}]/.test(after)) || after === ".",
  (before, after) => /\W/.test(before) !== /\W/.test(after),
];

/** Where to end a line that begins at `from`, and has room up to `limit`. */
function breakBefore(glyphs: readonly Glyph[], from: number, limit: number): number {
  if (limit >= glyphs.length) return limit;
  for (const fits of BREAKS) {
    for (let at = limit; 2 * at > from + limit; at--) if (fits(glyphs[at - 1]!.text, glyphs[at]!.text)) return at;
  }
  return limit;
}

function lineOf(glyphs: readonly Glyph[], indent: number): Line {
  const runs = runsOf(glyphs, (a, b) => a.run === b.run).map((same) => ({
    ...same[0]!.run,
    text: same.map(({ text }) => text).join(""),
  }));
  return { runs, indent, width: glyphs.reduce((sum, { columns }) => sum + columns, indent) };
}

/**
 * Lays runs out in lines of at most `width` columns, with tabs expanded and control characters made visible. A long
 * line is broken between tokens, and goes on under its own indentation.
 */
export function wrap(runs: readonly Run[], width: number, tabStop: number): Line[] {
  const whole = paint(runs, false);
  if (whole.length <= width && NARROW.test(whole)) return [{ runs: [...runs], width: whole.length }];
  const glyphs = glyphsOf(runs, tabStop);
  const margin = Math.max(
    glyphs.findIndex(({ text }) => text !== " "),
    0,
  );
  const lines: Line[] = [];
  for (let from = 0; from < glyphs.length || lines.length === 0;) {
    const indent = from === 0 ? 0 : Math.min(margin + HANGING_INDENT, Math.floor(width / 2));
    let limit = from;
    for (let used = indent; limit < glyphs.length && (used += glyphs[limit]!.columns) <= width;) limit++;
    const code = from === 0 && margin < limit ? margin : from;
    const to = breakBefore(glyphs, code, Math.max(limit, from + 1));
    lines.push(lineOf(glyphs.slice(from, to), indent));
    from = to;
  }
  return lines;
}

/** Breaks a sentence between words, where it can. */
export function wordLines(sentence: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && columnsOf(longer) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

export function columnsOf(text: string): number {
  return NARROW.test(text) ? text.length : stringWidth(text);
}

export function paint(runs: readonly Run[], color: boolean): string {
  return runs.map(({ text, style }) => (color && style && text ? `\x1b[${style}m${text}\x1b[m` : text)).join("");
}

/** The pointers under a line, if it has any. */
export function caretsUnder(line: Line): Line | undefined {
  const { runs } = line;
  if (!runs.some((run) => run.pointer && run.text)) return undefined;
  return { ...line, runs: runs.map(({ text, pointer = " " }) => ({ text: pointer.repeat(columnsOf(text)) })) };
}
