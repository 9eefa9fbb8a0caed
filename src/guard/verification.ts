import { setImmediate } from "node:timers/promises";
import type { Config } from "../config/config";
import { blobSizes, inBatches, readBlobs } from "../git/blobs";
import type { Git } from "../git/repository";
import { decode } from "../syntax/encoding";

export interface Verification {
  /** From `withScratchRepository`. */
  readonly scratch: Git;
  readonly config: Config;
  /** The languages that attributes give these paths. */
  readonly languagesOf: (paths: readonly string[]) => Promise<Map<string, string>> | Map<string, string>;
}

export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => (made ??= make());
}

/** Empty for a binary file. */
export function textOf(content: Uint8Array | undefined): string {
  return (content && decode(content)?.text) ?? "";
}

/** Visits each file with the contents of its blobs, a few at a time. Gives back those with a blob above `maxBytes`. */
export async function withBlobs<File>(
  scratch: Git,
  files: readonly File[],
  { blobsOf, maxBytes = Infinity }: { blobsOf: (file: File) => (string | undefined)[]; maxBytes?: number },
  visit: (file: File, blobs: ReadonlyMap<string | undefined, Buffer>) => Promise<void> | void,
): Promise<File[]> {
  const idsOf = (file: File): string[] => blobsOf(file).filter((id) => id !== undefined);
  const sizes = await blobSizes(scratch, files.flatMap(idsOf));
  const fits = (file: File): boolean => idsOf(file).every((id) => sizes.get(id)! <= maxBytes);
  const sizeOf = (file: File): number => idsOf(file).reduce((sum, id) => sum + sizes.get(id)!, 0);
  for (const batch of inBatches(files.filter(fits), sizeOf)) {
    const blobs = await readBlobs(scratch, batch.flatMap(idsOf));
    for (const file of batch) {
      await visit(file, blobs);
      // Native syntax trees are freed only when the event loop turns.
      await setImmediate();
    }
  }
  return files.filter((file) => !fits(file));
}
