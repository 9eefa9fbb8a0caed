// A forge shows a finding in the pull request's own version of a file, which may have other lines and another name.
import { diffLines } from "../text/lines";
import { splitLines } from "../text/source";
import type { LineRange } from "../verify/finding";
import type { GuardFinding } from "./result";

/** The lines that `head` adds to `base` or edits, cut to `lines` if they meet those, else the nearest such line. */
function nearestChange(base: string, head: string, lines: LineRange): LineRange | undefined {
  const changes = diffLines(splitLines(head), splitLines(base)).filter(({ from, to }) => to > from);
  const candidates = changes.map(({ from, to }) => {
    const within = (line: number): number => Math.min(Math.max(line, from + 1), to);
    return { line: within(lines.line), endLine: within(lines.endLine) };
  });
  const distance = ({ line, endLine }: LineRange): number => Math.max(0, line - lines.endLine, lines.line - endLine);
  return candidates.sort((a, b) => distance(a) - distance(b))[0];
}

export function placeInHead(
  path: string,
  lines: LineRange,
  texts: { readonly base: string; readonly head: string },
): Pick<GuardFinding, "head" | "headChange"> {
  const headChange = nearestChange(texts.base, texts.head, lines);
  return { head: { path, ...lines }, ...(headChange && { headChange }) };
}

/** The line of `other` that stands where a line of `text` does. Lines count from 1. */
export function lineIn(other: string, text: string, line: number): number {
  const otherLines = splitLines(other);
  const above = diffLines(splitLines(text), otherLines).findLast(({ from }) => from < line);
  const found = !above ? line : line > above.to ? line - above.to + above.otherTo : above.otherFrom + 1;
  return Math.max(Math.min(found, otherLines.length), 1);
}
