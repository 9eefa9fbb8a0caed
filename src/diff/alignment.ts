import type { SyntaxNode } from "../syntax/node";
import type { Span } from "../text/source";
import type { Edit } from "./edits";

export type Age = "old" | "new";
export type Both<T> = Readonly<Record<Age, T>>;
export const AGES: readonly Age[] = ["old", "new"];

export function both<T>(make: (age: Age) => T): Both<T> {
  return { old: make("old"), new: make("new") };
}

/**
 * - `moved`: the code stands elsewhere in the file.
 * - `renested`: it stands where it stood, but belongs to another block or construct.
 * - `regrouped`: it stands where it stood, and an insertion or a deletion beside it gave it another parent node.
 */
export type ChangeKind = "inserted" | "deleted" | "updated" | "moved" | "renested" | "regrouped";

/** A run of like edits, or a run of lines where there is no tree. */
export interface Change extends Partial<Both<Span>> {
  readonly kind: ChangeKind;
  readonly edits: readonly Edit[];
  /** For `moved` and `renested`, and for white space with a meaning: what happened, in words. */
  readonly message?: string;
  /** The same, quoting the old version. */
  readonly oldMessage?: string;
  /** For a move to or from another file, which has only one end here: the other end. The line counts from 0. */
  readonly elsewhere?: { readonly path: string; readonly line: number; readonly isEdited: boolean };
}

export interface Mark extends Span {
  readonly kind: "changed" | "moved";
}

/** Two offsets that show the same thing. The weight says how much that should count in pairing their lines. */
export interface Anchor extends Both<number> {
  readonly weight: number;
}

/** How two versions of a file correspond, whether they were compared as trees or as text. */
export interface Alignment {
  readonly changes: readonly Change[];
  /** What to highlight, in order and without overlap. */
  readonly marks: Both<readonly Mark[]>;
  /** Rising in both versions. */
  readonly anchors: readonly Anchor[];
  /** Whether a node is in only one of the versions. */
  readonly isUnpaired?: (node: SyntaxNode) => boolean;
}
