import type { Language } from "../../src/language/profile";
import { named, ORDERED } from "../common/families/family";
import { headOf, lineProfile } from "../common/lines/reader";
import { comment, scanner } from "../common/lines/scan";
import { returnAfter } from "../common/space";

const ASSIGNMENT = /(?:export +)?([\w.-]+) *= *(?:"(?:\\[^]|[^"\\])*"|'[^']*'|`[^`]*`)?.*/y;

export const language: Language = {
  id: "dotenv",
  name: "Environment file",
  extensions: [".env"],
  fileNames: [".env.example", ".env.sample"],
  filePatterns: [".env.*"],
  ...lineProfile(scanner({ kinds: [comment(/#.*/y), { kind: "assignment", pattern: ASSIGNMENT, role: "string" }] })),
  member(line) {
    if (line.kind !== "assignment") return undefined;
    const head = headOf(line);
    // A value that reads a variable depends on the lines above it.
    return { ...named("variable", /([\w.-]+) *=/.exec(head)![1]), ...(head.includes("$") && ORDERED) };
  },
  // A shell may read it.
  hiddenSpace: returnAfter,
};
