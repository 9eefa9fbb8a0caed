import { DEFAULT_CONFIG, levelsFor } from "../config/config";
import { LimitError, messageOf } from "../errors";
import { mergeContents, valueOf } from "../git/merge-file";
import type { Lazy, TextMerge } from "../git/text-merge";
import { Budget } from "../limits";
import { FileForm } from "./file-form";
import { type ConflictStyle, DEFAULT_MARKERS } from "../text/markers";
import type { MergeSettings } from "./merge";
import { asBuffer } from "../syntax/encoding";
import type { Language } from "../language/profile";
import { isOneSided, MergeTexts } from "./texts";
import { watched } from "../watchdog";
import { eachVersion, mapVersions, VERSIONS, type Versions } from "../versions";
import { DETECTION_BYTES, type FileOptions, languageFor, LFS_POINTER } from "../config/file-language";
import type { MergeResult, Skip } from "./result";

export interface MergeOptions extends FileOptions, Versions<Uint8Array | string> {
  readonly markers?: {
    readonly size?: number | undefined;
    /** `merge` unless given. A function is called only if markers have to be written. */
    readonly style?: Lazy<ConflictStyle> | undefined;
    readonly labels?: Lazy<Versions<string>> | undefined;
  };
  /** Git's merge of the three, for a caller that has it already. Otherwise it is made as `git merge` would. */
  readonly textMerge?: TextMerge | undefined;
}

/**
 * Merges one file. Whatever the three versions hold, there is a result: at worst git's own, with `skipped` saying why.
 * It throws only for an unknown `language`, or when git cannot be run.
 */
export async function merge(options: MergeOptions): Promise<MergeResult> {
  const { path, config = DEFAULT_CONFIG } = options;
  const contents = eachVersion((version) => asBuffer(options[version]));
  const {
    size = DEFAULT_MARKERS.size,
    labels = DEFAULT_MARKERS.labels,
    style = DEFAULT_MARKERS.style,
  } = options.markers ?? {};
  const git = options.textMerge ?? mergeContents(contents, { size, labels, style });
  const asGit: MergeResult = {
    status: git.conflicts > 0 ? "conflict" : "clean",
    ...git,
    findings: [],
    resolutions: [],
    refusals: [],
    suggestions: [],
  };
  const skip = (cause: Skip["cause"], reason: string, language?: Language): MergeResult => ({
    ...asGit,
    ...(language && { language: language.id }),
    skipped: { cause, reason },
  });

  const start = FileForm.of(mapVersions(contents, (content) => content.subarray(0, DETECTION_BYTES)));
  const sample = start?.texts;
  const language = languageFor(options, sample?.ours || sample?.theirs || "");
  if (VERSIONS.some((version) => sample?.[version].startsWith(LFS_POINTER)))
    return skip("binary", "it is a Git LFS pointer");
  if (!language)
    return sample ? skip("unsupported", "its language is not one that offside reads") : skip("binary", "it is binary");

  try {
    const budget = new Budget(config.limits);
    const largest = Math.max(...VERSIONS.map((version) => contents[version].length));
    if (start) budget.checkSize(largest);
    const form =
      largest <= DETECTION_BYTES ? start : largest <= config.limits.maxFileBytes ? FileForm.of(contents) : undefined;
    if (!form) return skip("binary", "it is binary");
    const markers = (): ReturnType<MergeSettings["markers"]> => ({
      size,
      style: valueOf(style),
      labels: mapVersions(valueOf(labels), (label) => form.label(label)),
    });
    const texts = new MergeTexts(form.texts, language);
    if (git.conflicts === 0 && watched(budget, () => isOneSided(texts, form.read(git.content))))
      return { ...asGit, language: language.id };
    // Most clean merges end above, and setting up the code below would be a good part of their time.
    const { mergeParsed } = await import("./parsed");
    const settings = {
      path,
      levels: levelsFor(config, path),
      kinds: config.kinds ?? {},
      mayResolve: config.trust !== "flag",
      markerSize: size,
      markers,
    };
    const { text, suggested, ...outcome } = await mergeParsed(texts, form, git, settings, budget);
    return {
      ...asGit,
      ...outcome,
      language: language.id,
      content: text === undefined ? git.content : form.write(text),
      ...(suggested && { suggested: { content: form.write(suggested.text), conflicts: suggested.conflicts } }),
    };
  } catch (error) {
    return skip(error instanceof LimitError ? "limit" : "failure", messageOf(error), language);
  }
}
