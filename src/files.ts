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

function reading<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw new OffsideError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

export function readInput(path: string): Buffer {
  return reading(path, () => readFileSync(path));
}

/** The text of a file that need not be there, or readable; else nothing. */
export function readIfAny(path: string): string {
  try {
    // An exception costs more than the look.
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  } catch {
    return "";
  }
}

const CHUNK_BYTES = 64 * 1024;

/** At most the first `length` bytes of a file. */
export function readStart(path: string, length: number): Buffer {
  const opened = reading(path, () => openSync(path, "r"));
  const chunks: Buffer[] = [];
  try {
    for (let left = length; left >= 1;) {
      const chunk = Buffer.allocUnsafe(Math.min(Math.floor(left), CHUNK_BYTES));
      const count = reading(path, () => readSync(opened, chunk));
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      left -= count;
    }
    return Buffer.concat(chunks);
  } finally {
    closeSync(opened);
  }
}

export function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

export function writeScratch(path: string, content: Uint8Array | string): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    throw new OffsideError(`cannot write the temporary file ${path}: ${causeOf(error)}`);
  }
}

/** Writes a file whole or not at all: a full disk or a kill leaves the old content. Keeps its mode and links to it. */
export function replaceFile(path: string, content: Uint8Array | string): void {
  let draft: string | undefined;
  try {
    const old = existsSync(path) ? statSync(path) : undefined;
    if (old && !old.isFile()) return writeFileSync(path, content);
    const target = old ? realpathSync.native(path) : path;
    draft = join(dirname(target), `.${basename(target).slice(0, 60)}.offside-${process.pid}`);
    writeFileSync(draft, content);
    if (old) chmodSync(draft, old.mode);
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw new OffsideError(`cannot write ${path}: ${causeOf(error)}`);
  }
}
