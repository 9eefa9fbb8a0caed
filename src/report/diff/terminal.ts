import type { FileDiff } from "../../api/compare-file";
import type { Comparison } from "../../diff/comparison";
import { blocksOf } from "../../diff/folding";
import { printable } from "../printable";
import { Grid } from "./grid";
import { columnsOf, paint, type Run } from "./ink";
import { statLines, titleRuns } from "./stat";
import { type Palette, paletteOf, STYLE } from "./styles";
import { type Entry, foldText, shownComparison, tabStopOf } from "./wording";

export const LAYOUTS = ["auto", "inline", "side-by-side"] as const;

export interface TerminalOptions {
  /** Undefined where there is no terminal: then long lines are not wrapped. */
  readonly width: number | undefined;
  readonly color: boolean;
  /** The grounds of changed lines; by default those for a dark terminal. */
  readonly palette?: Palette | undefined;
  readonly layout: (typeof LAYOUTS)[number];
  readonly context: number;
  readonly stat: boolean;
}

/** Two columns that each hold most lines of code unwrapped. */
const SIDE_BY_SIDE_WIDTH = 160;
const RULE_WIDTH = 80;

function ruled(rule: string, runs: readonly Run[], { width, color }: TerminalOptions): string {
  const rest = (width ?? RULE_WIDTH) - columnsOf(paint(runs, false)) - 2;
  const line = (text: string): Run => ({ text, style: STYLE.faint });
  if (runs.length === 0) return paint([line(rule.repeat(rest + 2))], color);
  return paint([line(`${rule.repeat(2)} `), ...runs, line(rest > 2 ? ` ${rule.repeat(rest - 2)}` : "")], color);
}

/** A heading that would not fit loses its lists of parameters, and then its outer names. */
function shortened(heading: string, width = Infinity): string {
  const fits = (text: string): boolean => columnsOf(text) + 4 <= width;
  let names = (fits(heading) ? heading : heading.replace(/\([^()]+\)/g, "(…)")).split(" › ");
  while (names.length > 2 && !fits(names.join(" › "))) names = ["…", ...names.slice(2)];
  return names.join(" › ");
}

function comparisonLines(file: FileDiff, comparison: Comparison, options: TerminalOptions): string[] {
  const { width, color, palette = paletteOf("dark"), layout, context } = options;
  const isWide =
    (width ?? 0) >= SIDE_BY_SIDE_WIDTH && Object.values(comparison.sources).every(({ text }) => text !== "");
  const sideBySide = layout === "auto" ? isWide : layout === "side-by-side";
  const grid = new Grid(comparison, {
    width: width ?? (sideBySide ? SIDE_BY_SIDE_WIDTH : Infinity),
    palette: color ? palette : undefined,
    sideBySide,
    tabStop: tabStopOf(file),
  });
  return blocksOf(comparison, context).flatMap((block, index, all) => {
    if (block.folded) return block.folded === "same" ? [] : [grid.fold(foldText(block))];
    const isFirst = index === (all[0]!.folded ? 1 : 0);
    // An excerpt has a title of its own.
    const name =
      block.heading && (!comparison.view.lines || block.heading.includes(" › "))
        ? [{ text: shortened(printable(block.heading), width), style: STYLE.heading }]
        : [];
    const isCut = block.heading !== undefined || all[index - 1]?.folded === "same";
    const rule = name.length > 0 || (isCut && !isFirst) ? [ruled("─", name, options)] : [];
    return [...rule, ...grid.rows(block.rows)];
  });
}

function fileLines(file: FileDiff, options: TerminalOptions): string[] {
  const [title, comparison] = [ruled("━", titleRuns(file), options), shownComparison(file)];
  if (!comparison) return [title];
  const edits = (file.editedMoves ?? []).flatMap((move) => [
    ruled("─", [{ text: printable(move.title), style: `1;${STYLE.moved}` }], options),
    ...comparisonLines(file, move.comparison, options),
  ]);
  return [title, ...comparisonLines(file, comparison, options), ...edits, ""];
}

/** One part of a report, for a terminal. Ends with a line feed. */
export function entryText(entry: Entry, options: TerminalOptions): string {
  if ("title" in entry) {
    const title = paint([{ text: ` ${printable(entry.title)} `, style: `${STYLE.strong};7` }], options.color);
    const lines = entry.lines.length > 0 ? [...entry.lines.map(printable), ""] : [];
    return `${[options.color ? title : `##${title.trimEnd()}`, ...lines].join("\n")}\n`;
  }
  return `${(options.stat ? statLines(entry, options.color) : fileLines(entry, options)).join("\n")}\n`;
}
