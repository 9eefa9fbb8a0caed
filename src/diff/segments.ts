import type { SyntaxNode } from "../syntax/node";
import type { Source, Span } from "../text/source";
import type { Tree } from "../syntax/tree";
import type { Mark } from "./alignment";
import { firstPassing } from "./order";

/** What syntax colour a token takes. */
export type Tone = "comment" | "string" | "keyword" | "literal" | "type" | "name";

/** A stretch of one line that looks the same throughout. */
export interface Segment {
  readonly text: string;
  readonly tone?: Tone | undefined;
  readonly mark?: Mark["kind"] | undefined;
}

/** Grammars agree closely enough on these words that no language has to describe its colours. */
function toneOf(token: SyntaxNode): Tone | undefined {
  if (token.isComment) return "comment";
  if (!token.named) return token.kind !== "hidden" && /^[#@]?[a-z_]{2,}$/i.test(token.kind) ? "keyword" : undefined;
  if (token.field === "key" || (token.parent?.field === "key" && token.parent.size === 1)) return "name";
  if (/^\d[\w.]*$/.test(token.text) || /^(true|false|null|nil|none|undefined|boolean)/.test(token.kind))
    return "literal";
  if (token.role !== "code") return "string";
  if (/keyword|modifier/.test(token.kind)) return "keyword";
  if (/type|constructor/.test(token.kind)) return "type";
  return token.field === "name" && /definition|declaration|signature|item/.test(token.parent!.kind)
    ? "name"
    : undefined;
}

/** Whether part of a line stays where it is, so that what moved in it has to be picked out. */
export function holdsUnmarkedCode(segments: readonly Segment[]): boolean {
  return segments.some(({ text, mark }) => !mark && /\S/.test(text));
}

/** Whether so little of a line was kept, a bracket or a comma, that picking out the rest would only add noise. */
export function isAllButReplaced(segments: readonly Segment[]): boolean {
  const textOf = (isChanged: boolean): string =>
    segments.flatMap(({ text, mark }) => ((mark === "changed") === isChanged ? text.replace(/\s+/g, "") : [])).join("");
  const [changed, kept] = [textOf(true), textOf(false)];
  return (
    !/[\p{L}\p{N}]/u.test(kept) && changed.length > 4 * kept.length && segments.filter(({ mark }) => mark).length > 2
  );
}

/** The spans, of some that are in order and apart, that reach into `range`. */
export function spansIn<T extends Span>(spans: readonly T[], range: Span): T[] {
  return spans.slice(
    firstPassing(spans, (span) => span.end > range.start),
    firstPassing(spans, (span) => span.start >= range.end),
  );
}

/** Cuts the lines of one version into segments. */
export class Painter {
  private tokens?: readonly SyntaxNode[];

  constructor(
    private readonly source: Source,
    private readonly tree: Tree | undefined,
    private readonly marks: readonly Mark[],
  ) {}

  /** Without the line end, save a carriage return that is itself a change on a line that is otherwise kept. */
  segments(line: number): Segment[] {
    const { text } = this.source;
    const start = this.source.lineStart(line);
    const range = { start, end: start + this.source.lines[line]!.replace(/\r?\n$/, "").length };
    const last = spansIn(this.marks, { start: range.end, end: range.end + 1 })[0];
    if (text[range.end] === "\r" && last?.start === range.end && this.isPartlyKept(range)) range.end++;
    const marks = this.joined(spansIn(this.marks, range));
    const tokens = spansIn((this.tokens ??= this.tree?.root.tokens() ?? []), range);
    const segments: { -readonly [Key in keyof Segment]: Segment[Key] }[] = [];
    for (let at = start, m = 0, t = 0; at < range.end;) {
      if (marks[m] && marks[m]!.end <= at) m++;
      if (tokens[t] && tokens[t]!.end <= at) t++;
      const edge = (span: Span | undefined): number => (!span ? Infinity : span.start > at ? span.start : span.end);
      const end = Math.min(edge(marks[m]), edge(tokens[t]), range.end);
      const tone = tokens[t] && tokens[t]!.start <= at ? toneOf(tokens[t]!) : undefined;
      const mark = marks[m] && marks[m]!.start <= at ? marks[m]!.kind : undefined;
      const previous = segments.at(-1);
      if (previous && previous.tone === tone && previous.mark === mark) previous.text += text.slice(at, end);
      else segments.push({ text: text.slice(at, end), tone, mark });
      at = end;
    }
    return segments;
  }

  private isPartlyKept(range: Span): boolean {
    const covered = spansIn(this.marks, range).reduce((sum, mark) => sum + mark.end - mark.start, 0);
    return covered < range.end - range.start;
  }

  /** Highlights that only spaces keep apart read better as one. */
  private joined(marks: readonly Mark[]): Mark[] {
    const joined: Mark[] = [];
    for (const mark of marks) {
      const last = joined.at(-1);
      if (last?.kind !== mark.kind || /\S/.test(this.source.text.slice(last.end, mark.start))) joined.push(mark);
      else joined[joined.length - 1] = { ...last, end: mark.end };
    }
    return joined;
  }
}
