import type { Config } from "../config/config";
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

/** Visits each file with the contents of its blobs. Gives back the files with a blob above `maxBytes` instead. */
export async function withBlobs<File>(
  objects: ObjectReader,
  files: readonly File[],
  { blobsOf, maxBytes = Infinity }: { blobsOf: (file: File) => (string | undefined)[]; maxBytes?: number },
  visit: (file: File, blobs: ReadonlyMap<string | undefined, Buffer>) => Promise<void> | void,
): Promise<File[]> {
  const tooLarge: File[] = [];
  for (const file of files) {
    const ids = blobsOf(file).filter((id) => id !== undefined);
    const sizes = await Promise.all(ids.map((id) => objects.size(id)));
    if (sizes.some((size) => size > maxBytes)) tooLarge.push(file);
    else await visit(file, new Map(await Promise.all(ids.map(async (id) => [id, await objects.content(id)] as const))));
  }
  return tooLarge;
}
