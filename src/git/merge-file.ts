// The text that `git merge` makes of a file. `git merge-file` will not do: it has another diff algorithm, joins
// conflicts that `git merge` keeps apart, and knows no white-space options.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { OffsideError } from "../errors";
import { mergeDistantEdits } from "../text/distant-edits";
import type { ConflictStyle } from "../text/markers";
import { mapVersions, type Side, VERSIONS, type Versions, winningSide } from "../versions";
import { isolatingVariables, withQuickFolder } from "./isolation";
import { ONLY_FILE, writeOneFileRepository } from "./one-file-repository";
import { mergeSettings } from "./settings";
import { runSync } from "./sync";
import type { Lazy, TextMerge } from "./text-merge";

export type { Lazy, TextMerge };

export function valueOf<T extends object | string>(lazy: Lazy<T>): T {
  return typeof lazy === "function" ? lazy() : lazy;
}

/** What `-s` and `-X` say. */
export interface Strategy {
  readonly name?: string | undefined;
  readonly options: readonly string[];
}

export interface TextMergeOptions {
  readonly size: number;
  readonly labels: Lazy<Versions<string>>;
  readonly style: Lazy<ConflictStyle>;
  readonly strategy?: Strategy | undefined;
}

/** Git looks this far for a zero byte. */
const SNIFFED_BYTES = 8000;
/** Longer than any marker that a text is likely to hold itself. */
const RARE_MARKER_SIZE = 101;
const BUILT_IN_STRATEGIES = ["ort", "recursive"];

export const isWhiteSpaceOption = (option: string): boolean => option.startsWith("ignore-");

/** The side that `-Xours` or `-Xtheirs` names. */
export function favouredSide(strategy: Strategy | undefined): Side | undefined {
  return strategy?.options.findLast((option) => option === "ours" || option === "theirs");
}

export function isBinaryToGit(contents: Versions<Buffer>): boolean {
  return VERSIONS.some((version) => contents[version].subarray(0, SNIFFED_BYTES).includes(0));
}

/** In a binary file that both sides changed, ours stays, in conflict. */
export function mergeContents(contents: Versions<Buffer>, options: TextMergeOptions): TextMerge {
  const winner = winningSide(contents, (a, b) => a.equals(b));
  if (winner) return { content: contents[winner], conflicts: 0 };
  if (isBinaryToGit(contents)) {
    const favoured = favouredSide(options.strategy);
    return { content: contents[favoured ?? "ours"], conflicts: favoured ? 0 : 1 };
  }
  const merged = options.strategy?.options.some(isWhiteSpaceOption)
    ? undefined
    : mergeDistantEdits(mapVersions(contents, (content) => content.toString("latin1")));
  return merged === undefined
    ? mergeByGit(contents, options)
    : { content: Buffer.from(merged, "latin1"), conflicts: 0 };
}

/** Has the installed git make the merge, in a repository of its own. */
export function mergeByGit(contents: Versions<Buffer>, options: TextMergeOptions): TextMerge {
  let size = RARE_MARKER_SIZE;
  const holds = (marker: string): boolean => VERSIONS.some((version) => contents[version].includes(marker));
  while ([..."<|=>"].some((sign) => holds(sign.repeat(size)))) size *= 2;
  return withQuickFolder(contents.base.length + contents.ours.length + contents.theirs.length, (folder) => {
    const commit = writeOneFileRepository(folder, contents, `-text merge=text conflict-marker-size=${size}`);
    // Git before 2.32 has no other way to overlook the user's file than another home.
    const env = { ...process.env, ...isolatingVariables(folder), GIT_WORK_TREE: folder, HOME: folder };
    const { status, stderr } = runSync("git", [...pickArguments(options), commit], { cwd: folder, env });
    const file = join(folder, ONLY_FILE);
    // Git writes no file if the result is ours.
    const content = existsSync(file) ? readFileSync(file) : contents.ours;
    const merge = status === 1 ? withOwnMarkers(content, size, options) : { content, conflicts: 0 };
    if (status === 0 || merge.conflicts > 0) return merge;
    throw new OffsideError(`git could not merge the text: ${stderr.trim() || "it was killed"}`);
  });
}

/** `cherry-pick` merges as `merge` does, by the same settings, but needs no checkout and starts no other process. */
function pickArguments({ style, strategy }: TextMergeOptions): string[] {
  const settings = mergeSettings();
  const algorithm = settings.get("diff.algorithm");
  const name = strategy?.name ?? settings.get("pull.twohead") ?? "";
  return [
    ...["-c", `merge.conflictStyle=${valueOf(style)}`, "-c", "core.compression=0"],
    ...(algorithm ? ["-c", `diff.algorithm=${algorithm}`] : []),
    ...["cherry-pick", "--no-commit"],
    ...(BUILT_IN_STRATEGIES.includes(name) ? [`--strategy=${name}`] : []),
    ...(strategy?.options ?? []).map((option) => `-X${option}`),
  ];
}

/** Gives the markers that are `written` long the size and labels that were asked for, and counts them. */
function withOwnMarkers(content: Buffer, written: number, { size, labels }: TextMergeOptions): TextMerge {
  const { ours, base, theirs } = mapVersions(valueOf(labels), (label) => ` ${Buffer.from(label).toString("latin1")}`);
  const labelAfter: Record<string, string> = { "<": ours, "|": base, "=": "", ">": theirs };
  let conflicts = 0;
  const marker = new RegExp(`^([<|=>])\\1{${written - 1}}.*`, "gm");
  const text = content.toString("latin1").replace(marker, (_, sign: string) => {
    if (sign === "<") conflicts++;
    return sign.repeat(size) + labelAfter[sign];
  });
  return { content: Buffer.from(text, "latin1"), conflicts };
}
