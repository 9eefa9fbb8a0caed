import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { headOf, lineProfile } from "../common/lines/reader";
import { comment, type LineKind, scanner } from "../common/lines/scan";

const KINDS: LineKind[] = [
  comment(/#.*/y),
  // A bullet, with the indented lines that continue it.
  { kind: "item", pattern: /[-*] .*(?:\r?\n[ \t]+(?![-*] )\S.*)*/y, role: "string" },
];

/** A person is a line at the margin. Not so a heading's rule, or one field of a record such as `E: address`. */
function member(line: SyntaxNode, list: SyntaxNode): Member | undefined {
  const name = headOf(line);
  const isPerson = !list.parent && /^[\p{L}@]/u.test(name) && !/^\w+: /.test(name) && !/^\W+$/.test(headOf(line.next));
  return isPerson || line.kind === "item" ? { name, noun: "entry", section: 0 } : undefined;
}

export const language: Language = {
  id: "credits",
  name: "List of authors",
  extensions: [],
  fileNames: ["AUTHORS", "CONTRIBUTORS", "CREDITS"].flatMap((name) => [name, `${name}.txt`]),
  filePatterns: ["release-notes/credits*"],
  claims: (text) => !text.startsWith("#!"),
  ...lineProfile(scanner({ kinds: KINDS, isIndented: true })),
  member,
};
