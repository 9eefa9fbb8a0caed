import type { Language } from "../../src/language/profile";
import { named } from "../common/families/family";
import { headOf, lineProfile } from "../common/lines/reader";
import { comment, scanner } from "../common/lines/scan";

export const language: Language = {
  id: "properties",
  name: "Java properties",
  extensions: [".properties"],
  ...lineProfile(
    scanner({
      kinds: [comment(/[#!].*/y), { kind: "pair", pattern: /(?:[^\\\r\n]+|\\\r?\n|\\.?)+/y, role: "string" }],
    }),
  ),
  member: (line) => named("key", /^(?:\\.|[^\\\s=:])+/.exec(headOf(line))?.[0]),
};
