import type { Config } from "../config/config";
import { inBatches } from "../git/blobs";
import type { ObjectReader } from "../git/object-reader";
import type { Git } from "../git/repository";
import { decode } from "../syntax/encoding";

export interface Verification {
  /** From `withScratchRepository`. */
  readonly scratch: Git;
  /** Those of `scratch`. */
  readonly objects: ObjectReader;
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

/** Visits each file with the contents of its blobs, a few at a time. Gives back the files with a blob above `maxBytes` instead. */
export async function withBlobs<File>(
  objects: ObjectReader,
  files: readonly File[],
  { blobsOf, maxBytes = Infinity }: { blobsOf: (file: File) => (string | undefined)[]; maxBytes?: number },
  visit: (file: File, blobs: ReadonlyMap<string | undefined, Buffer>) => Promise<void> | void,
): Promise<File[]> {
  const idsOf = (file: File): string[] => blobsOf(file).filter((id) => id !== undefined);
  const forAll = async <T>(some: readonly File[], ask: (id: string) => Promise<T>): Promise<Map<string, T>> =>
    new Map(await Promise.all([...new Set(some.flatMap(idsOf))].map(async (id) => [id, await ask(id)] as const)));
  const sizes = await forAll(files, (id) => objects.size(id));
  const fits = (file: File): boolean => idsOf(file).every((id) => sizes.get(id)! <= maxBytes);
  const sizeOf = (file: File): number => idsOf(file).reduce((sum, id) => sum + sizes.get(id)!, 0);
  for (const batch of inBatches(files.filter(fits), sizeOf)) {
    const blobs = await forAll(batch, (id) => objects.content(id));
    for (const file of batch) {
      await visit(file, blobs);
    }
  }
  return files.filter((file) => !fits(file));
}
