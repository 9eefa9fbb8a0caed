import { DEFAULT_CONFIG } from "../config/config";
import { alignText } from "../diff/align-text";
import { alignTrees } from "../diff/align-trees";
import { AGES, type Both, both } from "../diff/alignment";
import { Comparison } from "../diff/comparison";
import { pairTrees } from "../diff/pair-trees";
import { layoutFlaws, parseFlaw } from "../diff/soundness";
import { LimitError, messageOf } from "../errors";
import { Budget } from "../limits";
import { asBuffer, decode, type Decoded } from "../syntax/encoding";
import type { Language } from "../language/profile";
import { loadParser } from "../syntax/parser";
import { Source } from "../text/source";
import type { Tree } from "../syntax/tree";
import type { DiffFallback, DiffResult, DiffStatus } from "./diff-result";
import { languageFor } from "../config/file-language";
import type { FilePair } from "../diff/file-pair";

/** What the reports are made from. */
export interface FileDiff extends Omit<DiffResult, "changes" | "language"> {
  readonly language?: Language | undefined;
  /** Absent when there is no text to show. */
  readonly comparison?: Comparison;
}

type Outcome = Pick<FileDiff, "fallback" | "comparison"> & Partial<Pick<FileDiff, "remarks">>;

const SPECIAL_MODES: Readonly<Record<string, string>> = { "120000": "a symbolic link", "160000": "a submodule" };
const CHARSETS = { utf8: "UTF-8", utf16le: "UTF-16LE", utf16be: "UTF-16BE", latin1: "8-bit text" };

function remarksOn(versions: Both<Decoded>): string[] {
  const contrast = (subject: string, describe: (version: Decoded) => string | undefined): string[] => {
    const [old, next] = AGES.map((age) => describe(versions[age]));
    return old && next && old !== next ? [`${subject}: ${old} → ${next}`] : [];
  };
  return [
    ...contrast("encoding", ({ charset, bom }) => CHARSETS[charset] + (bom ? " with BOM" : "")),
    ...contrast("line ends", ({ text, bareReturns }) => {
      if (bareReturns) return "CR";
      const kinds = [text.includes("\r\n") && "CRLF", /(?<!\r)\n/.test(text) && "LF"];
      return kinds.filter(Boolean).join(" and ");
    }),
    ...contrast("final newline", ({ text }) => text && (text.endsWith("\n") ? "present" : "missing")),
  ];
}

function asText(texts: Both<string>, fallback: DiffFallback, budget: Budget, trees?: Both<Tree>): Outcome {
  const sources = both((age) => trees?.[age].source ?? new Source(texts[age]));
  return { fallback, comparison: new Comparison(sources, trees, alignText(sources, new Budget(budget.limits))) };
}

async function asTrees(texts: Both<string>, language: Language, bytes: number, budget: Budget): Promise<Outcome> {
  try {
    budget.checkSize(bytes);
    const parser = await loadParser(language);
    const trees = both((age) => parser.parse(texts[age], budget));
    const hasBoth = texts.old !== "" && texts.new !== "";
    const error = hasBoth ? parseFlaw(trees) : undefined;
    if (error) return asText(texts, { cause: "syntax", reason: error.words }, budget, trees);
    const sources = both((age) => trees[age].source);
    const comparison = new Comparison(sources, trees, alignTrees(trees, pairTrees(trees, budget), budget));
    const flaws = hasBoth ? layoutFlaws(trees, comparison) : [];
    const hidden = flaws.find((flaw) => flaw.hidden);
    if (hidden) return asText(texts, { cause: "syntax", reason: hidden.words }, budget, trees);
    return { comparison, remarks: flaws.filter(({ age }) => age === "new").map(({ words }) => words) };
  } catch (error) {
    const cause = error instanceof LimitError ? "limit" : "failure";
    return asText(texts, { cause, reason: messageOf(error) }, budget);
  }
}

/** Never throws for a file's content: what cannot be compared as trees is compared as text. */
export async function compareFile(pair: FilePair): Promise<FileDiff> {
  const { path, oldPath, modes, config = DEFAULT_CONFIG } = pair;
  const names = {
    path,
    ...(oldPath !== undefined && oldPath !== path && { oldPath }),
    ...(modes?.old && modes.new && modes.old !== modes.new && { modes: { old: modes.old, new: modes.new } }),
  };
  if (pair.unmerged) return { ...names, status: "unmerged", remarks: [] };
  const bytes = both((age) => asBuffer(pair[age] ?? ""));
  const presence = pair.old === undefined ? "added" : pair.new === undefined ? "deleted" : undefined;
  const [old, next] = AGES.map((age) => decode(bytes[age]));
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

  const texts = { old: old.text, new: next.text };
  const budget = new Budget(config.limits);
  const outcome = !language
    ? asText(texts, { cause: "unsupported", reason: special ?? "unknown language" }, budget)
    : pair.conflicted
      ? asText(texts, { cause: "syntax", reason: "it holds conflict markers" }, budget)
      : await asTrees(texts, language, Math.max(bytes.old.length, bytes.new.length), budget);
  // Whatever reads the file must know its encoding, and a byte order mark may be output or hide a shebang.
  const isEncodedAlike = old.bom === next.bom && old.charset === next.charset;
  const isSame = isEncodedAlike && !outcome.fallback && outcome.comparison?.alignment.changes.length === 0;
  const status: DiffStatus = presence ?? (isSame ? "formatting" : "changed");
  const remarks = [...(presence ? [] : remarksOn({ old, new: next })), ...(outcome.remarks ?? [])];
  return { ...names, status, language, ...outcome, remarks };
}
