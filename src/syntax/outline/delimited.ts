import type { Budget } from "../../limits";
import { indentationOf, widthOf } from "../../text/source";
import { type Delimited, endOfMarker } from "./syntax";

export interface Extent {
  readonly rule: Delimited;
  readonly end: number;
  readonly closed: boolean;
}

function lineEnd(text: string, at: number): number {
  const end = text.indexOf("\n", at);
  return end < 0 ? text.length : end;
}

function endOfIndented(text: string, at: number): number {
  let end = lineEnd(text, at);
  const margin = widthOf(indentationOf(text.slice(text.lastIndexOf("\n", at) + 1, end)));
  for (let start = end + 1; start < text.length;) {
    const line = text.slice(start, lineEnd(text, start));
    if (line.trim() !== "") {
      if (widthOf(indentationOf(line)) <= margin) break;
      end = start + line.length;
    }
    start += line.length + 1;
  }
  return end;
}

/** Finds the ends of comments and strings. */
export class DelimitedScanner {
  constructor(
    private readonly text: string,
    private readonly rules: readonly Delimited[],
    private readonly budget: Budget,
  ) {}

  /** The first rule that opens at `start`, and how far it reaches. */
  scan(start: number, depth = 0): Extent | undefined {
    const { text } = this;
    for (const rule of this.rules) {
      const inside = endOfMarker(rule.open, text, start);
      if (inside <= start) continue;
      if (rule.close !== undefined) return this.toClose(rule, inside, depth);
      return { rule, end: rule.indented ? endOfIndented(text, start) : lineEnd(text, start), closed: true };
    }
    return undefined;
  }

  private toClose(rule: Delimited, at: number, depth: number): Extent {
    const { text } = this;
    let open = 1;
    while (at < text.length && (rule.multiline || text[at] !== "\n")) {
      let end: number;
      if ((end = endOfMarker(rule.embeds, text, at)) >= 0) at = this.afterCode(end, depth + 1);
      else if ((end = endOfMarker(rule.escape, text, at)) >= 0) at = end + (text.startsWith("\r\n", end) ? 2 : 1);
      else if ((end = endOfMarker(rule.close, text, at)) >= 0) {
        if (--open === 0) return { rule, end, closed: true };
        at = end;
      } else if (rule.nests && (end = endOfMarker(rule.open, text, at)) > at) [at, open] = [end, open + 1];
      else at++;
    }
    // A rule whose `close` matches at the very end, such as a blank line or the end of the text, is closed there.
    at = Math.min(at, text.length);
    return { rule, end: at, closed: endOfMarker(rule.close, text, at) >= 0 };
  }

  private afterCode(at: number, depth: number): number {
    this.budget.checkDepth(depth);
    const { text } = this;
    for (let open = 1; open > 0 && at < text.length;) {
      if (text[at] === "{") open++;
      else if (text[at] === "}") open--;
      at = this.scan(at, depth)?.end ?? at + 1;
    }
    return at;
  }
}
