import type { Candidate, CheckFinding } from "../api/check";
import type { CheckedFile } from "../api/check-paths";
import type { LineRange } from "../verify/finding";
import { counted } from "../text/counted";
import { findingText } from "./finding-text";
import { printable } from "./printable";

const MOST_LINES = 8;

const rangeText = ({ line, endLine }: LineRange): string =>
  line === endLine ? `line ${line}` : `lines ${line}-${endLine}`;

const asText = (lines: readonly string[]): string => lines.map((line) => `${printable(line)}\n`).join("");

function candidateLines(candidate: Candidate, index: number, gutter: number): string[] {
  const { line, lines } = candidate;
  const code = lines
    .slice(0, MOST_LINES)
    .map((text, at) => `    ${String(line + at).padStart(gutter)} | ${text.slice(0, 160)}`);
  const more = lines.length > MOST_LINES ? [`    … and ${counted(lines.length - MOST_LINES, "more line")}`] : [];
  return [`  ${index === 0 ? "either" : "or"} re-indent ${rangeText(candidate)}:`, ...code, ...more];
}

function withCandidates(finding: CheckFinding): string {
  const { candidates, excerpt } = finding;
  if (!candidates) return findingText(finding);
  const gutter = String(excerpt.line + excerpt.lines.length).length;
  const choices = candidates.flatMap((candidate, index) => candidateLines(candidate, index, gutter));
  return findingText(finding) + asText(["  not fixed, as more than one reading is well-formed", ...choices]);
}

/** What was fixed in a file and what is still wrong with it. */
export function checkedFileText({ path, fixes, findings }: CheckedFile): string {
  const fixed = fixes.map((fix) => `${path}:${fix.line}: fixed: re-indented ${rangeText(fix)} (${fix.message})`);
  return asText(fixed) + findings.map((finding) => `${withCandidates(finding)}\n`).join("");
}

export function skippedText({ path, skipped, findings }: CheckedFile): string {
  if (!skipped) return "";
  return asText([`offside: ${path}: not ${findings.length > 0 ? "fully fixed" : "checked"}: ${skipped.reason}`]);
}

export function checkSummary(checked: number, findings: readonly CheckFinding[], fixes: number): string {
  const errors = findings.filter(({ severity }) => severity === "error").length;
  const counts = [
    [errors, counted(errors, "error")],
    [findings.length - errors, counted(findings.length - errors, "warning")],
    [fixes, `${fixes} fixed`],
  ] as const;
  const told = counts.flatMap(([count, text]) => (count > 0 ? text : []));
  return `Checked ${counted(checked, "file")}: ${told.join(", ") || "no findings"}.\n`;
}
