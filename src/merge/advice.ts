// What a profile knows of its files beyond their trees: its doubts, its own suggestion, and the tool that writes them.
import type { Certainties } from "../config/kinds";
import { isConflict } from "../text/segments";
import { verify } from "../verify/verify";
import type { MergeInputs } from "./inputs";
import { isSure } from "./judge/judge";
import type { MergeSettings, Outcome } from "./merge";
import { notesOnConflicts, type Remark } from "./notes";
import type { Draft } from "./prove/prove";
import type { Note } from "./result";

export function profileDoubts(inputs: MergeInputs, { segments, verdict }: Draft, kinds: Certainties): Remark[] {
  const [{ language }, kind] = [inputs.parser, "unseen-context" as const];
  // No setting lets a generated file through that its tool may refuse.
  if (segments.some(isConflict) || (!language.regenerate && isSure(kind, language, kinds))) return [];
  const message = language.doubt?.(verdict.tree, inputs.comparison.trees);
  return message === undefined ? [] : [{ message, kind }];
}

/** A tool can write the file for certain, so nothing is suggested. The last note says how. */
function withCommand(outcome: Outcome, command: string): Outcome {
  const { refusals = [], suggestions = [], suggested, ...rest } = outcome;
  const notes = [
    ...refusals,
    ...(suggested ? suggestions : []).map(({ line, message }): Note => ({ line: line!, message })),
  ];
  const last = notes.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)).pop();
  const advice = `once the manifest is merged, take either side of this file and run \`${command}\``;
  notes.push({ ...last, message: last ? `${last.message}; ${advice}` : advice });
  return { ...rest, refusals: notes };
}

function withSuggestion(inputs: MergeInputs, outcome: Outcome, gitText: string, settings: MergeSettings): Outcome {
  const { language } = inputs.parser;
  const text = settings.mayResolve ? language.suggest?.(inputs.comparison.trees) : undefined;
  if (text === undefined || verify(inputs, text, settings.levels, true).errors.length > 0) return outcome;
  const remark = {
    kind: "refiled-entry",
    message: "one side cut a release, so the other's new entries go with the unreleased changes",
  } as const;
  if (isSure(remark.kind, language, settings.kinds)) {
    const status = outcome.status === "flagged" ? "repaired" : "resolved";
    return { status, text, conflicts: 0, findings: outcome.findings ?? [], resolutions: [remark] };
  }
  const suggestions = notesOnConflicts(inputs, outcome.text ?? gitText, settings.markerSize, [remark]);
  return { ...outcome, refusals: [], suggestions, suggested: { text, conflicts: 0 } };
}

/** Adds the profile's advice to an outcome that stops the merge. */
export function advised(
  inputs: MergeInputs,
  outcome: Outcome,
  gitText: () => string,
  settings: MergeSettings,
): Outcome {
  if (outcome.status !== "conflict" && outcome.status !== "flagged") return outcome;
  const { regenerate, suggest } = inputs.parser.language;
  if (regenerate) return withCommand(outcome, regenerate);
  return suggest ? withSuggestion(inputs, outcome, gitText(), settings) : outcome;
}
