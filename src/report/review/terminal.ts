import type { Review } from "../../api/review";
import { type Decision, type Outcome, ReviewedFile } from "../../review/decisions";
import type { Entry } from "../../review/record";
import { paint, type Run } from "../diff/ink";
import { STYLE } from "../diff/styles";
import { printable } from "../printable";
import { type Pane, type PaneLine, panesOf } from "./panes";
import { factsOf, nextSteps, notesOf, OUTCOME_WORDS, startsStep, stepTitle } from "./wording";

const OUTCOME_STYLES: Record<Outcome, string> = {
  resolved: "1;32",
  repaired: "1;32",
  suggested: "1;33",
  flagged: "1;31",
  left: "1;31",
};
const LONGEST_RUN = 400;

function lineText(runs: readonly Run[], color: boolean): string {
  const safe = runs.map((run) => ({ ...run, text: printable(run.text) }));
  return `${paint(safe, color).trimEnd()}\n`;
}

function codeRuns({ words, state, number }: PaneLine, age: Pane["age"]): Run[] {
  const style = state === "changed" ? STYLE[age] : state === "same" ? undefined : STYLE.faint;
  const sign = state === "changed" ? { old: "-", new: "+" }[age] : state === "gap" ? "⋯" : " ";
  return [
    { text: `${String(number ?? "").padStart(7)} `, style: STYLE.faint },
    { text: `${sign} `, style },
    ...words.map(({ text, isChanged }) => ({
      // A minified line must not fill the screen.
      text: text.length > LONGEST_RUN ? `${text.slice(0, LONGEST_RUN / 2)} … ${text.slice(-LONGEST_RUN / 2)}` : text,
      style: isChanged ? `7;${style}` : style,
    })),
  ];
}

export function decisionText(entry: Entry, decision: Decision, color: boolean): string {
  const { outcome, line, places } = decision;
  const [first, ...more] = notesOf(decision);
  const lines: Run[][] = [
    [
      { text: `${entry.path}${line ? `:${line}` : ""}: `, style: STYLE.strong },
      { text: OUTCOME_WORDS[outcome], style: OUTCOME_STYLES[outcome] },
      { text: first ? `: ${first}` : "" },
    ],
    ...more.map((note) => [{ text: `  and: ${note}` }]),
  ];
  for (const [at, place] of places.entries()) {
    if (at > 0) lines.push([{ text: `  together with line ${place.line}:`, style: STYLE.strong }]);
    for (const { title, age, lines: code } of panesOf(entry, decision, place)) {
      lines.push([{ text: `  ${title}`, style: STYLE.heading }]);
      for (const one of code) lines.push(codeRuns(one, age));
    }
  }
  return `${lines.map((runs) => lineText(runs, color)).join("")}\n`;
}

export function* reviewText(review: Review, color: boolean): Generator<string> {
  for (const [at, file] of review.files.entries()) {
    const { entry } = file;
    const { decisions } = new ReviewedFile(entry);
    if (startsStep(review, at)) {
      yield `${lineText([{ text: stepTitle(entry), style: "1;33" }], color)}\n`;
    }
    yield lineText(
      [{ text: `━━ ${[entry.path, ...factsOf(file, decisions)].join(" · ")}`, style: STYLE.strong }],
      color,
    );
    for (const decision of decisions) yield decisionText(entry, decision, color);
  }
  for (const [command, effect] of nextSteps(review)) {
    yield lineText([{ text: command.padEnd(30), style: STYLE.strong }, { text: effect }], color);
  }
}
