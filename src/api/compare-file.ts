import { DEFAULT_CONFIG } from "../config/config";
import { alignText } from "../diff/align-text";
import { alignTrees } from "../diff/align-trees";
import { AGES, type Both, both } from "../diff/alignment";
import { Comparison } from "../diff/comparison";
import { pairTrees } from "../diff/pair-trees";
import { sealsMatter, UNSEALED_LINES } from "../diff/seals";
import { layoutFlaws, parseFlaw } from "../diff/soundness";
import { LimitError, messageOf } from "../errors";
import { Budget } from "../limits";
import { asBuffer } from "../syntax/encoding";
import type { Language } from "../language/profile";
import { loadParser, type Parser } from "../syntax/parser";
import { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import type { DiffFallback, DiffResult, DiffStatus } from "./diff-result";
import { languageFor } from "../config/file-language";
import type { EditedMove } from "../diff/file-moves";
import type { FilePair, Strictness } from "../diff/file-pair";
import { type Readable, readableText } from "../diff/readable-text";

/** What the reports are made from. */
export interface FileDiff extends Omit<DiffResult, "changes" | "language" | "fileMoves"> {
  readonly language?: Language | undefined;
  /** Absent when there is no text to show. */
  readonly comparison?: Comparison;
  readonly editedMoves?: readonly EditedMove[];
  /** Git says that it was renamed or copied. Two files that the user names differ in name without that. */
  readonly isRenamed?: boolean;
}

type Outcome = Pick<FileDiff, "fallback" | "comparison"> & Partial<Pick<FileDiff, "remarks">>;

const SPECIAL_MODES: Readonly<Record<string, string>> = { "120000": "a symbolic link", "160000": "a submodule" };

/** Whatever reads a file must know its encoding, and a byte order mark may be output, or hide a shebang. */
function areEncodedAlike({ old, new: next }: Both<Readable>): boolean {
  if (old.encoding && next.encoding) return old.encoding === next.encoding;
  return !/BOM|16/.test(old.encoding ?? next.encoding ?? "");
}

function remarksOn(versions: Both<Readable>): string[] {
  const contrast = (subject: string, describe: (version: Readable) => string | undefined): string[] => {
    const [old, next] = AGES.map((age) => describe(versions[age]));
    return old && next && old !== next ? [`${subject}: ${old} → ${next}`] : [];
  };
  return [
    ...(areEncodedAlike(versions) ? [] : contrast("encoding", ({ encoding = "UTF-8" }) => encoding)),
    ...contrast("line ends", ({ text, bareReturns }) => {
      if (bareReturns) return "CR";
      const kinds = [text.includes("\r\n") && "CRLF", /(?<!\r)\n/.test(text) && "LF"];
      return kinds.filter(Boolean).join(" and ");
    }),
    ...contrast("final newline", ({ text }) => text && (text.endsWith("\n") ? "present" : "missing")),
  ];
}

interface Job extends Strictness {
  readonly texts: Both<string>;
  readonly budget: Budget;
}

function asText({ texts, budget, ignoredSpace }: Job, fallback: DiffFallback, trees?: Both<Tree>): Outcome {
  const sources = both((age) => trees?.[age].source ?? new Source(texts[age]));
  const alignment = alignText(sources, new Budget(budget.limits), ignoredSpace);
  return { fallback, comparison: new Comparison(sources, trees, alignment) };
}

function byTrees(job: Job, trees: Both<Tree>): Outcome {
  const { texts, budget, formatting } = job;
  const hasBoth = texts.old !== "" && texts.new !== "";
  const error = hasBoth ? parseFlaw(trees) : undefined;
  if (error) return asText(job, { cause: "syntax", reason: error.words }, trees);
  const sources = both((age) => trees[age].source);
  const alignment = alignTrees(trees, pairTrees(trees, budget), budget);
  const comparison = new Comparison(sources, trees, alignment, { formatting });
  const flaws = hasBoth ? layoutFlaws(trees, comparison) : [];
  const hidden = flaws.find((flaw) => flaw.hidden);
  if (hidden) return asText(job, { cause: "syntax", reason: hidden.words }, trees);
  return { comparison, remarks: flaws.filter(({ age }) => age === "new").map(({ words }) => words) };
}

/** Compares without reading the items that lie far from all edits. Undefined if they turn out to matter. */
function bySealedTrees(job: Job, parser: Parser): Outcome | undefined {
  const { texts, context, budget } = job;
  if (context === undefined || !texts.old || !texts.new) return undefined;
  try {
    const [old, next] = parser.parseChange(
      new Source(texts.old),
      new Source(texts.new),
      context + UNSEALED_LINES,
      budget,
    );
    const outcome = byTrees(job, { old, new: next });
    const isFlawed = outcome.fallback !== undefined || outcome.remarks?.length !== 0;
    return sealsMatter(outcome.comparison!, isFlawed) ? undefined : outcome;
  } catch (error) {
    // A profile may count on parts that a seal hides.
    if (error instanceof LimitError) throw error;
    return undefined;
  }
}

async function asTrees(job: Job, language: Language, bytes: number): Promise<Outcome> {
  const { texts, budget } = job;
  try {
    budget.checkSize(bytes);
    const parser = await loadParser(language);
    return (
      bySealedTrees(job, parser) ??
      byTrees(
        job,
        both((age) => parser.parse(texts[age], budget)),
      )
    );
  } catch (error) {
    const cause = error instanceof LimitError ? "limit" : "failure";
    return asText(job, { cause, reason: messageOf(error) });
  }
}

/** Never throws for a file's content: what cannot be compared as trees is compared as text. */
export async function compareFile(
  pair: FilePair,
  { formatting, ignoredSpace, context }: Strictness = {},
): Promise<FileDiff> {
  const { path, oldPath, modes, config = DEFAULT_CONFIG } = pair;
  const names = {
    path,
    ...(oldPath !== undefined && oldPath !== path && { oldPath, isRenamed: modes !== undefined }),
    ...(modes?.old && modes.new && modes.old !== modes.new && { modes: { old: modes.old, new: modes.new } }),
  };
  if (pair.unmerged) return { ...names, status: "unmerged", remarks: [] };
  const bytes = both((age) => asBuffer(pair[age] ?? ""));
  const presence = pair.old === undefined ? "added" : pair.new === undefined ? "deleted" : undefined;
  const [old, next] = AGES.map((age) => readableText(bytes[age], pair));
  const special = SPECIAL_MODES[modes?.old ?? ""] ?? SPECIAL_MODES[modes?.new ?? ""];
  const language = special
    ? undefined
    : (languageFor(pair, next?.text || (old?.text ?? "")) ??
      languageFor({ ...pair, path: oldPath ?? path }, old?.text ?? ""));
  if (bytes.old.equals(bytes.new)) return { ...names, status: presence ?? "unchanged", language, remarks: [] };
  if (!old || !next) {
    const sizes = AGES.filter((age) => pair[age] !== undefined).map((age) => bytes[age].length);
    const fallback = { cause: "binary", reason: `${sizes.join(" → ")} bytes` } as const;
    return { ...names, status: presence ?? "changed", fallback, remarks: [] };
  }

  const job = {
    texts: { old: old.text, new: next.text },
    budget: new Budget(config.limits),
    formatting,
    ignoredSpace,
    context,
  };
  const outcome = !language
    ? asText(job, { cause: "unsupported", reason: special ?? "unknown language" })
    : pair.conflicted
      ? asText(job, { cause: "syntax", reason: "it holds conflict markers" })
      : await asTrees(job, language, Math.max(bytes.old.length, bytes.new.length));
  const isJudged = !outcome.fallback || ignoredSpace !== undefined;
  const isSame = isJudged && areEncodedAlike({ old, new: next }) && outcome.comparison?.alignment.changes.length === 0;
  const status: DiffStatus = presence ?? (isSame ? "formatting" : "changed");
  const remarks = [
    ...(pair.converted ? ["converted by textconv"] : []),
    ...(presence ? [] : remarksOn({ old, new: next })),
    ...(outcome.remarks ?? []),
  ];
  return { ...names, status, language, ...outcome, remarks };
}
