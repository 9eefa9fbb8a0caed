// Apart from merge-file.ts, so that the library's declarations do not need Node's types.

/** What git's line merge makes of a file. */
export interface TextMerge {
  readonly content: Uint8Array;
  readonly conflicts: number;
}

/** A value, or a function that is called only if the value is needed, as it may have to ask git. */
export type Lazy<T> = T | (() => T);
