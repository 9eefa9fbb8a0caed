import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { headOf, lineProfile } from "../common/lines/reader";
import { bracedKinds, scanner } from "../common/lines/scan";
import { syntaxErrorFromMerge } from "../common/syntax-error";

// As in CSS, later rules and declarations win, so only what defines a name of its own is free of order.
function member(line: SyntaxNode): Member | undefined {
  const head = headOf(line).replace(/\s+/g, " ");
  const [, noun, name] = /^@(mixin|function) ([\w-]+)/.exec(head) ?? [];
  if (noun) return { name, noun, unique: "merge", section: 1 };
  if (line.kind === "group") return { name: head.replace(/ ?\{$/, ""), noun: "rule" };
  const property = /^[$\w-]+(?= ?:)/.exec(head)?.[0];
  if (property === undefined) return undefined;
  if (!property.startsWith("$"))
    return { name: property, noun: "property", unique: "merge", section: property.startsWith("--") ? 0 : undefined };
  const isConstant = !line.parent!.parent && !head.includes("$", 1);
  return { name: property, noun: "variable", ...(isConstant && { unique: "merge", section: 0 }) };
}

export const language: Language = {
  id: "scss",
  name: "SCSS",
  extensions: [".scss"],
  // Interpolations, addresses, and comments inside a selector list or a map.
  ...lineProfile(scanner({ kinds: bracedKinds(/#\{[^}\n]*\}|url\([^)"'\n]*\)|(?<=[,(]\s*)(?:\/\/.*|\/\*[^]*?\*\/)/) })),
  member,
  rules: [syntaxErrorFromMerge],
};
