import type { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import { type Age, type Alignment, type Both, both, type Mark } from "./alignment";
import { type Definition, definitionsAt } from "./definitions";
import { type Cell, type Row, rowsOf, type View } from "./rows";
import { Painter, type Segment, spansIn } from "./segments";

/** Two versions of a text, aligned and ready to be shown. Trees are there for colours and names, if any were built. */
export class Comparison {
  private readonly painters: Partial<Record<Age, Painter>> = {};
  private laidOut?: Row[];

  constructor(
    readonly sources: Both<Source>,
    readonly trees: Both<Tree> | undefined,
    readonly alignment: Alignment,
    readonly view: View = {},
  ) {}

  get rows(): readonly Row[] {
    return (this.laidOut ??= rowsOf(this.alignment, this.sources, this.view));
  }

  segments(age: Age, { line }: Cell): Segment[] {
    return (this.painters[age] ??= new Painter(this.sources[age], this.trees?.[age], this.marksOf(age))).segments(line);
  }

  private marksOf(age: Age): readonly Mark[] {
    if (!this.view.formatting) return this.alignment.marks[age];
    const spaces = this.rows.flatMap((row) =>
      row.old && row.new?.state === "reflowed" ? this.changedSpace(row, age) : [],
    );
    return [...this.alignment.marks[age], ...spaces].sort((a, b) => a.start - b.start);
  }

  /** On two lines that hold the same code, the runs of white space in one that the other has otherwise. */
  private changedSpace(row: Row, age: Age): Mark[] {
    const lines = both((each) => this.sources[each].lines[row[each]!.line]!.replace(/\n$/, ""));
    const runs = both((each) => [...lines[each].matchAll(/(\s*)(\S|$)/g)]);
    const others = runs[age === "old" ? "new" : "old"];
    if (runs[age].some(([, , code], at) => code !== (others[at]?.[2] ?? ""))) return [];
    const offset = this.sources[age].lineStart(row[age]!.line);
    return runs[age].flatMap(({ 1: space, index }, at) =>
      space && space !== others[at]?.[1]
        ? { start: offset + index, end: offset + index + space.length, kind: "changed" as const }
        : [],
    );
  }

  isBlank(age: Age, { line }: Cell): boolean {
    return !/\S/.test(this.sources[age].lines[line]!);
  }

  /** A blank line that is no change in its own right, as one inside a string would be. */
  isSpacing(age: Age, cell: Cell): boolean {
    const start = this.sources[age].lineStart(cell.line);
    const end = this.sources[age].lineStart(cell.line + 1);
    return (
      this.isBlank(age, cell) &&
      !spansIn(this.alignment.marks[age], { start, end }).some(({ kind }) => kind === "changed")
    );
  }

  /** What holds `offset`. Within a definition that is all new or all gone, the parts are not told apart. */
  definitionsAt(age: Age, offset: number): Definition[] {
    const chain = this.trees ? definitionsAt(this.trees[age], offset) : [];
    const whole = chain.findIndex(({ node }) => this.alignment.isUnpaired?.(node));
    return whole < 0 ? chain : chain.slice(0, whole + 1);
  }

  definitionsOf(age: Age, { line }: Cell): Definition[] {
    const source = this.sources[age];
    return this.definitionsAt(age, source.lineStart(line) + Math.max(source.lines[line]!.search(/\S/), 0));
  }
}
