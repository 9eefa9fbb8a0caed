// What offside decided, kept under the git directory of each work tree. Each entry is a file of its own that appears
// by a rename, so parallel runs need no lock and a kill leaves no half entry.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isFolder } from "../files";
import type { TextMerge } from "../git/merge-file";
import type { MergeResult } from "../merge/result";
import { asBuffer } from "../syntax/encoding";
import type { MarkerOptions } from "../text/markers";
import { mapVersions, VERSIONS, type Versions } from "../versions";
import type { Operation } from "./operation";

const FORMAT_VERSION = 1;
export const BOUNDS = { days: 14, entries: 2000, bytes: 64 * 1024 * 1024 };
const DAY_MS = 24 * 60 * 60 * 1000;
/** Time, process, operation and size: all that pruning needs is in the name. */
const NAME = /^(\d{13})-\d+-(\w+)-(\d+)\.(json|draft)$/;

/** One merge of one file. */
export interface Entry {
  readonly time: number;
  readonly operation: Operation;
  readonly path: string;
  readonly markers: MarkerOptions;
  readonly versions: Versions<Uint8Array>;
  readonly git: TextMerge;
  readonly result: MergeResult;
}

/** An entry's file, not yet read. */
export interface Stored {
  readonly file: string;
  readonly time: number;
  /** The id of its operation. */
  readonly operation: string;
  readonly bytes: number;
  readonly isDraft: boolean;
}

/** Equal for the files of one merge, or of one step of a rebase. */
export function stepOf({ operation }: Entry): string {
  return `${operation.id} ${operation.head}`;
}

function recordFolder(gitDirectory: string): string {
  return join(gitDirectory, "offside");
}

function filesOf(gitDirectory: string): Stored[] {
  const folder = recordFolder(gitDirectory);
  return (isFolder(folder) ? readdirSync(folder).sort() : []).flatMap((name) => {
    const [, time, operation, bytes, ending] = NAME.exec(name) ?? [];
    if (!operation) return [];
    return {
      file: join(folder, name),
      time: Number(time),
      operation,
      bytes: Number(bytes),
      isDraft: ending === "draft",
    };
  });
}

const isExpired = ({ time }: Stored): boolean => Date.now() - time > BOUNDS.days * DAY_MS;

/** The oldest first. */
export function listEntries(gitDirectory: string): Stored[] {
  return filesOf(gitDirectory).filter((stored) => !stored.isDraft && !isExpired(stored));
}

/** The same entry with each content converted, to base64 or back. */
function converted(entry: Entry, convert: (content: never) => unknown): Entry {
  const one = (content: Uint8Array): Uint8Array => convert(content as never) as Uint8Array;
  const within = <T extends TextMerge>(merge: T): T => ({ ...merge, content: one(merge.content) });
  const { versions, git, result } = entry;
  return {
    ...entry,
    versions: mapVersions(versions, one),
    git: within(git),
    result: { ...within(result), ...(result.suggested && { suggested: within(result.suggested) }) },
  };
}

/** Gives whether it is the first entry of its operation. The oldest entries make room. */
export function addEntry(gitDirectory: string, entry: Entry): boolean {
  const inBase64 = converted(entry, (content: Uint8Array) => asBuffer(content).toString("base64"));
  const json = Buffer.from(JSON.stringify({ version: FORMAT_VERSION, ...inBase64 }));
  if (json.length > BOUNDS.bytes) return false;
  const older = filesOf(gitDirectory).reverse();
  let bytes = json.length;
  older.forEach((stored, newer) => {
    bytes += stored.bytes;
    if (bytes > BOUNDS.bytes || newer + 1 >= BOUNDS.entries || isExpired(stored)) rmSync(stored.file, { force: true });
  });
  // The names give the order, even if the clock is set back.
  const time = Math.max(entry.time, (older[0]?.time ?? 0) + 1);
  const name = join(recordFolder(gitDirectory), `${time}-${process.pid}-${entry.operation.id}-${json.length}`);
  mkdirSync(recordFolder(gitDirectory), { recursive: true });
  writeFileSync(`${name}.draft`, json);
  renameSync(`${name}.draft`, `${name}.json`);
  return !older.some((stored) => stored.operation === entry.operation.id);
}

function isWellFormed({ time, operation, path, markers, result }: Entry): boolean {
  const notes = [...result.resolutions, ...result.refusals, ...result.suggestions, ...result.findings];
  const texts = [path, operation.command, operation.head, result.status, ...VERSIONS.map((v) => markers.labels[v])];
  return (
    [...texts, ...notes.map(({ message }) => message)].every((text) => typeof text === "string") &&
    [time, markers.size].every(Number.isInteger) &&
    !path.split("/").includes("..")
  );
}

/** Undefined if the file is damaged, gone, or in a format that this version does not know. */
export function readEntry({ file, bytes }: Stored): Entry | undefined {
  try {
    const json = readFileSync(file);
    const { version, ...stored } = JSON.parse(json.toString()) as Entry & { version: unknown };
    if (version !== FORMAT_VERSION || json.length !== bytes || !isWellFormed(stored)) return undefined;
    return converted(stored, (content: string) => Buffer.from(content, "base64"));
  } catch {
    return undefined;
  }
}

export function lastEntry(gitDirectory: string): Entry | undefined {
  const last = listEntries(gitDirectory).at(-1);
  return last && readEntry(last);
}

/** Removes the record of each work tree of a repository. Gives the folders that there were. */
export function removeRecords(commonDirectory: string): string[] {
  const linked = join(commonDirectory, "worktrees");
  const directories = [
    commonDirectory,
    ...(isFolder(linked) ? readdirSync(linked) : []).map((name) => join(linked, name)),
  ];
  const folders = directories.map(recordFolder).filter(isFolder);
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
  return folders;
}
