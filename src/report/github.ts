import type { GuardResult } from "../guard/result";
import type { Annotation } from "./annotations";
import { guardCounts, guardText } from "./guard-text";

const MESSAGE_CHARACTERS = 4000;
/** GitHub drops a summary of more than 1 MiB, and a character takes up to four bytes. */
const SUMMARY_CHARACTERS = 250_000;

function cut(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length).join("")}…` : text;
}

const escapeData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const escapeProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** Workflow commands. The user's text stands only inside them, where it cannot pass for a command of its own. */
export function githubAnnotations(annotations: readonly Annotation[], result: GuardResult): string {
  const commands = annotations.map(({ level, path, line, endLine, rule, details }) => {
    const place = `file=${escapeProperty(path)},line=${line},endLine=${endLine}`;
    const message = escapeData(cut(details, MESSAGE_CHARACTERS));
    return `::${level} ${place},title=${escapeProperty(`offside: ${rule}`)}::${message}\n`;
  });
  return `${commands.join("")}offside: ${guardCounts(result)}.\n`;
}

/** Markdown for the job summary. The user's text stands in a fence that is longer than any within it. */
export function githubSummary(result: GuardResult): string {
  const report = cut(guardText(result), SUMMARY_CHARACTERS).trimEnd();
  const longest = (report.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `### offside: ${guardCounts(result)}\n\n${fence}text\n${report}\n${fence}\n`;
}
