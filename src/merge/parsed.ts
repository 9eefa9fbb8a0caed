// The merge of a file that has to be parsed: which way it takes, by what git made of it.
import { mergeContents, type TextMerge } from "../git/merge-file";
import type { Budget } from "../limits";
import { asBuffer } from "../syntax/encoding";
import { loadParser } from "../syntax/parser";
import { findConflicts } from "../text/markers";
import { mapVersions } from "../versions";
import { watched } from "../watchdog";
import { advised } from "./advice";
import { inBrief } from "./excerpt";
import type { FileForm } from "./file-form";
import { MergeInputs } from "./inputs";
import { type MergeSettings, type Outcome, resolveConflicts, reviewCleanMerge } from "./merge";
import type { MergeTexts } from "./texts";

/** How a conflict opens in a base that git made of several ancestors. */
const UNSETTLED_BASE = /^<{3,} Temporary merge branch /m;

export async function mergeParsed(
  texts: MergeTexts,
  form: FileForm,
  git: TextMerge,
  settings: MergeSettings,
  budget: Budget,
): Promise<Outcome> {
  const inputs = new MergeInputs(texts, await loadParser(texts.language), budget);
  return watched(budget, () =>
    advised(inputs, decide(inputs, form, git, settings), () => form.read(git.content), settings),
  );
}

function decide(inputs: MergeInputs, form: FileForm, git: TextMerge, settings: MergeSettings): Outcome {
  if (git.conflicts === 0) return inBrief(reviewCleanMerge, inputs, form.read(git.content), settings);
  if (!settings.mayResolve) return { status: "conflict" };
  // Both sides have settled that conflict, and a tree merge would take each one's choice for a deletion of the other's.
  if (UNSETTLED_BASE.test(form.texts.base)) {
    const message = "the common ancestors conflict with each other, so there is no one base to compare with";
    const conflicts = findConflicts(form.read(git.content), settings.markerSize);
    return { status: "conflict", refusals: conflicts.map(({ line }) => ({ line: line + 1, message })) };
  }
  if (!form.hidesText) return inBrief(resolveConflicts, inputs, form.read(git.content), settings);

  const plain = mergeContents(mapVersions(form.texts, asBuffer), settings.markers());
  const text = asBuffer(plain.content).toString();
  if (plain.conflicts > 0) return { text, conflicts: plain.conflicts, ...resolveConflicts(inputs, text, settings) };
  const outcome = { text, ...reviewCleanMerge(inputs, text, settings) };
  if (outcome.status === "flagged") return outcome;
  const resolutions = [
    { message: "merged the text apart from its encoding and line ends", kind: "reformat" as const },
    ...(outcome.resolutions ?? []),
  ];
  return { ...outcome, status: "resolved", conflicts: 0, resolutions };
}
