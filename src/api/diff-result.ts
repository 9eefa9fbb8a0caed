import type { ChangeKind } from "../diff/alignment";

/**
 * - `unchanged`: the same bytes, though perhaps under another name or mode.
 * - `formatting`: other bytes, but the same tree.
 * - `unmerged`: git has a conflict here, and no two versions to compare.
 */
export type DiffStatus = "unchanged" | "formatting" | "changed" | "added" | "deleted" | "unmerged";

export interface DiffResult {
  readonly path: string;
  /** Present when the old version has another name. */
  readonly oldPath?: string;
  readonly status: DiffStatus;
  /** Git's modes, such as `100755`. Present when they differ. */
  readonly modes?: { readonly old: string; readonly new: string };
  /** The id of the file's language. */
  readonly language?: string;
  /** Present when the versions were not compared as trees. */
  readonly fallback?: DiffFallback;
  /** What else differs, in words: the encoding, the line ends, a new layout fault. */
  readonly remarks: readonly string[];
  /** In the order of the file. */
  readonly changes: readonly DiffChange[];
  /** Where several files are compared: what among the deleted or inserted code went to or came from another. */
  readonly fileMoves?: readonly DiffFileMove[];
}

/** It has `old` for code that left, or `new` for code that arrived. */
export interface DiffFileMove extends Pick<DiffChange, "old" | "new" | "definition" | "message"> {
  /** The other file, and the line at which the code begins there. */
  readonly path: string;
  readonly line: number;
  /** Whether it changed on its way. */
  readonly edited: boolean;
}

/** A `binary` file is not compared at all; the others are compared by lines and words. */
export interface DiffFallback {
  readonly cause: "binary" | "unsupported" | "syntax" | "limit" | "failure";
  readonly reason: string;
}

export interface DiffChange {
  readonly kind: ChangeKind;
  /** Absent for an insertion. */
  readonly old?: DiffRange;
  /** Absent for a deletion. */
  readonly new?: DiffRange;
  /** The names of the definitions around it, outermost first. */
  readonly definition: readonly string[];
  /** For `moved` and `renested`, and for white space with a meaning: what happened, in words. */
  readonly message?: string;
}

/** Lines and columns count from 1, columns in UTF-16 code units. `endColumn` is just past the last character. */
export interface DiffRange {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** For code that was inserted, deleted or updated. */
  readonly text?: string;
}
