import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { SEMVER } from "../common/families/versions";
import { headOf, lineProfile, linesUnder } from "../common/lines/reader";
import { scanner } from "../common/lines/scan";
import { doubtAboutDropped } from "../go-mod/dropped";

/** A line is the checksum of one version of a module, or of its go.mod alone. */
function sumOf(text: string): { path: string; version: string; file: string } {
  const [, path = "", version = "", file = ""] = /^(\S+) ([^\s/]+)(\S*)/.exec(text) ?? [];
  return { path, version, file };
}

function nameOf(line: SyntaxNode): string {
  const { path, version, file } = sumOf(headOf(line));
  return `${path} ${version}${file}`;
}

function precedes(...lines: [SyntaxNode, SyntaxNode]): boolean {
  const [a, b] = [sumOf(headOf(lines[0])), sumOf(headOf(lines[1]))];
  return a.path === b.path ? (SEMVER(a.version, b.version) || a.file.length - b.file.length) <= 0 : a.path < b.path;
}

const modulesOf = ({ root }: Tree): Map<string, boolean> =>
  new Map(linesUnder(root).flatMap((line) => (sumOf(headOf(line)).file ? [] : [[sumOf(headOf(line)).path, false]])));

export const language: Language = {
  id: "go-sum",
  name: "Go Checksums",
  extensions: [],
  fileNames: ["go.sum", "go.work.sum"],
  ...lineProfile(scanner({ kinds: [{ kind: "sum", pattern: /.+/y }] })),
  member: (line) => ({ name: nameOf(line), noun: "checksum of", isIdentity: true, unique: "merge", section: 0 }),
  precedes,
  doubt: (_, trees) => doubtAboutDropped(trees, modulesOf),
  regenerate: "go mod tidy",
};
