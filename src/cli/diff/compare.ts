import { compareFiles } from "../../api/compare-files";
import type { FileDiff } from "../../api/compare-file";
import type { FilePair } from "../../diff/file-pair";
import type { Reading } from "./options";

export function isChange({ status, modes }: FileDiff, { formatting }: Reading): boolean {
  return (status !== "unchanged" && (status !== "formatting" || formatting === true)) || modes !== undefined;
}

/** The files of one set of changes, less those that `-w` leaves nothing to say of. */
export async function* comparedFiles(pairs: AsyncIterable<FilePair>, reading: Reading): AsyncGenerator<FileDiff> {
  const shown = (path: string): string => path.slice(path.startsWith(reading.prefix) ? reading.prefix.length : 0);
  for await (const file of compareFiles(pairs, reading, shown)) {
    if (!reading.ignoredSpace || isChange(file, reading) || file.isRenamed) yield file;
  }
}
