// The merge driver's second step. It starts inside every merge, so it loads neither yargs nor simple-git.
import { merge } from "../../merge/file";
import { loadConfig } from "../../config/load";
import { languagesByAttribute, mayHaveAttribute } from "../../git/attributes";
import { type TextMerge, valueOf } from "../../git/merge-file";
import { CHECKOUT_COMMANDS } from "../../git/strategy";
import { mergeText, REVIEW_HINT } from "../../report/merge-text";
import { isWorthRecording, keepRecord } from "../../review/keep";
import { callingOperation } from "../../review/operation";
import type { Versions } from "../../versions";
import { tuneForFile } from "../engine";
import { awaitsReview, stopsMerge, trustWhenOn } from "../trust";
import { type Call, tell } from "./call";

/** Verifies or resolves git's merge, and writes a result that differs. Gives whether a person has to look at it. */
export async function improve(
  call: Call,
  contents: Versions<Buffer>,
  git: TextMerge,
  write: (content: Uint8Array) => void,
): Promise<boolean> {
  const { path, caller } = call;
  tuneForFile(git.content.length);
  const stored = loadConfig();
  // Whoever runs `git checkout --merge` wants to see the conflict.
  const isCheckout = CHECKOUT_COMMANDS.includes(caller?.command ?? "");
  const trust = isCheckout ? "flag" : trustWhenOn(stored);
  const config = { ...stored, trust };
  const language = mayHaveAttribute(path, "-language")
    ? languagesByAttribute([path], config.languages).get(path)
    : undefined;
  const result = await merge({ ...contents, path, language, config, textMerge: git, markers: call });

  if (result.content !== git.content) write(result.content);
  tell(mergeText(path, result, { awaitsReview: awaitsReview(result, trust), brief: true }));
  // `git merge-tree` changes no file, so there is nothing to review or undo.
  if (call.isFromGit && !isCheckout && caller?.command !== "merge-tree" && isWorthRecording(result)) {
    const markers = { size: call.size, style: valueOf(call.style), labels: valueOf(call.labels) };
    const merged = { path, markers, versions: contents, git, result };
    if (keepRecord(merged, (directory) => callingOperation(directory, caller))) tell(REVIEW_HINT);
  }
  return stopsMerge(result, trust);
}
