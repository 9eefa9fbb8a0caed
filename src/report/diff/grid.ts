import { type Age, AGES, both } from "../../diff/alignment";
import type { Comparison } from "../../diff/comparison";
import { runsOf } from "../../diff/order";
import type { Row } from "../../diff/rows";
import { caretsUnder, type Line, paint, type Run, wordLines, wrap } from "./ink";
import { groundOf, gutterStyle, type Palette, STYLE, styledRuns } from "./styles";
import { type Note, notesOf, signOf } from "./wording";

const DIVIDER: Run = { text: " │ ", style: STYLE.faint };
const CONTINUED = "↪";
const NARROWEST_CODE = 8;
const EMPTY: Line = { runs: [], width: 0 };

interface GridShape {
  readonly width: number;
  /** Undefined without colour. */
  readonly palette: Palette | undefined;
  readonly sideBySide: boolean;
  readonly tabStop: number;
}

/** Lays the rows of one file out in a terminal. */
export class Grid {
  private readonly digits: number;

  constructor(
    private readonly comparison: Comparison,
    private readonly shape: GridShape,
  ) {
    this.digits = Math.max(2, ...AGES.map((age) => String(comparison.sources[age].lines.length).length));
  }

  rows(rows: readonly Row[]): string[] {
    const lines = this.shape.sideBySide ? rows.flatMap((row) => this.besides(row)) : this.stacked(rows);
    return lines.map((line) => paint(line.runs, this.shape.palette !== undefined).trimEnd());
  }

  fold(text: string): string {
    return paint(
      [{ text: `${" ".repeat(this.numbersWidth)}⋮ ${text}`, style: STYLE.faint }],
      this.shape.palette !== undefined,
    );
  }

  private get numbersWidth(): number {
    return (this.digits + 1) * (this.shape.sideBySide ? 1 : 2);
  }

  private get columnWidth(): number {
    return this.shape.sideBySide ? Math.floor((this.shape.width - DIVIDER.text.length) / 2) : this.shape.width;
  }

  /** Puts a gutter before each line: `first`, and then one that shows where a long line goes on. */
  private framed(first: Run[], runs: readonly Run[], continued: string, ground?: string): Line[] {
    const gutterWidth = this.numbersWidth + 2;
    const gutter = (sign: string): Run[] => [{ text: `${sign} `.padStart(gutterWidth), style: STYLE.faint }];
    const frame = (before: Run[], line: Line): Line => {
      const width = gutterWidth + line.width;
      const rest = ground && this.columnWidth < Infinity ? Math.max(this.columnWidth - width, 0) : 0;
      const blank = (columns = 0): Run => ({ text: " ".repeat(columns), style: ground });
      return { runs: [...before, blank(line.indent), ...line.runs, blank(rest)], width: width + rest };
    };
    return wrap(runs, Math.max(this.columnWidth - gutterWidth, NARROWEST_CODE), this.shape.tabStop).flatMap(
      (line, index) => {
        const carets = this.shape.palette ? undefined : caretsUnder(line);
        return [frame(index === 0 ? first : gutter(continued), line), ...(carets ? [frame(gutter(""), carets)] : [])];
      },
    );
  }

  /** One line of `age`, numbered as it is in the versions that `numbered` lists. */
  private code(row: Row, age: Age, numbered: readonly Age[]): Line[] {
    const cell = row[age];
    if (!cell) return [];
    const number = (each: Age): string => (numbered.includes(each) ? String(row[each]!.line + 1) : "");
    const numbers = (this.shape.sideBySide ? [age] : AGES).map((each) => number(each).padStart(this.digits));
    const text = `${numbers.join(" ")} ${signOf(this.comparison, row, age)} `;
    const { palette } = this.shape;
    const ground = groundOf(cell.state, age, palette);
    const runs = styledRuns(this.comparison.segments(age, cell), cell.state, age, palette);
    for (const note of notesOf(this.comparison, row)) {
      if (note.trails && note.age === age)
        runs.push({ text: `  ${note.text}`, style: ground && `${palette!.ink.comment};${ground}` });
    }
    return this.framed([{ text, style: gutterStyle(cell.state, age) }], runs, CONTINUED, ground);
  }

  private notes(notes: readonly Note[], age: Age): Line[] {
    return notes.flatMap(({ text, kind, age: own, trails }) => {
      const style = `1;${STYLE[kind]}`;
      const gutter = (sign: string): Run => ({ text: `${sign} `.padStart(this.numbersWidth + 2), style });
      const lines = own === age && !trails ? wordLines(text, this.columnWidth - this.numbersWidth - 2) : [];
      return lines.flatMap((line, at) => this.framed([gutter(at === 0 ? "┌" : "│")], [{ text: line, style }], ""));
    });
  }

  private besides(row: Row): Line[] {
    const notes = notesOf(this.comparison, row);
    return [both((age) => this.notes(notes, age)), both((age) => this.code(row, age, [age]))].flatMap((sides) =>
      Array.from({ length: Math.max(sides.old.length, sides.new.length) }, (_, index) => {
        const [left = EMPTY, right = EMPTY] = [sides.old[index], sides.new[index]];
        const padding = { text: " ".repeat(Math.max(this.columnWidth - left.width, 0)) };
        return { runs: [...left.runs, padding, DIVIDER, ...right.runs], width: this.shape.width };
      }),
    );
  }

  /** A row that reads the same in both versions is shown once. Of the others, all old lines precede the new. */
  private stacked(rows: readonly Row[]): Line[] {
    const isSingle = (row: Row): boolean =>
      AGES.every((age) => row[age]?.state === "same" || row[age]?.state === "renested");
    return runsOf(rows, (a, b) => !isSingle(a) && !isSingle(b)).flatMap((run) =>
      (isSingle(run[0]!) ? (["new"] as const) : AGES).flatMap((age) =>
        run.flatMap((row) => [
          ...this.notes(notesOf(this.comparison, row), age),
          ...this.code(row, age, isSingle(row) ? AGES : [age]),
        ]),
      ),
    );
  }
}
