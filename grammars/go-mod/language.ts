import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { duplicate } from "../../src/verify/duplicates";
import { higherVersion, SEMVER } from "../common/families/versions";
import { headOf, lineAbove, lineProfile, linesUnder } from "../common/lines/reader";
import { comment, type LineKind, scanner } from "../common/lines/scan";
import { repeatsAmong } from "../common/repeats";
import { doubtAboutDropped } from "./dropped";

const KINDS: LineKind[] = [
  comment(/\/\/.*/y),
  { kind: "group", pattern: /\w+[ \t]*\(/y, nesting: "opens" },
  { kind: "closer", pattern: /\)/y, nesting: "closes" },
  // `// indirect` only looks like a comment.
  { kind: "directive", pattern: /(?:[ \t]*(?:(?!\/\/)\S)+)+(?:[ \t]*\/\/ *indirect\b.*)?/y },
];

/** A directive as it would be written outside a group. */
const spelledOut = (line: SyntaxNode): string =>
  `${headOf(lineAbove(line)).replace("(", "")} ${headOf(line)}`.trim().replace(/\s+/g, " ");

/** What a directive is about: of `require a v1.0.0`, all but the version. */
function subjectOf(line: SyntaxNode): string {
  const text = spelledOut(line);
  return /^(?:module|go|toolchain)(?= )|^(?:require|godebug) [^ =]+|^replace .*?(?= =>)/.exec(text)?.[0] ?? text;
}

const isIndirect = (line: SyntaxNode): boolean => /\/\/ *indirect/.test(headOf(line));

function member(line: SyntaxNode): Member {
  if (line.kind !== "group") return { name: subjectOf(line), noun: "directive", isIdentity: true, section: 0 };
  return { name: `${headOf(line)}${linesUnder(line).every(isIndirect) ? " indirect" : ""}`, noun: "group", section: 0 };
}

function modulesOf(tree: Tree): Map<string, boolean> {
  const required = tree.nodesOfKind("directive").filter((line) => subjectOf(line).startsWith("require "));
  return new Map(required.map((line) => [subjectOf(line).split(" ")[1]!, !isIndirect(line)]));
}

export const language: Language = {
  id: "go-mod",
  name: "Go Module",
  extensions: [],
  fileNames: ["go.mod", "go.work"],
  ...lineProfile(scanner({ kinds: KINDS })),
  member,
  prefers: higherVersion(SEMVER, (head) => /^(?:require|go) /.test(spelledOut(head.parent!))),
  doubt: (_, trees) => doubtAboutDropped(trees, modulesOf),
  // A module may be required once in all the groups together.
  rules: [
    { ...duplicate, check: (tree) => repeatsAmong(tree.nodesOfKind("directive"), (line) => `\`${subjectOf(line)}\``) },
  ],
};
