// What the terminal and the page both say.
import type { FileDiff } from "../../api/compare-file";
import { type Age, AGES, both } from "../../diff/alignment";
import type { Comparison } from "../../diff/comparison";
import { titleOf } from "../../diff/definitions";
import type { Block } from "../../diff/folding";
import type { Cell, Row } from "../../diff/rows";
import { indentationOf, type Source, type Span, widthOf } from "../../text/source";

/** A part of a report: a file, or a title with some lines of prose. */
export type Entry = FileDiff | Passage;

export interface Passage {
  readonly title: string;
  readonly lines: readonly string[];
}

export function pathOf({ path, oldPath }: FileDiff): string {
  return oldPath === undefined ? path : `${oldPath} → ${path}`;
}

const STATUS_WORDS = {
  unchanged: "no change",
  formatting: "formatting only",
  changed: undefined,
  added: "added",
  deleted: "deleted",
  unmerged: "unmerged",
};

/** All that there is to say of a file besides its changes. */
export function factsOf({ status, language, fallback, modes, remarks, comparison }: FileDiff): string[] {
  const isCompared = comparison && status === "changed";
  return [
    fallback?.cause === "binary" ? `binary, ${fallback.reason}` : language?.name,
    status === "unchanged" && modes ? undefined : STATUS_WORDS[status],
    modes && `mode ${modes.old} → ${modes.new}`,
    ...remarks,
    isCompared && fallback ? `compared as text (${fallback.reason})` : undefined,
  ].filter((fact) => fact !== undefined);
}

/** The comparison, unless there is nothing in it to look at. */
export function shownComparison({ comparison }: FileDiff): Comparison | undefined {
  const isReformatted = comparison?.view.formatting && comparison.sources.old.text !== comparison.sources.new.text;
  return comparison?.alignment.changes.length || isReformatted ? comparison : undefined;
}

/** Where indentation is syntax, tabs must be as wide as the compiler takes them. Elsewhere room is worth more. */
export function tabStopOf({ language }: FileDiff): number {
  return language?.offside ? 8 : 4;
}

export function foldText({ rows, folded }: Block): string {
  const lines = rows.length === 1 ? "line" : "lines";
  if (folded === "same") return `${rows.length} unchanged ${lines}`;
  return `${rows.length} more ${lines} ${folded === "moved" ? "moved" : "re-nested"}`;
}

/** The character in the gutter, which tells the changes apart without colour. */
export function signOf(comparison: Comparison, row: Row, age: Age): string {
  const cell = row[age]!;
  switch (cell.state) {
    case "same":
      return " ";
    case "reflowed":
      return comparison.isBlank(age, cell) && !comparison.view.formatting ? " " : "~";
    case "moved":
      return age === "old" ? "<" : ">";
    case "renested": {
      const depth = (each: Age, at: Cell = cell): number =>
        widthOf(indentationOf(comparison.sources[each].lines[at.line]!));
      if (!row.old || !row.new || comparison.isBlank(age, cell)) return " ";
      return ["←", "↔", "→"][Math.sign(depth("new", row.new) - depth("old", row.old)) + 1]!;
    }
    default:
      return age === "old" ? "-" : "+";
  }
}

export interface Note {
  readonly age: Age;
  readonly kind: "moved" | "renested";
  readonly text: string;
  /** It goes at the end of its line and not above it, where it would only repeat that line. */
  readonly trails?: boolean;
  /** For a move: the line, from 0, of its other end. */
  readonly otherLine?: number;
  /** The file of that end, if it is another. */
  readonly otherPath?: string;
}

function fillsItsLine(source: Source, { start, end }: Span): boolean {
  return source.startsLine(start) && /^\W*$/.test(source.text.slice(end, source.lineStart(source.lineAt(start) + 1)));
}

/** What to say of a row. A move is told at both its ends. */
export function notesOf(comparison: Comparison, row: Row): Note[] {
  return AGES.flatMap((age) =>
    (row[age]?.starts ?? []).flatMap((change): Note[] => {
      const message = (age === "old" && change.oldMessage) || change.message!;
      if (change.kind !== "moved") return age === "new" ? [{ age, kind: "renested", text: message }] : [];
      if (change.elsewhere) {
        const { path, line, isEdited } = change.elsewhere;
        const edits = isEdited ? `, with edits (shown ${age === "old" ? "there" : "below"})` : "";
        return [{ age, kind: "moved", text: message + edits, otherLine: line, otherPath: path }];
      }
      const other = age === "old" ? "new" : "old";
      const otherLine = comparison.sources[other].lineAt(change[other]!.start);
      const place = age === "old" ? `to line ${otherLine + 1}` : `from line ${otherLine + 1}`;
      const isOneLine = comparison.sources[age].lastLineOf(change[age]!) === row[age]!.line;
      const homes = both(
        (each) =>
          comparison.definitionsAt(each, change[each]!.start).findLast(({ node }) => node.start < change[each]!.start)
            ?.name,
      );
      // The line itself says what moved. Only a change of nesting within its definition needs a sentence.
      if (
        isOneLine &&
        fillsItsLine(comparison.sources[age], change[age]!) &&
        row[age]!.starts.length === 1 &&
        (message.endsWith(" moved") || homes.old !== homes.new)
      ) {
        const home = homes.old !== homes.new && homes[other] ? `, in ${titleOf([homes[other]])}` : "";
        return [{ age, kind: "moved", text: `(${place}${home})`, otherLine, trails: true }];
      }
      const text = message.endsWith(" moved") ? `${message} ${place}` : `${message}, ${place}`;
      return [{ age, kind: "moved", text, otherLine }];
    }),
  );
}
