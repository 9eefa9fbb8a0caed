import { fixIndentation } from "../check/fix";
import { leftoverMarkers } from "../check/leftover-markers";
import type { Reading } from "../check/readings";
import { DEFAULT_CONFIG, levelsFor } from "../config/config";
import { LimitError, messageOf } from "../errors";
import { Budget } from "../limits";
import { asBuffer, decode, encode } from "../syntax/encoding";
import { loadParser } from "../syntax/parser";
import type { Tree } from "../syntax/tree";
import { faultsOf } from "../verify/faults";
import { type Finding, type LineRange, toFinding } from "../verify/finding";
import { type Levels, type RatedFault, rateFaults } from "../verify/severity";
import { DETECTION_BYTES, type FileOptions, languageFor, LFS_POINTER } from "../config/file-language";
import type { Skip } from "../merge/result";

export interface CheckOptions extends FileOptions {
  readonly content: Uint8Array | string;
  /** Re-indent where exactly one reading is well-formed, and list the candidates where several are. */
  readonly fix?: boolean | undefined;
}

/** Some lines of a file as they would be after re-indenting them. */
export interface Candidate extends LineRange {
  readonly lines: readonly string[];
}

export interface CheckFinding extends Finding {
  readonly candidates?: readonly Candidate[];
}

export interface Fix extends LineRange {
  /** What was wrong. */
  readonly message: string;
}

export interface CheckResult {
  /** In the order of their lines. With `fix`, those that remain. */
  readonly findings: readonly CheckFinding[];
  readonly fixes: readonly Fix[];
  /** The mended file, in its own encoding. Present when there are `fixes`. */
  readonly content?: Uint8Array;
  /** The id of the language that the file was read as. */
  readonly language?: string;
  /** Present when the file was not checked, or when time ran out for `fix`. */
  readonly skipped?: Skip;
}

/** With a conflict in the file, all else that is found would follow from its markers. */
function faultsIn(tree: Tree, levels: Levels): RatedFault[] {
  const markers = rateFaults(leftoverMarkers(tree.source, tree), tree, levels);
  if (markers.length > 0) return markers;
  const faults = faultsOf(tree).filter(({ onlyFromMerge }) => !onlyFromMerge);
  return rateFaults(faults, tree, levels).sort((a, b) => a.start - b.start);
}

const linesOf = ({ first, last }: Reading): LineRange => ({ line: first + 1, endLine: last + 1 });

function toCandidate(reading: Reading): Candidate {
  const lines = reading.tree.source.lines.slice(reading.first, reading.last + 1);
  return { ...linesOf(reading), lines: lines.map((line) => line.replace(/\r?\n$/, "")) };
}

/** Runs the rules on one file. It throws only for an unknown `language`; otherwise `skipped` says what went wrong. */
export async function check(options: CheckOptions): Promise<CheckResult> {
  const { path, config = DEFAULT_CONFIG } = options;
  const bytes = asBuffer(options.content);
  const language = languageFor(options, decode(bytes.subarray(0, DETECTION_BYTES))?.text ?? "");
  const skip = (cause: Skip["cause"], reason: string): CheckResult => ({
    findings: [],
    fixes: [],
    ...(language && { language: language.id }),
    skipped: { cause, reason },
  });
  if (!language) return skip("unsupported", "its language is not one that offside reads");

  try {
    const budget = new Budget(config.limits);
    budget.checkSize(bytes.length);
    const decoded = decode(bytes);
    if (!decoded) return skip("binary", "it is binary");
    if (decoded.text.startsWith(LFS_POINTER)) return skip("binary", "it is a Git LFS pointer");
    const parser = await loadParser(language);
    const original = parser.parse(decoded.text, budget);
    const parse = (text: string): Tree => parser.parse(text, budget, original);
    const levels = levelsFor(config, path);
    const mendable = (tree: Tree): RatedFault[] => (options.fix ? faultsIn(tree, levels) : []);
    const { tree, applied, choices, stopped } = fixIndentation(original, mendable, parse);
    return {
      findings: faultsIn(tree, levels).map((fault) => {
        const readings = choices.get(tree.source.lineAt(fault.start));
        const finding = toFinding(fault, fault.severity, path, tree.source);
        return readings ? { ...finding, candidates: readings.map(toCandidate) } : finding;
      }),
      fixes: applied.map((reading) => ({ ...linesOf(reading), message: reading.message })),
      ...(applied.length > 0 && { content: encode(tree.source.text, decoded) }),
      language: language.id,
      ...(stopped !== undefined && { skipped: { cause: "limit", reason: stopped } }),
    };
  } catch (error) {
    return skip(error instanceof LimitError ? "limit" : "failure", messageOf(error));
  }
}
