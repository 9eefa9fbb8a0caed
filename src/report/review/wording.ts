// What the terminal and the page both say about a review.
import type { Review, Reviewed } from "../../api/review";
import type { Decision, Outcome } from "../../review/decisions";
import { type Entry, stepOf } from "../../review/record";
import type { State } from "../../review/state";
import { counted } from "../../text/counted";
import { groupBy } from "../../text/sequence";

export const OUTCOME_WORDS: Record<Outcome, string> = {
  resolved: "resolved",
  repaired: "repaired",
  suggested: "suggested",
  flagged: "stopped",
  left: "left in conflict",
};

const STATE_WORDS: Record<State, string> = {
  current: "",
  taken: "suggestions taken",
  undone: "undone",
  edited: "edited since",
  committed: "committed in",
  abandoned: "given up",
};

/** Such as "merge of topic". The steps of a rebase each have their own. */
export function stepTitle({ operation: { command }, markers, time }: Entry): string {
  const subject = markers.labels[command === "revert" ? "base" : "theirs"];
  const what =
    command === "stash"
      ? "stash put back"
      : ["base", "theirs"].includes(subject)
        ? command
        : `${command} of ${subject}`;
  const local = new Date(time - new Date(time).getTimezoneOffset() * 60_000).toISOString();
  return `${what} · ${local.slice(0, 10)} ${local.slice(11, 16)}`;
}

export function startsStep({ files }: Review, at: number): boolean {
  return at === 0 || stepOf(files[at]!.entry) !== stepOf(files[at - 1]!.entry);
}

export function factsOf({ state, commit }: Reviewed, decisions: readonly Decision[]): string[] {
  const counts = [...groupBy(decisions, ({ outcome }) => outcome)].map(
    ([outcome, all]) => `${all.length} ${OUTCOME_WORDS[outcome]}`,
  );
  return [...counts, `${STATE_WORDS[state]} ${commit ?? ""}`.trim()].filter(Boolean);
}

export function notesOf({ notes }: Decision): string[] {
  return [...new Set(notes.map(({ message, kind }) => (kind ? `${message} [${kind}]` : message)))];
}

export function nothingText({ stopped }: Review, forPaths: boolean): string {
  const where = forPaths ? " in those files" : "";
  return stopped
    ? `offside has decided nothing${where} in this ${stopped}.`
    : `offside has no decision${where} on record.`;
}

/** What can be done now, each with its command. */
export function nextSteps({ files }: Review): [command: string, effect: string][] {
  const open = files.filter(({ state }) => state === "current").map(({ entry }) => entry);
  const suggestions = open.reduce((sum, { result }) => sum + result.suggestions.length, 0);
  const changed = open.some(({ result, git }) => Buffer.compare(result.content, git.content) !== 0);
  const decided = open.some(({ result }) => result.resolutions.length > 0);
  const steps: [boolean, string, string][] = [
    [suggestions > 0, "offside solve --suggested", `takes ${counted(suggestions, "suggestion")}`],
    [suggestions > 0 || decided, "offside review --interactive", "lets you decide one by one"],
    [changed, "offside undo PATH", "gives a file git's own result again"],
  ];
  return steps.filter(([applies]) => applies).map(([, command, effect]) => [command, effect]);
}
