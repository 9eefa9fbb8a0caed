import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { groupBy } from "../../src/text/sequence";
import { named, ORDERED } from "../common/families/family";
import { headOf, lineAbove, lineProfile } from "../common/lines/reader";
import { comment, scanner } from "../common/lines/scan";
import { perNode } from "../common/nodes";
import { requirement } from "../requirements/requirement";
import { holdsBlankLine } from "../common/space";

const [KEYS, SECTIONS] = [0, 1];

/** Keys that some programs take several times, as items of a list. */
const REPEATABLE = /\[\]$|^\+|^(?:zend_)?extension$/;
/** Where setuptools and tox list requirements, one to a line. */
const REQUIREMENTS = /^(?:deps|(?:install|setup)_requires|tests_require)$/;

const keyOf = (line: SyntaxNode): string | undefined => /^[^=:]+(?=[=:])/.exec(headOf(line))?.[0].trim();
const linesByKey = perNode((list) => groupBy(list.children, keyOf));

function member(line: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (line.kind === "section") {
    const name = headOf(line);
    // Of sections that are patterns, as in .editorconfig, the later one wins.
    return {
      name,
      noun: "section",
      unique: "merge",
      additive: true,
      section: /[*?{]/.test(name) ? undefined : SECTIONS,
    };
  }
  const above = lineAbove(line);
  if (above && above.kind !== "section")
    return REQUIREMENTS.test(keyOf(above) ?? "") ? requirement(headOf(line)) : undefined;
  const key = keyOf(line);
  if (key === undefined || REPEATABLE.test(key) || linesByKey(list).get(key)!.length > 2) return undefined;
  return { ...named("key", key), section: KEYS, ...(headOf(line).includes("${") && ORDERED) };
}

export const language: Language = {
  id: "ini",
  name: "INI",
  extensions: [".ini"],
  fileNames: ["setup.cfg", ".editorconfig", ".gitmodules", ".npmrc", ".flake8", ".coveragerc", ".pylintrc", "pylintrc"],
  ...lineProfile(
    scanner({
      kinds: [comment(/[#;].*/y), { kind: "section", pattern: /^\[.*\](?=[ \t]*(?:[#;]|$))/my, nesting: "header" }],
      isIndented: true,
    }),
  ),
  member,
  // A value of several lines keeps its blank ones.
  gapMeaning: (gap) => holdsBlankLine(gap) && gap.after.column > 0 && !gap.after.isComment,
};
