import {
  chmodSync,
  closeSync,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { messageOf, OffsideError } from "./errors";

/** The system's words for a failure, without its code and call. */
function causeOf(error: unknown): string {
  return /^[A-Z]+: ([^,]+)/.exec(messageOf(error))?.[1] ?? messageOf(error);
}

export function readInput(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new OffsideError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

const CHUNK_BYTES = 64 * 1024;

/** At most the first `length` bytes of a file. */
export function readStart(path: string, length: number): Buffer {
  const chunks: Buffer[] = [];
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    for (let left = length; left >= 1;) {
      const chunk = Buffer.allocUnsafe(Math.min(Math.floor(left), CHUNK_BYTES));
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      left -= count;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new OffsideError(`cannot read ${path}: ${causeOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** Writes a file whole or not at all: a full disk or a kill leaves the old content. Keeps its mode and links to it. */
export function replaceFile(path: string, content: Uint8Array | string): void {
  let draft: string | undefined;
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    if (old && !old.isFile()) return writeFileSync(path, content);
    const target = old ? realpathSync(path) : path;
    draft = join(dirname(target), `.${basename(target).slice(0, 60)}.offside-${process.pid}`);
    writeFileSync(draft, content);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw new OffsideError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
