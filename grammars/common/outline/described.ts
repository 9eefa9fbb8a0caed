import type { Language } from "../../../src/language/profile";
import { outlineProfile } from "./profile";

/** A language as users describe it in their configuration. All of it is literal text. */
export interface Description {
  readonly extensions: readonly string[];
  readonly fileNames: readonly string[];
  readonly lineComments: readonly string[];
  readonly blockComments: readonly (readonly [open: string, close: string])[];
  readonly quotes: readonly string[];
  readonly blockOpeners: readonly string[];
  readonly clauses: Readonly<Record<string, readonly string[]>>;
  readonly definitions: readonly string[];
}

const SYMBOL = String.raw`[-+*/%<>=!&|^~?:.@$\\]`;

const anyOf = (texts: readonly string[]): string =>
  texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&")).join("|") || "(?!)";

export function describedLanguage(id: string, description: Description): Language {
  const { extensions, fileNames, lineComments, blockComments, quotes, blockOpeners, clauses, definitions } =
    description;
  const comments = [
    ...blockComments.map(([open, close]) => ({ open, close, multiline: true })),
    ...lineComments.map((open) => ({ open })),
  ];
  const strings = quotes.map((quote) => ({ open: quote, close: quote, escape: "\\", multiline: quote.length > 1 }));
  const longestFirst = (a: { open: string }, b: { open: string }): number => b.open.length - a.open.length;
  const stops = anyOf([...comments, ...strings].map(({ open }) => open));
  return {
    id,
    name: id,
    extensions,
    fileNames,
    ...outlineProfile({
      comments: comments.sort(longestFirst),
      strings: strings.sort(longestFirst),
      operator: new RegExp(`(?:(?!${stops})${SYMBOL})+`, "y"),
      keywords: ["=", ...definitions],
      punctuation: ["."],
      offside: true,
      openers: blockOpeners,
      clauses,
      joinsNext: ["operator", ",", "="].filter((kind) => !blockOpeners.includes(kind)),
      otherIndented: "stray_block",
      needsBody: blockOpeners,
      neverFirst: Object.keys(clauses),
      declarations: [
        {
          pattern: new RegExp(String.raw`^(${anyOf(definitions)}) ("[^"]*"|[\p{L}\p{N}_.-]+)`, "u"),
          noun: "definition",
          unique: "always",
          section: 0,
        },
      ],
    }),
  };
}
