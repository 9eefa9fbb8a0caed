import type { Config } from "../config/config";
import { OffsideError } from "../errors";
import { attributeOf, languagesByAttribute, markerSizeOf } from "../git/attributes";
import { readBlobs } from "../git/blobs";
import { readStages, type Stages } from "../git/forge-merge";
import { mergeContents, type TextMerge } from "../git/merge-file";
import { Git, openRepository } from "../git/repository";
import { configuredConflictStyle } from "../git/settings";
import { readWorkFile, stage, writeWorkFile } from "../git/work-tree";
import { isWorthRecording, keepRecord } from "../review/keep";
import { stoppedOperation } from "../review/operation";
import { lastEntry } from "../review/record";
import { withSuggestionsTaken } from "../review/suggestions";
import { DEFAULT_MARKERS, findConflicts, type MarkerOptions, takingSide } from "../text/markers";
import { splitLines } from "../text/source";
import { asBuffer } from "../syntax/encoding";
import { eachVersion, SIDES } from "../versions";
import { merge } from "../merge/file";
import type { MergeResult } from "../merge/result";

export interface SolveOptions {
  /** Pathspecs, from the current folder; none means every conflicted file. */
  readonly paths: readonly string[];
  readonly config: Config;
  /** Stage the files in which no conflict remains. */
  readonly stage: boolean;
  /** Take the suggestions too. */
  readonly suggested?: boolean | undefined;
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

/** Whether two conflicted texts offer the same choices, whatever their labels and style. */
function sameChoices(a: Uint8Array, b: Uint8Array, size: number): boolean {
  const [first, second] = [asBuffer(a).toString("latin1"), asBuffer(b).toString("latin1")];
  return SIDES.every((side) => takingSide(first, side, size) === takingSide(second, side, size));
}

async function solveFile(
  git: Git,
  path: string,
  stages: Stages,
  { config, suggested }: SolveOptions,
): Promise<Solution> {
  const current = stages.ours && stages.theirs ? await readWorkFile(git, path) : undefined;
  if (!current) return { path, left: "the conflict is not between two versions of its content" };
  const blobs = await readBlobs(git, Object.values(stages));
  const contents = eachVersion((version) => blobs.get(stages[version] ?? "") ?? Buffer.alloc(0));
  const found = markersIn(current.toString("latin1"));
  // A driver that fails leaves ours as it was, and so does git in a file that it will not merge.
  const isUntouched = current.equals(contents.ours);
  if (!found && !isUntouched) return { path, left: "it has no conflict markers; `git add` it if it is done" };
  if (isUntouched && ["unset", "binary"].includes(attributeOf(path, "merge", git.cwd))) {
    return { path, left: "its attributes say that it is not to be merged" };
  }

  const written = found && !isUntouched ? found : { ...DEFAULT_MARKERS, size: markerSizeOf(path, git.cwd) };
  const configured = configuredConflictStyle();
  const showsBase = findConflicts(current.toString("latin1"), written.size).some(({ base }) => base !== undefined);
  const markers = { ...written, style: showsBase && configured === "merge" ? ("diff3" as const) : configured };
  const language = languagesByAttribute([path], config.languages, git.cwd).get(path);
  const mergeFrom = (textMerge: TextMerge): Promise<MergeResult> =>
    merge({ ...contents, path, language, config, markers, textMerge });
  let byLines = mergeContents(contents, markers);
  let result = await mergeFrom(byLines);
  const offers = (text: TextMerge | undefined): boolean =>
    !!text && text.conflicts > 0 && sameChoices(current, text.content, markers.size);
  const wasTaken = offers(result.suggested);
  if (!isUntouched && !offers(byLines) && !offers(result) && !wasTaken) {
    const isAsGitLeftIt =
      current.equals((await git.run(["cat-file", "blob", `AUTO_MERGE:${path}`], { accept: "any" })).stdout) ||
      offers(mergeContents(contents, { ...markers, strategy: { name: "recursive", options: [] } }));
    if (!isAsGitLeftIt) return { path, left: "it has been edited; to start again, run `git checkout --merge` on it" };
    // Git paired the lines in another way. Its conflicts count, even if our pairing has none.
    byLines = { content: current, conflicts: findConflicts(current.toString("latin1"), markers.size).length };
    result = await mergeFrom(byLines);
  }
  if (suggested || wasTaken) result = withSuggestionsTaken(result, markers.size);
  if (result.conflicts === 0 && config.trust === "flag") return { path, left: 'trust is "flag"' };
  if (!current.equals(result.content)) await writeWorkFile(git, path, result.content);
  if (isWorthRecording(result)) {
    const merged = { path, markers, versions: contents, git: byLines, result };
    keepRecord(merged, (directory) => stoppedOperation(directory, lastEntry(directory)?.operation));
  }
  return { path, result };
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
export async function* solve(options: SolveOptions): AsyncGenerator<Solution> {
  const git = await openRepository();
  for (const [path, stages] of await unmerged(git, options.paths)) {
    const solution = await solveFile(git, path, stages, options);
    if (options.stage && "result" in solution && solution.result.conflicts === 0) await stage(git, path);
    yield solution;
  }
}
