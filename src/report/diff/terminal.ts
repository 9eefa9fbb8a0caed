import type { FileDiff } from "../../api/compare-file";
import { blocksOf } from "../../diff/folding";
import { type Tally, talliesOf, totalLines } from "../../diff/summary";
import { printable } from "../printable";
import { Grid } from "./grid";
import { columnsOf, paint, type Run } from "./ink";
import { STYLE } from "./styles";
import { type Entry, factsOf, foldText, pathOf, shownComparison, tabStopOf } from "./wording";

export const LAYOUTS = ["auto", "inline", "side-by-side"] as const;

export interface TerminalOptions {
  /** Undefined where there is no terminal: then long lines are not wrapped. */
  readonly width: number | undefined;
  readonly color: boolean;
  readonly layout: (typeof LAYOUTS)[number];
  readonly context: number;
  readonly stat: boolean;
}

/** Two columns that each hold most lines of code unwrapped. */
const SIDE_BY_SIDE_WIDTH = 160;
const RULE_WIDTH = 80;
const TITLE_WIDTH = 44;

function ruled(rule: string, runs: readonly Run[], { width, color }: TerminalOptions): string {
  const rest = (width ?? RULE_WIDTH) - columnsOf(paint(runs, false)) - 2;
  const line = (text: string): Run => ({ text, style: STYLE.faint });
  if (runs.length === 0) return paint([line(rule.repeat(rest + 2))], color);
  return paint([line(`${rule.repeat(2)} `), ...runs, line(rest > 2 ? ` ${rule.repeat(rest - 2)}` : "")], color);
}

function titleRuns(file: FileDiff): Run[] {
  const facts = factsOf(file).map((fact) => ({ text: ` · ${printable(fact)}` }));
  return [{ text: printable(pathOf(file)), style: STYLE.strong }, ...facts];
}

function fileLines(file: FileDiff, options: TerminalOptions): string[] {
  const { width, color, layout, context } = options;
  const lines = [ruled("━", titleRuns(file), options)];
  const comparison = shownComparison(file);
  if (!comparison) return lines;
  const isWide = (width ?? 0) >= SIDE_BY_SIDE_WIDTH && file.status === "changed";
  const sideBySide = layout === "auto" ? isWide : layout === "side-by-side";
  const grid = new Grid(comparison, {
    width: width ?? (sideBySide ? SIDE_BY_SIDE_WIDTH : Infinity),
    color,
    sideBySide,
    tabStop: tabStopOf(file),
  });
  const body = blocksOf(comparison, context).flatMap((block, index, all) => {
    if (block.folded) return block.folded === "same" ? [] : [grid.fold(foldText(block))];
    const isFirst = index === (all[0]!.folded ? 1 : 0);
    const name = block.heading ? [{ text: printable(block.heading), style: STYLE.heading }] : [];
    const isCut = block.heading !== undefined || all[index - 1]?.folded === "same";
    const rule = name.length > 0 || (isCut && !isFirst) ? [ruled("─", name, options)] : [];
    return [...rule, ...grid.rows(block.rows)];
  });
  return [...lines, ...body, ""];
}

function countRuns({ old, new: next }: Tally["lines"]): Run[] {
  const counts = [
    { text: ` +${next}`, style: STYLE.new },
    { text: ` -${old}`, style: STYLE.old },
  ];
  return counts.filter((_, index) => [next, old][index]! > 0);
}

function statLines(file: FileDiff, { color }: TerminalOptions): string[] {
  const tallies = file.comparison ? talliesOf(file.comparison) : [];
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

/** One part of a report, for a terminal. Ends with a line feed. */
export function entryText(entry: Entry, options: TerminalOptions): string {
  if ("title" in entry) {
    const title = paint([{ text: ` ${printable(entry.title)} `, style: `${STYLE.strong};7` }], options.color);
    const lines = entry.lines.length > 0 ? [...entry.lines.map(printable), ""] : [];
    return `${[options.color ? title : `##${title.trimEnd()}`, ...lines].join("\n")}\n`;
  }
  return `${(options.stat ? statLines(entry, options) : fileLines(entry, options)).join("\n")}\n`;
}
