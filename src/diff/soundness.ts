import { diffSequences, groupBy } from "../text/sequence";
import type { Span } from "../text/source";
import type { Tree } from "../syntax/tree";
import { faultsOf } from "../verify/faults";
import type { Fault } from "../language/rule";
import { type Age, AGES, type Both, both } from "./alignment";
import type { Comparison } from "./comparison";
import type { Row } from "./rows";
import { spansIn } from "./segments";

/** Something wrong in one version that bears on the change. */
export interface Flaw {
  readonly age: Age;
  readonly words: string;
}

function flawOf(trees: Both<Tree>, age: Age, fault: Fault): Flaw {
  return { age, words: `line ${trees[age].source.lineAt(fault.start) + 1} of the ${age} version: ${fault.message}` };
}

function touchTest({ old, new: next }: Both<Tree>): (age: Age, span: Span) => boolean {
  const hunks = diffSequences(old.source.lines, next.source.lines);
  const spanOf = ({ source }: Tree, from: number, to: number): Span => ({
    start: source.lineStart(from),
    end: source.lineStart(to),
  });
  const changed = {
    old: hunks.map((hunk) => spanOf(old, hunk.from, hunk.to)),
    new: hunks.map((hunk) => spanOf(next, hunk.otherFrom, hunk.otherTo)),
  };
  return (age, { start, end }) => spansIn(changed[age], { start: start - 1, end: end + 1 }).length > 0;
}

/** A parse error that spoils the comparison. One that both versions have, away from the change, does no harm. */
export function parseFlaw(trees: Both<Tree>): Flaw | undefined {
  if (AGES.every((age) => trees[age].errors.length === 0)) return undefined;
  const isTouched = touchTest(trees);
  const errors = AGES.toReversed().flatMap((age) => trees[age].errors.map((span) => ({ age, span })));
  const worse = Math.sign(trees.new.errors.length - trees.old.errors.length);
  const error =
    errors.find(({ age, span }) => isTouched(age, span)) ??
    (worse > 0 ? errors[0] : worse < 0 ? errors.at(-1) : undefined);
  return error && flawOf(trees, error.age, { ...error.span, message: "this does not parse" });
}

/** The lines of one version at which a change shows, or next to which one does. */
function linesNearChange(rows: readonly Row[], age: Age): boolean[] {
  const shows = (row: Row | undefined): boolean =>
    AGES.some((each) => row?.[each] && row[each].state !== "same" && row[each].state !== "reflowed");
  return rows.flatMap((row, at) => (row[age] ? [shows(rows[at - 1]) || shows(row) || shows(rows[at + 1])] : []));
}

/**
 * For each layout rule that one version breaks more often than the other, one such place. It is `hidden` when the
 * text changed there and the tree did not: grammars read a stray indent as if it were not there.
 */
export function layoutFlaws(trees: Both<Tree>, comparison: Comparison): (Flaw & { hidden: boolean })[] {
  const faults = both((age) =>
    groupBy(faultsOf(trees[age]), ({ rule, onlyFromMerge }) =>
      rule.family === "malformed" && !onlyFromMerge ? rule.id : undefined,
    ),
  );
  return AGES.flatMap((age) =>
    [...faults[age]].flatMap(([id, own]) => {
      const excess = own.length - (faults[age === "old" ? "new" : "old"].get(id)?.length ?? 0);
      if (excess <= 0) return [];
      const [{ source }, isTouched, near] = [trees[age], touchTest(trees), linesNearChange(comparison.rows, age)];
      const isShown = ({ start }: Fault): boolean => near[source.lineAt(start)] === true;
      const shown = own.filter(isShown);
      const unseen = own.find((fault) => !isShown(fault) && isTouched(age, fault.block ?? fault));
      const hidden = comparison.alignment.changes.length === 0 || (shown.length < excess && unseen !== undefined);
      return { ...flawOf(trees, age, (hidden ? unseen : shown[0]) ?? own[0]!), hidden };
    }),
  );
}
