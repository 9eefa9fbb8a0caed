import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { Source } from "../../src/text/source";
import { headOf, lineProfile } from "../common/lines/reader";
import { doubt } from "./doubts";
import { misfiledEntry } from "./filing";
import { refiled } from "./refile";
import { isUnreleased, nameOf, precedes, titleOf } from "./releases";
import { scan } from "./scan";

const [ENTRIES, HEADINGS, LINKS] = [0, 1, 2];

const NAMES = ["changelog", "changes", "history", "news", "releases", "release-notes", "release_notes", "releasenotes"];

/** The usual names of a changelog with one of these endings. */
export function changelogPaths(...endings: string[]): Pick<Language, "fileNames" | "filePatterns"> {
  const withEndings = (stems: string[]): string[] => stems.flatMap((stem) => endings.map((ending) => stem + ending));
  return {
    fileNames: withEndings(NAMES),
    filePatterns: [
      ...withEndings(["changelog-*", "changelog_*", "changes-*", "*-changelog", "changelogs/*"]),
      "release-notes/version*",
    ],
  };
}

/** What stands in a section until it has an entry. */
const PLACEHOLDER = /^\W*(?:n\/a|none|nothing(?: yet)?|no (?:\w+ )?changes(?: yet| since \S+)?)?\W*$/i;
const isPlaceholder = (text: string): boolean => text.length < 40 && !/^\W{3,}$/.test(text) && PLACEHOLDER.test(text);

function member(line: SyntaxNode): Member | undefined {
  if (["entry", "text"].includes(line.kind) && line.size === 1 && isPlaceholder(headOf(line))) return { filler: true };
  switch (line.kind) {
    case "release": {
      const isOpen = isUnreleased(line);
      return {
        name: nameOf(line),
        noun: "release",
        unique: "merge",
        section: HEADINGS,
        isIdentity: !isOpen,
        additive: isOpen,
      };
    }
    case "heading":
      return { name: titleOf(line), noun: "heading", section: HEADINGS, additive: true };
    case "entry":
      return { noun: "entry", section: ENTRIES };
    case "link": {
      const name = /^\[.*?\]|^[^:]*/.exec(headOf(line))![0].toLowerCase();
      return { name, noun: "link label", unique: "merge", section: LINKS };
    }
    default:
      return undefined;
  }
}

/** All but the names of the files. It serves Markdown, and the formats that are read only as changelogs. */
export const changelog = {
  claims: (text: string) => scan(new Source(text)).lines.some(({ kind }) => kind === "release"),
  ...lineProfile(scan),
  isProse: true,
  isQuotation: ({ text }) => /^\s*(?:```|~~~\w)/m.test(text),
  member,
  precedes,
  rules: [misfiledEntry],
  doubt,
  suggest: refiled,
} satisfies Partial<Language>;
