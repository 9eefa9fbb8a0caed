import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { headOf, lineProfile } from "../common/lines/reader";
import { bracedKinds, scanner } from "../common/lines/scan";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { duplicate, fieldOf } from "./fields";

const [IMPORTS, OPTIONS, FIELDS, DEFINITIONS] = [0, 1, 2, 3];

function member(line: SyntaxNode): Member | undefined {
  const head = headOf(line);
  const field = fieldOf(line);
  // The rule finds repeated fields, as those of a `oneof` count with those around it.
  if (field) return { name: field.name, noun: "field", claims: `${field.number}`, section: FIELDS };
  const [, noun, name] = /^(message|enum|service|rpc|oneof)\s+(\w+)/.exec(head) ?? [];
  if (noun) return { name, noun, unique: "always", section: DEFINITIONS };
  if (/^import\b/.test(head))
    return { name: /["'].*["']/.exec(head)?.[0], noun: "import", unique: "merge", section: IMPORTS };
  if (/^reserved\b/.test(head)) return { noun: "reservation", section: FIELDS };
  // An option in brackets is an extension, which may be repeated.
  const option = /^option\s+(\w+)/.exec(head)?.[1];
  return option ? { name: option, noun: "option", unique: "always", section: OPTIONS } : undefined;
}

export const language: Language = {
  id: "protobuf",
  name: "Protocol Buffers",
  aliases: ["Protocol Buffer", "proto"],
  extensions: [".proto"],
  ...lineProfile(scanner({ kinds: bracedKinds(/\[(?:"(?:\\.|[^"\\\n])*"|[^"[\]]|\[[^[\]]*\])*\]/) })),
  member,
  rules: [duplicate, syntaxErrorFromMerge],
};
