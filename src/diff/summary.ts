import { AGES } from "./alignment";
import type { Comparison } from "./comparison";
import { namesOf, titleOf } from "./definitions";

/** What happened within one definition. Blank lines, and lines that were only moved, re-nested or laid out anew are not counted. */
export interface Tally {
  /** Empty for the top level. */
  readonly title: string;
  readonly lines: { old: number; new: number };
  /** Such as "function added", and the sentences of moves and re-nestings. */
  readonly remarks: string[];
}

/** One tally for each definition that changed, in the order of the file. */
export function talliesOf(comparison: Comparison): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const row of comparison.rows) {
    for (const age of AGES) {
      const cell = row[age];
      const counts = cell?.state === "edited" || cell?.state === "replaced";
      const told = cell?.starts.filter((change) => age === "new" || change.elsewhere) ?? [];
      if (!cell || comparison.isSpacing(age, cell) || (!counts && told.length === 0)) continue;
      // An edited line goes by its new name, so that a renamed definition is listed once.
      const named = cell.state === "edited" && row.new?.state === "edited" ? "new" : age;
      const chain = comparison.definitionsOf(named, row[named]!);
      const title = titleOf(namesOf(chain));
      let tally = tallies.get(title);
      if (!tally) tallies.set(title, (tally = { title, lines: { old: 0, new: 0 }, remarks: [] }));
      if (counts) tally.lines[age]++;
      const last = chain.at(-1);
      if (last && counts && comparison.alignment.isUnpaired?.(last.node)) {
        const remark = `${last.noun ?? "definition"} ${named === "new" ? "added" : "removed"}`;
        if (!tally.remarks.includes(remark)) tally.remarks.push(remark);
      }
      for (const change of told) tally.remarks.push(change.message!);
    }
  }
  return [...tallies.values()];
}

export function totalLines(tallies: readonly Tally[]): Tally["lines"] {
  return tallies.reduce((sum, { lines }) => ({ old: sum.old + lines.old, new: sum.new + lines.new }), {
    old: 0,
    new: 0,
  });
}
