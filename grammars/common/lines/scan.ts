import type { Role } from "../../../src/syntax/node";
import { isSpace, type Span } from "../../../src/text/source";
import type { Line, Scan } from "./reader";

export interface LineKind {
  readonly kind: string;
  /** Sticky. It is tried at the next character that is not white space, and may span lines. */
  readonly pattern: RegExp;
  readonly role?: Role;
  /** A line that `opens` owns all up to the one that `closes`. A `header` owns all up to the next header. */
  readonly nesting?: "opens" | "closes" | "header";
}

export interface LineSyntax {
  /** The first that fits counts. What none fits is a `line`, up to its end. */
  readonly kinds: readonly LineKind[];
  /** Whether a line owns the lines below it that are indented further. */
  readonly isIndented?: boolean;
}

export const comment = (pattern: RegExp): LineKind => ({ kind: "comment", role: "comment", pattern });

const OTHER: LineKind = { kind: "line", pattern: /[^\r\n]+/y, role: "string" };

function kindAt(text: string, start: number, kinds: readonly LineKind[]): LineKind & Span {
  const found = kinds.find(({ pattern }) => {
    pattern.lastIndex = start;
    return pattern.test(text) && pattern.lastIndex > start;
  })!;
  return { ...found, start, end: found.pattern.lastIndex };
}

/** Cuts a text into lines by their patterns. Brackets that do not pair up are errors. */
export function scanner({ kinds, isIndented }: LineSyntax): Scan {
  const all = [...kinds, OTHER];
  return (source) => {
    const { text } = source;
    const [lines, open, errors]: [Line[], Span[], Span[]] = [[], [], []];
    for (let at = 0; at < text.length;) {
      if (isSpace(text.charCodeAt(at))) {
        at++;
        continue;
      }
      const { kind, role, nesting, start, end } = kindAt(text, at, all);
      const closes = nesting === "closes" && open.pop() !== undefined;
      if (nesting === "closes" && !closes) errors.push({ start, end });
      const column = (): number => (source.startsLine(start) ? source.columnAt(start) : (lines.at(-1)?.depth ?? 0));
      const depth = nesting === "header" ? -1 : isIndented ? column() : open.length;
      lines.push({ kind, role, start, end, depth, closes });
      if (nesting === "opens") open.push({ start, end });
      at = end;
    }
    return { lines, errors: [...errors, ...open] };
  };
}

/** For formats of `statement;` and `head { … }` with the comments of C. `inner` matches what may hold a `;{}`. */
export function bracedKinds(inner: RegExp): LineKind[] {
  const piece = String.raw`"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|${inner.source}|(?!//|/\*)[^;{}\s]`;
  // The look-ahead keeps a match from being tried again in other ways.
  const body = String.raw`(?=((?:\s*(?:${piece}))*))\1`;
  return [
    comment(/\/\/.*|\/\*[^]*?(?:\*\/|$)/y),
    { kind: "closer", pattern: /\};?/y, nesting: "closes" },
    { kind: "group", pattern: new RegExp(String.raw`${body}\s*\{`, "y"), nesting: "opens" },
    { kind: "statement", pattern: new RegExp(String.raw`${body}(?:\s*;)?`, "y") },
  ];
}
