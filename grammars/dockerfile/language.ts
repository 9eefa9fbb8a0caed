import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { named } from "../common/families/family";
import { headOf, lineProfile } from "../common/lines/reader";
import { comment, type LineKind, scanner } from "../common/lines/scan";

/** Comments and blank lines may stand among the lines that a backslash continues. */
const CONTINUED = String.raw`(?:(?![ \t]*#).*\\[ \t]*\r?\n(?:[ \t]*(?:#.*)?\r?\n)*)*`;
/** An instruction with here-documents goes on to the end of the last one. */
const HERE_DOCUMENT = String.raw`${CONTINUED}.*(?<!<)<<-?["']?([a-z_]\w*)[^]*?\n\t*\1(?=\r?\n|$)`;

const KINDS: LineKind[] = [
  comment(/#.*/y),
  { kind: "stage", pattern: new RegExp(String.raw`(?=FROM\s)${CONTINUED}.*`, "iy"), nesting: "header", role: "string" },
  { kind: "instruction", pattern: new RegExp(`${HERE_DOCUMENT}|${CONTINUED}.*`, "iy"), role: "string" },
];

/** Instructions are steps. Only those that set one name to a plain value can stand in any order. */
function member(line: SyntaxNode): Member | undefined {
  const head = headOf(line);
  if (line.kind === "stage") {
    const name = /\sAS\s+(\S+)$/i.exec(head)?.[1]?.toLowerCase();
    return { name, noun: "stage", unique: "merge" };
  }
  const [, verb, name] = /^(ENV|ARG|LABEL) +([\w.-]+)(?:=(?:"[^"$]*"|[^\s"$]*))?$/i.exec(head) ?? [];
  return name === undefined
    ? undefined
    : named(verb!.toUpperCase() === "LABEL" ? "label" : "variable", `${verb} ${name}`);
}

export const language: Language = {
  id: "dockerfile",
  name: "Dockerfile",
  aliases: ["Containerfile"],
  extensions: [".dockerfile"],
  fileNames: ["Dockerfile", "Containerfile"],
  filePatterns: ["dockerfile.*", "dockerfile-*", "containerfile.*"],
  claims: (text) => !/^#\s*escape\s*=\s*`/im.test(text),
  ...lineProfile(scanner({ kinds: KINDS })),
  member,
  // A parser directive counts only above the first blank line.
  hiddenSpace: (token) =>
    token.isComment && /^#\s*\w+\s*=/.test(token.text) && !/^\s*\n/m.test(token.source.text.slice(0, token.start)),
};
