import { type Age, AGES, type Change } from "../diff/alignment";
import type { Comparison } from "../diff/comparison";
import { namesOf } from "../diff/definitions";
import { compareFile, type FileDiff } from "./compare-file";
import type { DiffChange, DiffFileMove, DiffRange, DiffResult } from "./diff-result";
import type { FileOptions } from "../config/file-language";

export interface DiffOptions extends FileOptions {
  /** Undefined for a file that was added. */
  readonly old: Uint8Array | string | undefined;
  /** Undefined for a file that was deleted. */
  readonly new: Uint8Array | string | undefined;
}

/** What changed between two versions of a file. It never throws for their content: see `fallback`. */
export async function diff({ path, language, config, old, new: next }: DiffOptions): Promise<DiffResult> {
  return toDiffResult(await compareFile({ path, language, config, old, new: next }, { context: 0 }));
}

function rangeOf(comparison: Comparison, change: Change, age: Age): DiffRange {
  const [source, span] = [comparison.sources[age], change[age]!];
  const [first, last] = [source.lineAt(span.start), source.lastLineOf(span)];
  const isCarried = ["moved", "renested", "regrouped"].includes(change.kind);
  return {
    line: first + 1,
    column: span.start - source.lineStart(first) + 1,
    endLine: last + 1,
    endColumn: span.end - source.lineStart(last) + 1,
    ...(!isCarried && { text: source.text.slice(span.start, span.end) }),
  };
}

function described(comparison: Comparison, change: Change): Omit<DiffChange, "kind"> {
  const age = change.new ? "new" : "old";
  return {
    ...(change.old && { old: rangeOf(comparison, change, "old") }),
    ...(change.new && { new: rangeOf(comparison, change, "new") }),
    definition: namesOf(comparison.definitionsAt(age, change[age]!.start)),
    ...(change.message && { message: change.message }),
  };
}

function fileMovesIn(comparison: Comparison): DiffFileMove[] {
  return comparison.alignment.changes.flatMap((change) => {
    const { elsewhere: other } = change;
    return other
      ? { path: other.path, line: other.line + 1, edited: other.isEdited, ...described(comparison, change) }
      : [];
  });
}

function changesIn(comparison: Comparison): DiffChange[] {
  const rowOf = { old: [] as number[], new: [] as number[] };
  comparison.rows.forEach((row, index) => AGES.forEach((age) => row[age] && rowOf[age].push(index)));
  const own = comparison.alignment.changes.filter(({ elsewhere }) => !elsewhere);
  const placed = own.map((change) => {
    const age = change.new ? "new" : "old";
    const shown: DiffChange = { kind: change.kind, ...described(comparison, change) };
    return { shown, row: rowOf[age][shown[age]!.line - 1]!, column: shown[age]!.column };
  });
  return placed.sort((a, b) => a.row - b.row || a.column - b.column).map(({ shown }) => shown);
}

export function toDiffResult(file: FileDiff): DiffResult {
  const { path, oldPath, modes, status, fallback, remarks, language, comparison } = file;
  const fileMoves = comparison ? fileMovesIn(comparison) : [];
  return {
    path,
    ...(oldPath !== undefined && { oldPath }),
    ...(modes && { modes }),
    status,
    ...(fallback && { fallback }),
    remarks,
    ...(language && { language: language.id }),
    changes: comparison ? changesIn(comparison) : [],
    ...(fileMoves.length > 0 && { fileMoves }),
  };
}
