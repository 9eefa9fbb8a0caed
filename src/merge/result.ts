import type { Kind } from "../config/kinds";
import type { Finding } from "../verify/finding";

/**
 * - `clean`: git's merge, unchanged.
 * - `repaired`: git's merge was clean but wrong, and offside mended it.
 * - `resolved`: git's merge had conflicts, and offside resolved them all.
 * - `flagged`: git's merge was clean but wrong; there are markers around the fault.
 * - `conflict`: conflicts remain, with markers unless the file is binary.
 */
export type MergeStatus = "clean" | "repaired" | "resolved" | "flagged" | "conflict";

export interface MergeResult {
  readonly status: MergeStatus;
  readonly content: Uint8Array;
  /** What is wrong with git's clean merge. Under `repaired`, what was wrong. */
  readonly findings: readonly Finding[];
  /** One line for each thing that offside resolved or repaired. */
  readonly resolutions: readonly Note[];
  /** Why each conflict in `content` that has no suggestion was left. */
  readonly refusals: readonly Note[];
  /** One for each conflict in `content` that `suggested` settles. It says why that is not sure. */
  readonly suggestions: readonly Note[];
  /** The file with all suggestions taken, if there are any. It has been verified as a resolution is. */
  readonly suggested?: { readonly content: Uint8Array; readonly conflicts: number };
  /** The number of conflicts in `content`. */
  readonly conflicts: number;
  /** The id of the language that the file was read as. */
  readonly language?: string;
  /** Present when the file was not verified and `content` is git's own result. */
  readonly skipped?: Skip;
}

export interface Note {
  /** In `content`, from 1. */
  readonly line?: number;
  readonly message: string;
  /** The kind of a resolution or a suggestion. */
  readonly kind?: Kind;
}

export interface Skip {
  /** `binary` and `unsupported` files are not offside's business; the others should have been verified. */
  readonly cause: "binary" | "unsupported" | "limit" | "failure";
  readonly reason: string;
}
