import { gitDirectory } from "../git/sync";
import type { Operation } from "./operation";
import { addEntry, type Entry } from "./record";

/**
 * Records a merge in which offside had a say. Gives whether that is the first entry of its operation, and never throws:
 * no merge fails for want of a record.
 */
export function keepRecord(
  merge: Omit<Entry, "time" | "operation">,
  operationIn: (gitDirectory: string) => Operation,
): boolean {
  try {
    const directory = gitDirectory();
    return !!directory && addEntry(directory, { time: Date.now(), operation: operationIn(directory), ...merge });
  } catch {
    return false;
  }
}

export function isWorthRecording({ status, skipped }: Entry["result"]): boolean {
  return status !== "clean" && !skipped;
}
