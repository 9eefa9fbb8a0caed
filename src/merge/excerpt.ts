// A large file is merged without the long stretches that have no bearing on the merge. They are put back afterwards.
import { countBelow } from "../text/sequence";
import { Source } from "../text/source";
import type { Range } from "../text/three-way";
import { textOf } from "../verify/provenance";
import { findBystanders } from "../verify/screen/bystanders";
import { mapVersions, VERSIONS, type Versions } from "../versions";
import { MergeInputs } from "./inputs";
import type { MergeSettings, Outcome } from "./merge";
import type { Note } from "./result";
import { MergeTexts } from "./texts";

/** A smaller file is as quickly parsed whole. */
const LEAST_FILE_LENGTH = 64_000;
/** With more of the text left, too little is saved. */
const LARGEST_SHARE = 0.7;
/** The items that stay on each side of a gap, as some rules relate neighbours. */
const MARGIN = 2;
/** Each gap, and each try at a line to end it with, costs a search through the whole text. */
const MOST_SEARCHES = 200;

/** A stretch that is left out, between two that all versions have. */
interface Gap {
  readonly above: string;
  readonly text: string;
  readonly lineCount: number;
  /** The line after it, which no version has twice. */
  readonly below: string;
}

function runsOfAdjacent(items: readonly Range[]): Range[][] {
  const runs: Range[][] = [];
  for (const item of items) {
    if (runs.at(-1)?.at(-1)!.to === item.from) runs.at(-1)!.push(item);
    else runs.push([item]);
  }
  return runs;
}

function gapsIn(sources: Versions<Source>, bystanders: readonly Range[]): Gap[] {
  const { base } = sources;
  const standsOnce = (line: string, { text }: Source): boolean =>
    !text.startsWith(line) && text.indexOf(`\n${line}`) === text.lastIndexOf(`\n${line}`);
  return runsOfAdjacent(bystanders).flatMap((run) => {
    if (base.lineStart(run.at(-1)!.to) - base.lineStart(run[0]!.from) < base.text.length / MOST_SEARCHES) return [];
    const end = run
      .slice(MARGIN + 1, 1 - MARGIN)
      .slice(-MOST_SEARCHES)
      .findLast(({ from }) => VERSIONS.every((version) => standsOnce(base.lines[from]!, sources[version])));
    if (!end) return [];
    const [from, to] = [run[MARGIN]!.from, end.from];
    const above = textOf(base, { from: run[0]!.from, to: from });
    return { above, text: textOf(base, { from, to }), lineCount: to - from, below: base.lines[to]! };
  });
}

/** `text` with `now` in place of `was` in each gap; undefined if one of them does not stand as it should. */
function refilled(
  text: string,
  gaps: readonly Gap[],
  was: (gap: Gap) => string,
  now: (gap: Gap) => string,
): string | undefined {
  let [result, done] = ["", 0];
  for (const gap of gaps) {
    const end = text.indexOf(`\n${gap.below}`) + 1;
    const start = end - was(gap).length;
    if (start < done || !text.endsWith(gap.above + was(gap), end) || text.includes(`\n${gap.below}`, end))
      return undefined;
    result += text.slice(done, start) + now(gap);
    done = end;
  }
  return result + text.slice(done);
}

const nothing = (): string => "";
const contentOf = ({ text }: Gap): string => text;

/** A text with gaps, whose lines keep the numbers that they have in the whole. */
class ExcerptSource extends Source {
  private seams?: number[];

  constructor(
    text: string,
    private readonly gaps: readonly Gap[],
  ) {
    super(text);
  }

  override numberOf(line: number): number {
    this.seams ??= this.gaps.map(({ below }) => this.lines.indexOf(below));
    const passed = this.gaps.slice(0, countBelow(this.seams, line + 1));
    return passed.reduce((number, { lineCount }) => number + lineCount, line + 1);
  }
}

function restored(outcome: Outcome, gitText: string, gaps: readonly Gap[]): Outcome | undefined {
  const content = new ExcerptSource(outcome.text ?? gitText, gaps);
  const [text, suggested] = [outcome.text, outcome.suggested?.text].map((own) =>
    own === undefined ? "" : refilled(own, gaps, nothing, contentOf),
  );
  if (text === undefined || suggested === undefined) return undefined;
  const renumbered = (notes: readonly Note[] = []): Note[] =>
    notes.map((note) => (note.line ? { ...note, line: content.numberOf(note.line - 1) } : note));
  return {
    ...outcome,
    ...(outcome.text !== undefined && { text }),
    ...(outcome.suggested && { suggested: { ...outcome.suggested, text: suggested } }),
    resolutions: renumbered(outcome.resolutions),
    refusals: renumbered(outcome.refusals),
    suggestions: renumbered(outcome.suggestions),
  };
}

type Way = (inputs: MergeInputs, gitText: string, settings: MergeSettings) => Outcome;

function onExcerpt(way: Way, inputs: MergeInputs, gitText: string, settings: MergeSettings): Outcome | undefined {
  const { sources, parser, budget } = inputs;
  const { skimming, doubt } = parser.language;
  if (!skimming || doubt || gitText.length < LEAST_FILE_LENGTH) return undefined;
  const gaps = gapsIn(sources, findBystanders(sources, skimming));
  const cut = (text: string): string | undefined => refilled(text, gaps, contentOf, nothing);
  const brief = cut(gitText);
  if (brief === undefined || brief.length > LARGEST_SHARE * gitText.length) return undefined;
  const { base, ours, theirs } = mapVersions(sources, ({ text }) => cut(text));
  if (base === undefined || ours === undefined || theirs === undefined) return undefined;
  const texts = new MergeTexts({ base, ours, theirs }, parser.language, (text) => new ExcerptSource(text, gaps));
  const outcome = way(new MergeInputs(texts, parser, budget), brief, settings);
  // A finding quotes the file, and may lead to a repair, so it is made from the whole.
  return outcome.findings?.length ? undefined : restored(outcome, brief, gaps);
}

/** Takes a way of merging on an excerpt where there is one, and else on the whole file. */
export function inBrief(way: Way, inputs: MergeInputs, gitText: string, settings: MergeSettings): Outcome {
  return onExcerpt(way, inputs, gitText, settings) ?? way(inputs, gitText, settings);
}
