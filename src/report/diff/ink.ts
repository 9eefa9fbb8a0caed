// Text for a terminal: styled, measured in columns, and wrapped.
import stringWidth from "string-width";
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
  width: number;
}

const graphemes = new Intl.Segmenter();

function* pieces(text: string): Generator<readonly [text: string, width: number]> {
  // The segmenter is quadratic in the length of its input, hence the bound.
  for (const [word] of text.matchAll(/[ -~](?![^\0-~])|\t|[ -~]?[^\0-~]{1,200}/gu)) {
    if (word.length === 1 && word <= "~") yield [word, 1];
    else for (const { segment } of graphemes.segment(word)) yield [segment, stringWidth(segment)];
  }
}

/** Lays runs out in lines of at most `width` columns, with tabs expanded and control characters made visible. */
export function wrap(runs: readonly Run[], width: number, tabStop: number): Line[] {
  const lines: Line[] = [{ runs: [], width: 0 }];
  let column = 0;
  for (const run of runs) {
    let text = "";
    const add = (piece: string, columns: number): void => {
      if (lines.at(-1)!.width + columns > width) {
        lines.at(-1)!.runs.push({ ...run, text });
        lines.push({ runs: [], width: 0 });
        text = "";
      }
      text += piece;
      lines.at(-1)!.width += columns;
      column += columns;
    };
    const fitsAsItIs = /^[ -~]*$/.test(run.text) && lines.at(-1)!.width + run.text.length <= width;
    for (const [piece, columns] of fitsAsItIs ? [[run.text, run.text.length] as const] : pieces(printable(run.text))) {
      if (piece !== "\t") add(piece, columns);
      else for (let left = tabStop - (column % tabStop); left > 0; left--) add(" ", 1);
    }
    lines.at(-1)!.runs.push({ ...run, text });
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
  return stringWidth(text);
}

export function paint(runs: readonly Run[], color: boolean): string {
  return runs.map(({ text, style }) => (color && style && text ? `\x1b[${style}m${text}\x1b[m` : text)).join("");
}

/** The pointers under a line, if it has any. */
export function caretsUnder({ runs, width }: Line): Line | undefined {
  if (!runs.some((run) => run.pointer && run.text)) return undefined;
  return { runs: runs.map(({ text, pointer = " " }) => ({ text: pointer.repeat(columnsOf(text)) })), width };
}
