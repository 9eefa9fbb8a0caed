import type { FileOptions } from "../config/file-language";
import type { Both } from "./alignment";

/** Two versions of a file. One that does not exist is undefined. */
export interface FilePair extends FileOptions, Partial<Both<Uint8Array | string | undefined>> {
  readonly oldPath?: string | undefined;
  /** As git writes them. */
  readonly modes?: Partial<Both<string | undefined>>;
  readonly unmerged?: boolean;
  /** One version holds the markers of a conflict, which some grammars would read as code. */
  readonly conflicted?: boolean;
}
