// A template is no YAML until it has been run, so it is read by its indentation, with the control lines in between.
import { indentationOf, type Source, type Span } from "../../src/text/source";
import type { Line } from "../common/lines/reader";

const ACTION = /^\{\{-?\s*(\w*)/;
const OPENERS = ["if", "range", "with", "define", "block"];
const BLOCK_SCALAR = /(?:^-|:) +[|>][+\d-]*\s*$/;

/** The line after the one at `first`, and after the rest of an action or a block scalar that begins there. */
function endOfLine(lines: readonly string[], first: number): number {
  const line = lines[first]!;
  if (line.lastIndexOf("{{") > line.lastIndexOf("}}")) {
    let last = first + 1;
    while (last < lines.length && !lines[last]!.includes("}}")) last++;
    return Math.min(last + 1, lines.length);
  }
  const margin = BLOCK_SCALAR.test(line) ? /^[ -]*/.exec(line)![0].length : Infinity;
  let end = first + 1;
  for (let at = end; at < lines.length && margin < Infinity; at++) {
    if (!/\S/.test(lines[at]!)) continue;
    if (indentationOf(lines[at]!).length <= margin) break;
    end = at + 1;
  }
  return end;
}

/** An item of a list may stand in the column of its key, and still belongs to it. */
function lineOf(text: string, margin: number): Pick<Line, "kind" | "depth" | "role"> {
  if (text.startsWith("#")) return { kind: "comment", role: "comment", depth: 0 };
  if (ACTION.test(text)) return { kind: "action", depth: NaN };
  const isItem = /^-(?:\s|$)/.test(text);
  return { kind: isItem ? "item" : "pair", depth: margin + (isItem ? 0.5 : 0), role: "text" };
}

/** An action stands with the lines that it writes or governs, however it is indented itself. */
function placeActions(lines: Line[], source: Source): Span[] {
  const [open, errors]: [Line[], Span[]] = [[], []];
  const below: number[] = [];
  for (let at = lines.length - 1, depth = 0; at >= 0; below[at--] = depth) {
    const { kind, start, end } = lines[at]!;
    const indent = kind === "action" ? /indent (\d+)/.exec(source.text.slice(start, end))?.[1] : undefined;
    if (indent !== undefined) depth = Number(indent);
    else if (kind === "item" || kind === "pair") depth = lines[at]!.depth;
  }
  lines.forEach((line, at) => {
    if (line.kind !== "action") return;
    const text = source.text.slice(line.start, line.end);
    const verb = ACTION.exec(text)![1]!;
    const continues = verb === "else" || verb === "end";
    if (continues && open.length === 0) errors.push(line);
    lines[at] = { ...line, depth: (continues ? open.at(-1)?.depth : undefined) ?? below[at]! };
    if (verb === "end") open.pop();
    else if (OPENERS.includes(verb) && !/\{\{-?\s*end\b/.test(text)) open.push(lines[at]!);
  });
  return [...errors, ...open];
}

export function scan(source: Source): { lines: Line[]; errors: Span[] } {
  const lines: Line[] = [];
  for (let at = 0, next = 1; at < source.lines.length; at = next++) {
    const margin = indentationOf(source.lines[at]!).length;
    if (/^[ \t-\r]*$/.test(source.lines[at]!)) continue;
    next = endOfLine(source.lines, at);
    const start = source.lineStart(at) + margin;
    const text = source.text.slice(start, source.lineStart(next)).replace(/(?<![ \t-\r])[ \t-\r]+$/, "");
    lines.push({ ...lineOf(text, margin), start, end: start + text.length });
  }
  return { lines, errors: placeActions(lines, source) };
}
