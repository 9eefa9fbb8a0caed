import type { FileOptions } from "../config/file-language";
import type { Both } from "./alignment";

/** Where a version lies: in git's object store, or in a file. */
export type Origin = { readonly id: string } | { readonly file: string };

/** Two versions of a file. One that does not exist is undefined. */
export interface FilePair extends FileOptions, Partial<Both<Uint8Array | string | undefined>> {
  readonly oldPath?: string | undefined;
  /** As git writes them. */
  readonly modes?: Partial<Both<string | undefined>>;
  readonly origins?: Both<Origin> | undefined;
  readonly unmerged?: boolean;
  /** One version holds the markers of a conflict, which some grammars would read as code. */
  readonly conflicted?: boolean;
  /** Whether it is binary, whatever its bytes suggest. */
  readonly binary?: boolean | undefined;
  /** The encoding of a version that is not UTF-8. */
  readonly encoding?: string | undefined;
  /** The versions are what a textconv command made of the file. */
  readonly converted?: boolean;
}

/** What counts as a difference. */
export interface Strictness {
  /** Whether formatting is shown like any other change. */
  readonly formatting?: boolean | undefined;
  /** In a comparison of text: whether `all` white space is ignored, or only a `change` in its amount. */
  readonly ignoredSpace?: "all" | "change" | undefined;
  /** How many lines around a change will be shown. Without it any line may be, so all of the file is read. */
  readonly context?: number | undefined;
}
