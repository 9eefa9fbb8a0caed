import type { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import { type Age, type Alignment, type Both, both } from "./alignment";
import { type Definition, definitionsAt } from "./definitions";
import { type Cell, type Row, rowsOf } from "./rows";
import { Painter, type Segment, spansIn } from "./segments";

/** Two versions of a text, aligned and ready to be shown. Trees are there for colours and names, if any were built. */
export class Comparison {
  private readonly painters: Both<Painter>;
  private laidOut?: Row[];

  constructor(
    readonly sources: Both<Source>,
    readonly trees: Both<Tree> | undefined,
    readonly alignment: Alignment,
  ) {
    this.painters = both((age) => new Painter(sources[age], trees?.[age], alignment.marks[age]));
  }

  get rows(): readonly Row[] {
    return (this.laidOut ??= rowsOf(this.alignment, this.sources));
  }

  segments(age: Age, { line }: Cell): Segment[] {
    return this.painters[age].segments(line);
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
