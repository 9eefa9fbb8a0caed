import type { Language } from "../../src/language/profile";
import { higherVersion, PEP_440 } from "../common/families/versions";
import { headOf, lineAbove, lineProfile } from "../common/lines/reader";
import { comment, type LineKind, scanner } from "../common/lines/scan";
import { requirement } from "./requirement";

const KINDS: LineKind[] = [
  // pip-compile says below each requirement what needs it.
  { kind: "via", pattern: /(?<=\n +)# via\b.*(?:\r?\n +#.*)*/y, role: "string" },
  comment(/#.*/y),
  { kind: "requirement", pattern: /(?:\\\r?\n|[ \t]+(?![\s#]|$)|\S)+/y },
];

export const language: Language = {
  id: "requirements",
  name: "Pip requirements",
  extensions: [],
  fileNames: ["requirements.txt", "requirements.in", "requirements-dev.txt", "constraints.txt"],
  filePatterns: [
    "*requirements*.txt",
    "*requirements*.in",
    "constraints*.txt",
    "requirements/*.txt",
    "requirements/*.in",
  ],
  // A document on requirements is prose.
  claims: (text) => !/^\w+ +\w+ +\w+/m.test(text),
  ...lineProfile(scanner({ kinds: KINDS, isIndented: true })),
  member: (line) => (lineAbove(line) ? undefined : requirement(headOf(line))),
  prefers: higherVersion(PEP_440, (token) => token.parent!.kind === "requirement"),
};
