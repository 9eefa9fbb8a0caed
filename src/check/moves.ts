import { blanked, startsInString } from "../syntax/indentation";
import { indentationOf, widthOf } from "../text/source";
import type { Tree } from "../syntax/tree";
import type { RuleFault } from "../language/rule";

/** Shifts the lines from `first` to `last`, which count from 0, so that the first gets `indentation`. */
export interface Move {
  readonly first: number;
  readonly last: number;
  readonly indentation: string;
  /** No line stands in that column yet, so the move makes sense only if it puts the line at the head of an item. */
  readonly mustAlign: boolean;
}

interface CodeLine {
  readonly line: number;
  readonly indentation: string;
  readonly width: number;
}

const DEFAULT_STEP = 4;
/** How many of the first items of a long run are tried as the part that moves. The whole run always is. */
const MOST_ITEMS = 6;

function codeLines(tree: Tree): CodeLine[] {
  const { source } = tree;
  return source.lines.flatMap((text, line) => {
    const indentation = indentationOf(text);
    const start = source.lineStart(line) + indentation.length;
    if (text.trim() === "" || tree.root.nodeAt(start).isComment || startsInString(tree, line)) return [];
    return { line, indentation, width: widthOf(indentation) };
  });
}

/** The indentation that the file most often adds for a block. */
function stepOf(lines: readonly CodeLine[]): string {
  const counts = new Map<string, number>();
  lines.forEach(({ indentation }, at) => {
    const above = lines[at - 1]?.indentation;
    if (above === undefined || indentation.length <= above.length) return;
    const step = indentation.slice(above.length);
    counts.set(step, (counts.get(step) ?? 0) + 1);
  });
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0] ?? " ".repeat(DEFAULT_STEP);
}

/** The line above `at`, and each line that it is indented under. */
function linesOpenAt(lines: readonly CodeLine[], at: number): CodeLine[] {
  const open: CodeLine[] = [];
  for (let above = at - 1; above >= 0 && open.at(-1)?.width !== 0; above--) {
    if (lines[above]!.width < (open.at(-1)?.width ?? Infinity)) open.push(lines[above]!);
  }
  return open;
}

/** Where a run that starts at `at` may end: after the line itself, or after any item in its column. */
function runEnds(lines: readonly CodeLine[], at: number): number[] {
  const { width, line } = lines[at]!;
  const ends: number[] = [];
  for (let next = at + 1; ; next++) {
    const following = lines[next];
    if (following && following.width > width) continue;
    ends.push(lines[next - 1]!.line);
    if (following?.width !== width) return [...new Set([line, ...ends.slice(0, MOST_ITEMS), ends.at(-1)!])];
  }
}

/** The columns of the words of a line, as a block may begin in the middle of one. */
function wordColumns(text: string): string[] {
  return [...text.slice(0, 120).matchAll(/(?<=\S\s+)\S/g)].map(({ index }) => blanked(text.slice(0, index)));
}

function movesOf(tree: Tree, lines: readonly CodeLine[], at: number, deeper: readonly string[]): Move[] {
  const { line, indentation: own } = lines[at]!;
  const open = linesOpenAt(lines, at);
  const below = lines.slice(at + 1).find(({ indentation }) => indentation !== own);
  const columns = [...open, ...(below ? [below] : [])].map(({ indentation }) => indentation);
  const plain = new Set([...deeper, ...columns, ...(at === 0 ? [""] : [])]);
  const aligned = open.slice(0, 2).flatMap((above) => wordColumns(tree.source.lines[above.line]!));
  const targets = [...new Set([...plain, ...aligned])].filter((indentation) => indentation !== own);
  return runEnds(lines, at).flatMap((last) =>
    targets.map((indentation) => ({ first: line, last, indentation, mustAlign: !plain.has(indentation) })),
  );
}

/** The ways to re-indent the lines at a fault that are worth trying, the most natural first. */
export function movesFor(tree: Tree, fault: RuleFault): Move[] {
  const { source } = tree;
  const lines = codeLines(tree);
  const step = stepOf(lines);
  if (fault.rule.id === "empty-block") {
    const header = source.lastLineOf(fault);
    const at = lines.findIndex(({ line }) => line > header);
    // After a blank line, the body is more likely lost than out of place.
    if (at < 1 || source.lines.slice(header + 1, lines[at]!.line).some((text) => text.trim() === "")) return [];
    const { indentation } = lines[at - 1]!;
    const pastWords = wordColumns(source.lines[header]!).slice(0, 1);
    const deeper = [indentation, ...pastWords, indentation + step].map((column) => column + step);
    return movesOf(tree, lines, at, deeper).filter((move) => move.indentation.length > indentation.length);
  }
  const at = lines.findIndex(({ line }) => line === source.lineAt(fault.start));
  if (at < 0) return [];
  if (at === 0) return movesOf(tree, lines, at, []);
  // The line above may be the one that is out of place.
  const deeper = at > 1 ? [lines[at - 2]!.indentation + step] : [];
  const above = movesOf(tree, lines, at - 1, deeper).filter(
    ({ first, last, mustAlign }) => first === last && !mustAlign,
  );
  return [...movesOf(tree, lines, at, []), ...above];
}
