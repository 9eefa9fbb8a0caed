import type { Finding } from "../verify/finding";
import { printable } from "./printable";

const EXCERPT_WIDTH = 160;

/** A finding for a terminal: where and what, the code, and what each side did. Ends with a line feed. */
export function findingText(finding: Finding): string {
  const { path, line, endLine, severity, message, rule, excerpt, related, causes } = finding;
  const gutter = String(excerpt.line + excerpt.lines.length).length;
  const code = excerpt.lines.map((text, index) => {
    const number = excerpt.line + index;
    const shown = text.length > EXCERPT_WIDTH ? `${text.slice(0, EXCERPT_WIDTH)}…` : text;
    return `  ${number >= line && number <= endLine ? ">" : " "} ${String(number).padStart(gutter)} | ${shown}`.trimEnd();
  });
  const lines = [
    `${path}:${line}: ${severity}: ${message} [${rule}]`,
    ...code,
    ...(related ? [`  see also line ${related.line}`] : []),
    ...(causes?.length ? [`  ${causes.join(", ")}; ${message}`] : []),
  ];
  return `${lines.map(printable).join("\n")}\n`;
}
