import { AGES } from "./alignment";
import type { Comparison } from "./comparison";
import { namesOf, titleOf } from "./definitions";
import { runsOf } from "./order";
import type { LineState, Row } from "./rows";

/** Rows that are shown or folded away together. */
export interface Block {
  readonly rows: readonly Row[];
  /** For folded rows: `same`, or what happened to all of them. */
  readonly folded?: "same" | "moved" | "renested";
  /** For shown rows that open a new place: the enclosing definition, or "" at the top level. */
  readonly heading?: string | undefined;
}

/** How many lines are shown at the start of moved or re-nested code, and at its end. */
const CARRIED = { head: 2, tail: 1 };
/** A fold of fewer rows would take as much room as it saves. */
const SMALLEST_FOLD = 3;
/** Changes with fewer unchanged rows between them, and no blank one, share a heading. */
const SHORTEST_PAUSE = 4;

const has = (row: Row | undefined, ...states: LineState[]): boolean =>
  AGES.some((age) => row?.[age] && states.includes(row[age].state));
const isCarried = (row: Row | undefined): boolean => has(row, "moved", "renested");
const isEdited = (row: Row): boolean => has(row, "edited", "replaced");
const hasStart = (row: Row): boolean => AGES.some((age) => row[age]?.starts.length);

const isBlankRow = (comparison: Comparison, row: Row): boolean =>
  AGES.every((age) => !row[age] || comparison.isBlank(age, row[age]));

function shownRows(comparison: Comparison, context: number): boolean[] {
  const {
    rows,
    view: { formatting },
  } = comparison;
  const shown = rows.map(() => false);
  const show = (from: number, to: number, admit: (row: Row) => boolean = () => true): void => {
    for (let at = Math.max(from, 0); at <= to && at < rows.length; at++) shown[at] ||= admit(rows[at]!);
  };
  let reach = -1;
  rows.forEach((row, at) => {
    if (isEdited(row) || (formatting && has(row, "reflowed")))
      show(Math.max(at - context, reach), (reach = at + context));
    if (!isCarried(row) && !hasStart(row)) return;
    if (hasStart(row) || !isCarried(rows[at - 1])) {
      show(at, at + CARRIED.head - 1, (other) => other === row || isCarried(other));
      show(at - context, at, (other) => !isCarried(other));
    }
    if (!isCarried(rows[at + CARRIED.tail])) {
      let last = at;
      while (isCarried(rows[last - 1]) && isBlankRow(comparison, rows[last]!)) last--;
      show(last, at);
      show(at, at + context, (other) => !isCarried(other));
    }
  });
  return shown;
}

/** The names of the definitions that a row's change lies in, or undefined for a row with none. */
function placeOf(comparison: Comparison, row: Row): string[] | undefined {
  const age = (["new", "old"] as const).find((each) => {
    const cell = row[each];
    if (!cell || comparison.isBlank(each, cell)) return false;
    return cell.starts.length > 0 || cell.state === "edited" || cell.state === "replaced";
  });
  return age && namesOf(comparison.definitionsOf(age, row[age]!));
}

/**
 * Cuts shown rows where, after a pause, the changes go on in another definition. Each part is headed by what holds
 * all of its changes. The rows after a fold in moved code go on under the heading before it.
 */
function headed(comparison: Comparison, rows: readonly Row[], continues: boolean): Block[] {
  const isBlank = (row: Row): boolean => isBlankRow(comparison, row);
  const parts: { at: number; place: string[] | undefined }[] = [{ at: 0, place: undefined }];
  let lastChange = -1;
  rows.forEach((row, at) => {
    const [place, part] = [placeOf(comparison, row), parts.at(-1)!];
    const isOpen = !part.place && !continues;
    if (place && isOpen) part.place = place;
    else if (place && place.join("\n") !== part.place?.join("\n")) {
      const blank = rows.slice(lastChange + 1, at).findLastIndex(isBlank);
      if (blank >= 0) parts.push({ at: lastChange + blank + 2, place });
      else if (at - lastChange > SHORTEST_PAUSE) parts.push({ at: (lastChange + at + 1) >> 1, place });
      else part.place &&= sharedStart(part.place, place);
    }
    if (!has(row, "same") && !isBlank(row)) lastChange = at;
  });
  const distinct = parts.filter(
    ({ place }, index) => index === 0 || place!.join("\n") !== parts[index - 1]!.place?.join("\n"),
  );
  return distinct.map(({ at, place }, index) => ({
    rows: rows.slice(at, distinct[index + 1]?.at),
    heading: place && titleOf(place),
  }));
}

function sharedStart(a: readonly string[], b: readonly string[]): string[] {
  const differs = a.findIndex((name, index) => name !== b[index]);
  return a.slice(0, differs < 0 ? a.length : differs);
}

/** All rows in order, with those that are more than `context` rows from a change folded. */
export function blocksOf(comparison: Comparison, context: number): Block[] {
  const { rows } = comparison;
  if (AGES.some((age) => comparison.sources[age].text === "") && !rows.some(isCarried)) return [{ rows }];
  const shown = shownRows(comparison, context);
  const runs = (): number[][] => runsOf(rows.keys(), (a, b) => shown[a] === shown[b]);
  for (const run of runs()) {
    const isInner = run[0]! > 0 && run.at(-1)! < rows.length - 1;
    if (isInner && run.length < Math.min(SMALLEST_FOLD, context + 1)) for (const at of run) shown[at] = true;
  }
  const blocks: Block[] = [];
  for (const run of runs()) {
    const part = run.map((at) => rows[at]!);
    if (shown[run[0]!]) {
      const continues = blocks.length > 0 && blocks.at(-1)!.folded !== "same";
      for (const block of headed(comparison, part, continues)) blocks.push(block);
    } else {
      const folded = (["moved", "renested"] as const).find((state) => part.some((row) => has(row, state)));
      blocks.push({ rows: part, folded: folded ?? "same" });
    }
  }
  return blocks;
}
