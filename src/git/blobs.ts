import { OffsideError } from "../errors";
import type { Git } from "./repository";

const BATCH_BYTES = 16 * 1024 * 1024;

export class MissingObjectError extends OffsideError {
  override name = "MissingObjectError";

  constructor(id: string) {
    super(`the object ${id} is missing from this repository`);
  }
}

/** Calls `visit` with the size of each object, and the output from where its content starts. */
async function catFile(
  git: Git,
  mode: "--batch" | "--batch-check",
  ids: Iterable<string>,
  visit: (id: string, size: number, rest: Buffer) => void,
): Promise<void> {
  const unique = [...new Set(ids)];
  if (unique.length === 0) return;
  const { stdout } = await git.run(["cat-file", `${mode}=%(objectsize)`], { input: `${unique.join("\n")}\n` });
  let at = 0;
  for (const id of unique) {
    const end = stdout.indexOf("\n", at);
    const header = stdout.toString("latin1", at, end);
    if (!/^\d+$/.test(header)) throw new MissingObjectError(id);
    visit(id, Number(header), stdout.subarray(end + 1));
    at = end + 1 + (mode === "--batch" ? Number(header) + 1 : 0);
  }
}

/** The exact bytes of each object, by id, from one git process. All are in memory at once: see `inBatches`. */
export async function readBlobs(git: Git, ids: Iterable<string>): Promise<Map<string, Buffer>> {
  const blobs = new Map<string, Buffer>();
  await catFile(git, "--batch", ids, (id, size, rest) => blobs.set(id, rest.subarray(0, size)));
  return blobs;
}

/** The size in bytes of each object, by id, without reading it. */
export async function blobSizes(git: Git, ids: Iterable<string>): Promise<Map<string, number>> {
  const sizes = new Map<string, number>();
  await catFile(git, "--batch-check", ids, (id, size) => sizes.set(id, size));
  return sizes;
}

/** Splits `items`, in order, into runs whose blobs can be held in memory together. */
export function inBatches<T>(items: readonly T[], sizeOf: (item: T) => number, maxBytes = BATCH_BYTES): T[][] {
  const batches: T[][] = [];
  let bytes = Infinity;
  for (const item of items) {
    if (bytes + sizeOf(item) > maxBytes) {
      batches.push([]);
      bytes = 0;
    }
    batches.at(-1)!.push(item);
    bytes += sizeOf(item);
  }
  return batches;
}
