import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { Config } from "../config/config";
import { OffsideError } from "../errors";
import { replaceFile } from "../files";
import { languagesByAttribute } from "../git/attributes";
import { readBlobs } from "../git/blobs";
import { readStages, type Stages } from "../git/forge-merge";
import { configuredConflictStyle, mergeContents } from "../git/merge-file";
import { Git, openRepository } from "../git/repository";
import { DEFAULT_MARKERS, findConflicts, type MarkerOptions } from "../text/markers";
import { splitLines } from "../text/source";
import { asBuffer } from "../syntax/encoding";
import { eachVersion, type Side, SIDES } from "../versions";
import { merge } from "../merge/file";
import type { MergeResult } from "../merge/result";

export interface SolveOptions {
  /** Pathspecs, from the current folder; none means every conflicted file. */
  readonly paths: readonly string[];
  readonly config: Config;
  /** Stage the files in which no conflict remains. */
  readonly stage: boolean;
}

/** `left` says why a file was not tried. */
export type Solution = { readonly path: string } & ({ readonly result: MergeResult } | { readonly left: string });

/** The size and labels of the markers that git wrote, so that ours look the same. */
function markersIn(text: string): Omit<MarkerOptions, "style"> | undefined {
  const [first] = findConflicts(text);
  if (!first) return undefined;
  const lines = splitLines(text).slice(first.line, first.endLine + 1);
  const size = /^<+/.exec(lines[0]!)![0].length;
  const label = (line = ""): string =>
    Buffer.from(line.slice(size + 1), "latin1")
      .toString()
      .trimEnd();
  const base = label(lines.find((line) => line.startsWith(`${"|".repeat(size)} `))) || DEFAULT_MARKERS.labels.base;
  return { size, labels: { base, ours: label(lines[0]), theirs: label(lines.at(-1)) } };
}

function taking(side: Side, text: string, size: number): string {
  const lines = splitLines(text);
  for (const conflict of findConflicts(text, size)) {
    lines.fill("", conflict.line, conflict.endLine + 1)[conflict.line] = conflict[side];
  }
  return lines.join("");
}

/** Whether two conflicted texts offer the same choices, whatever their labels and style. */
function sameChoices(a: string, b: string, size: number): boolean {
  return SIDES.every((side) => taking(side, a, size) === taking(side, b, size));
}

async function solveFile(git: Git, path: string, stages: Stages, config: Config): Promise<Solution> {
  const file = join(git.cwd, path);
  if (!stages.ours || !stages.theirs || !lstatSync(file, { throwIfNoEntry: false })?.isFile()) {
    return { path, left: "the conflict is not between two versions of its content" };
  }
  // The index holds the repository's form of a file, so line ends and filters are undone, and later redone.
  const currentId = await git.text(["hash-object", "-w", "--", path]);
  const blobs = await readBlobs(git, [currentId, ...Object.values(stages)]);
  const current = blobs.get(currentId)!.toString("latin1");
  const found = markersIn(current);
  if (!found) return { path, left: "it has no conflict markers; `git add` it if it is done" };

  const contents = eachVersion((version) => blobs.get(stages[version] ?? "") ?? "");
  const markers = { ...found, style: configuredConflictStyle() };
  const textMerge = mergeContents(contents, markers);
  const isAsGitLeftIt =
    currentId === (await git.tryText(["rev-parse", "--verify", "--quiet", `AUTO_MERGE:${path}`])) ||
    (textMerge && sameChoices(current, asBuffer(textMerge.content).toString("latin1"), markers.size));
  if (!isAsGitLeftIt) return { path, left: "it has been edited; to start again, run `git checkout --merge` on it" };

  const language = languagesByAttribute([path], config.languages, git.cwd).get(path);
  const result = await merge({ ...contents, path, language, config, markers, textMerge });
  if (result.conflicts === 0 && config.trust === "flag") return { path, left: 'trust is "flag"' };
  if (result.status !== "conflict" || result.resolutions.length > 0) await checkOut(git, path, result.content);
  return { path, result };
}

async function checkOut(git: Git, path: string, content: Uint8Array): Promise<void> {
  const file = join(git.cwd, path);
  if (content.length === 0) return replaceFile(file, content);
  const id = await git.text(["hash-object", "-w", "--no-filters", "--stdin"], { input: asBuffer(content) });
  replaceFile(file, (await git.run(["cat-file", "--filters", `--path=${path}`, id])).stdout);
}

async function unmerged(git: Git, paths: readonly string[]): Promise<Map<string, Stages>> {
  const here = new Git();
  const list = (specs: readonly string[]): Promise<string[]> =>
    here.fields(["ls-files", "--unmerged", "--full-name", "-z", "--", ...specs]);
  if (paths.length === 0) return readStages(await git.fields(["ls-files", "--unmerged", "-z"]));
  const entries = await Promise.all(paths.map((path) => list([path])));
  const idle = paths.find((_, index) => entries[index]!.length === 0);
  if (idle !== undefined) throw new OffsideError(`${idle}: is not in conflict`);
  return readStages(entries.flat());
}

/** Merges again the files that a stopped merge, rebase or cherry-pick left in conflict. */
export async function* solve({ paths, config, stage }: SolveOptions): AsyncGenerator<Solution> {
  const git = await openRepository();
  for (const [path, stages] of await unmerged(git, paths)) {
    const solution = await solveFile(git, path, stages, config);
    if (stage && "result" in solution && solution.result.conflicts === 0) await git.run(["update-index", "--", path]);
    yield solution;
  }
}
