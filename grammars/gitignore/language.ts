import type { Language } from "../../src/language/profile";
import { headOf, lineProfile } from "../common/lines/reader";
import { comment, scanner } from "../common/lines/scan";

export const language: Language = {
  id: "gitignore",
  name: "Ignore list",
  extensions: [
    ".gitignore",
    ".dockerignore",
    ".npmignore",
    ".eslintignore",
    ".prettierignore",
    ".stylelintignore",
    ".helmignore",
    ".gcloudignore",
    ".vscodeignore",
  ],
  fileNames: [".ignore"],
  ...lineProfile(scanner({ kinds: [comment(/#.*/y)] })),
  // The last pattern that fits decides, so the place of one with `!` matters.
  member: (line) => ({ name: headOf(line), noun: "pattern", section: headOf(line).startsWith("!") ? undefined : 0 }),
  // Git takes the spaces before a pattern for part of it.
  hiddenSpace: (token) => token.column,
};
