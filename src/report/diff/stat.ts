// The summary that --stat prints.
import type { FileDiff } from "../../api/compare-file";
import { type Tally, talliesOf, totalLines } from "../../diff/summary";
import { counted } from "../../text/counted";
import { printable } from "../printable";
import { columnsOf, paint, type Run } from "./ink";
import { STYLE } from "./styles";
import { factsOf, pathOf } from "./wording";

const TITLE_WIDTH = 44;

export function titleRuns(file: FileDiff): Run[] {
  const facts = factsOf(file).map((fact) => ({ text: ` · ${printable(fact)}` }));
  return [{ text: printable(pathOf(file)), style: STYLE.strong }, ...facts];
}

/** The edits within code that came from another file count for the file that it came to. */
export function talliesOfFile({ comparison, editedMoves = [] }: FileDiff): Tally[] {
  const edits = editedMoves.map((move) => ({
    title: move.title,
    lines: totalLines(talliesOf(move.comparison)),
    remarks: [],
  }));
  return [...(comparison ? talliesOf(comparison) : []), ...edits];
}

function countRuns({ old, new: next }: Tally["lines"]): Run[] {
  const counts = [
    { text: ` +${next}`, style: STYLE.new },
    { text: ` -${old}`, style: STYLE.old },
  ];
  return counts.filter((_, index) => [next, old][index]! > 0);
}

export function statLines(file: FileDiff, color: boolean): string[] {
  const tallies = talliesOfFile(file);
  const total = countRuns(totalLines(tallies));
  const head = paint([...titleRuns(file), ...(total.length > 0 ? [{ text: " ·" }, ...total] : [])], color);
  if (tallies.every(({ title, remarks }) => !title && remarks.length === 0)) return [head];
  const titles = tallies.map(({ title }) => printable(title || "(top level)"));
  const counts = tallies.map(({ lines }) => countRuns(lines));
  const widest = (texts: readonly string[]): number => texts.reduce((most, text) => Math.max(most, columnsOf(text)), 0);
  const pad = (text: string, width: number): Run => ({ text: " ".repeat(Math.max(width - columnsOf(text), 0) + 1) });
  const titleWidth = Math.min(widest(titles), TITLE_WIDTH);
  const countWidth = widest(counts.map((runs) => paint(runs, false)));
  const body = tallies.flatMap(({ remarks }, index) => {
    const [title, count] = [titles[index]!, counts[index]!];
    const lead = [{ text: `  ${title}` }, pad(title, titleWidth), ...count, pad(paint(count, false), countWidth + 1)];
    const hanging = [pad("", titleWidth + countWidth + 4)];
    return (remarks.length > 0 ? remarks : [""]).map((remark, at) =>
      paint([...(at === 0 ? lead : hanging), { text: printable(remark), style: STYLE.renested }], color).trimEnd(),
    );
  });
  return [head, ...body];
}

/** The last line of a summary. */
export class Total {
  files = 0;
  private reformatted = 0;
  private moves = 0;
  private readonly tallies: Tally[] = [];

  add(file: FileDiff): void {
    this.files++;
    if (file.status === "formatting") this.reformatted++;
    for (const { new: cell } of file.comparison?.rows ?? [])
      this.moves += cell?.starts.filter(({ kind }) => kind === "moved").length ?? 0;
    this.tallies.push({ title: file.path, lines: totalLines(talliesOfFile(file)), remarks: [] });
  }

  text({ color }: { color: boolean }): string {
    const files =
      counted(this.files, "file") + (this.reformatted > 0 ? `, ${this.reformatted} of them formatting only` : "");
    const counts = countRuns(totalLines(this.tallies));
    const runs = [
      { text: files, style: STYLE.strong },
      ...(counts.length > 0 ? [{ text: " ·" }, ...counts] : []),
      { text: this.moves > 0 ? ` · ${counted(this.moves, "move")}` : "" },
    ];
    return `${paint(runs, color)}\n`;
  }
}
