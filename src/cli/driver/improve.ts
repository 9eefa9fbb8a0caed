// The merge driver's second step. It starts inside every merge, so it loads neither yargs nor simple-git.
import { merge } from "../../merge/file";
import { loadConfig } from "../../config/load";
import { readStart, replaceFile } from "../../files";
import { languagesByAttribute, mayHaveLanguageAttribute } from "../../git/attributes";
import { configuredConflictStyle, type TextMerge } from "../../git/merge-file";
import { mergeText } from "../../report/merge-text";
import { mapVersions } from "../../versions";
import { awaitsReview, stopsMerge, trustWhenOn } from "../trust";
import { type Call, tell } from "./call";

/**
 * Verifies or resolves git's merge, which is in the `%A` file; `ours` is a descriptor of what that file held before.
 * There is no `textMerge` of a file that is binary to git. Gives whether a person has to look at the result.
 */
export async function improve(
  { path, size, labels, files }: Call,
  ours: number,
  textMerge: TextMerge | undefined,
): Promise<boolean> {
  const stored = loadConfig();
  const trust = trustWhenOn(stored);
  const config = { ...stored, trust };
  // One byte past the limit shows that a file is too large.
  const contents = mapVersions(files, (file, version) =>
    readStart(file, config.limits.maxFileBytes + 1, version === "ours" ? ours : undefined),
  );
  const git = textMerge ?? { content: contents.ours, conflicts: 1 };
  const language = mayHaveLanguageAttribute(path)
    ? languagesByAttribute([path], config.languages).get(path)
    : undefined;
  const result = await merge({
    ...contents,
    path,
    language,
    config,
    textMerge: git,
    markers: { size, labels, style: configuredConflictStyle },
  });

  if (result.content !== git.content) replaceFile(files.ours, result.content);
  tell(mergeText(path, result, { awaitsReview: awaitsReview(result, trust), tellEverySkip: !textMerge }));
  return stopsMerge(result, trust);
}
