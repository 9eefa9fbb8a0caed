// Cuts a changelog into headings and entries, whether it is Markdown, reStructuredText or plain text.
import { indentationOf, type Source, widthOf } from "../../src/text/source";
import type { Line } from "../common/lines/reader";
import { isPlainReleaseTitle, isReleaseTitle } from "./titles";

/** Releases are never nested, whatever the level of their headings. */
const DEPTH = { release: 0, label: 9, text: 10 };
const UNDERLINES = "=-~^+*";

const HASHES = /^(#{1,6})[ \t]+(\S.*)/;
const RULE = /^([=~^+*-])\1{2,}\s*$/;
const BULLET = /^\s*(?:[-*+•]\s|#\d+\b)/;
const FENCE = /^\s*(`{3,}|~{3,}(?=\w))/;
const LINK = /^(?:\[[^\]]+\]:|\.\. _[^:]+: )/;
/** It stands above a heading, and goes where that goes. */
const ANCHOR = /^(?:\.\. _[^:]+:|<a (?:name|id)=[^>]*>(?:<\/a>)?)\s*$/;
/** A heading in all but markup, such as `Bug fixes:`. */
const LABEL = /^(?:\*\*[\w :]+\*\*:?|\w[\w ]{0,30}:)\s*$/;

const isBlank = (line = ""): boolean => /^[ \t-\r]*$/.test(line);

interface Heading {
  readonly title: string;
  readonly level: number;
  /** The line after it. */
  readonly end: number;
}

function headingAt(lines: readonly string[], at: number): Heading | undefined {
  while (ANCHOR.test(lines[at] ?? ""))
    do at++;
    while (at < lines.length && isBlank(lines[at]));
  const [, hashes, title] = HASHES.exec(lines[at] ?? "") ?? [];
  if (hashes) return { title: title!, level: hashes.length, end: at + 1 };
  if (RULE.test(lines[at] ?? "") && lines[at + 2]?.trim() === lines[at]!.trim()) at++;
  const underline = RULE.exec(lines[at + 1] ?? "")?.[1];
  if (!underline || !/^\S/.test(lines[at]!) || BULLET.test(lines[at]!) || RULE.test(lines[at]!)) return undefined;
  return { title: lines[at]!, level: UNDERLINES.indexOf(underline) + 1, end: at + 2 };
}

/** The words of a heading's token, without its markup. */
export function titleIn(text: string): string {
  return (headingAt(text.split("\n"), 0)?.title ?? text).trim();
}

/** The line after an entry or a paragraph. It takes in fenced code, and an entry also what is indented below it. */
function endOfText(lines: readonly string[], first: number): number {
  const margin = BULLET.test(lines[first]!) ? indentationOf(lines[first]!).length : Infinity;
  let [end, fence] = [first + 1, FENCE.exec(lines[first]!)?.[1]];
  for (let at = end; at < lines.length; at++) {
    const line = lines[at]!;
    if (isBlank(line)) continue;
    const isApart = at > end && indentationOf(line).length <= margin;
    if (!fence && (isApart || BULLET.test(line) || LINK.test(line) || headingAt(lines, at))) break;
    fence = fence ? (line.trimStart().startsWith(fence) ? undefined : fence) : FENCE.exec(line)?.[1];
    end = at + 1;
  }
  return end;
}

export function scan(source: Source): { lines: Line[] } {
  const { lines } = source;
  const isMarkedUp = lines.some((_, at) => isReleaseTitle(headingAt(lines, at)?.title));
  const lastText = lines.findLastIndex((line) => !isBlank(line) && !LINK.test(line) && !line.startsWith("<!--"));
  let releaseLevel = Infinity;

  function readAt(at: number): { kind: string; depth: number; end: number } {
    const [line, end] = [lines[at]!, at + 1];
    const heading = headingAt(lines, at);
    if (heading && isReleaseTitle(heading.title)) {
      releaseLevel = heading.level;
      return { kind: "release", depth: DEPTH.release, end: heading.end };
    }
    if (heading) return { kind: "heading", depth: heading.level > releaseLevel ? heading.level : 0, end: heading.end };
    if (!isMarkedUp && isBlank(lines[at - 1]) && isPlainReleaseTitle(line)) {
      releaseLevel = 0;
      return { kind: "release", depth: DEPTH.release, end };
    }
    if (LINK.test(line)) return { kind: "link", depth: at > lastText ? DEPTH.release : DEPTH.text, end };
    if (LABEL.test(line) && BULLET.test(lines[isBlank(lines[end]) ? end + 1 : end] ?? ""))
      return { kind: "heading", depth: DEPTH.label, end };
    // One space more or less before a bullet does not nest it.
    const depth = DEPTH.text + Math.floor(widthOf(indentationOf(line)) / 2);
    return { kind: BULLET.test(line) ? "entry" : "text", depth, end: endOfText(lines, at) };
  }

  const found: Line[] = [];
  for (let at = 0; at < lines.length;) {
    if (isBlank(lines[at])) {
      at++;
      continue;
    }
    const { kind, depth, end } = readAt(at);
    const start = source.lineStart(at) + indentationOf(lines[at]!).length;
    const last = source.lineStart(end - 1) + lines[end - 1]!.replace(/\r?\n$/, "").length;
    found.push({ kind, depth, start, end: last, role: "string" });
    at = end;
  }
  return { lines: found };
}
