import type { Language } from "../../src/language/profile";
import { TOP_LEVEL } from "../common/outline/members";
import { outlineProfile } from "../common/outline/profile";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const OPENERS = ["=", "->", "<-", "<|", "of"];
const MODULE_OR_TYPE = /^$|^type /;

export const language: Language = {
  id: "enso",
  name: "Enso",
  extensions: [".enso"],
  ...outlineProfile({
    comments: [{ open: "##", indented: true }, { open: "#" }],
    strings: [
      { open: /"""|'''/y, indented: true },
      { open: '"', close: '"' },
      { open: "'", close: "'", escape: "\\" },
    ],
    word: /@?[\p{L}_][\p{L}\p{N}_']*/uy,
    keywords: ["from", "case", "if", "polyglot", "foreign", "private", ":"],
    punctuation: [".", "..", "...", "<|", "|>", "~"],
    offside: true,
    openers: [...OPENERS, "operator", "|>", "then", "else"],
    headers: ["type"],
    otherIndented: "argument_block",
    operatorLine: /[-+*/%<>=!&|^?:.$\\]+[ \t]|\.[a-z_]/y,
    raggedBlocks: true,
    namesAfter: ["import", "export", "hiding"],
    needsBody: [...OPENERS, "then", "else"],
    // Outside a `case`, `of` is a name like any other.
    mayBeEmpty: (head) => head.endsWith(" of") && !/\bcase\b/.test(head),
    declarations: [
      { within: /^from .* (?:import|export|hiding)$/, pattern: /^(\w+)$/, noun: "imported name", section: 0 },
      { within: TOP_LEVEL, pattern: /^(from \S+ (?:import|export))/, noun: "import", section: IMPORTS },
      { within: TOP_LEVEL, pattern: /^((?:polyglot \w+ )?(?:import|export) .*)/, noun: "import", section: IMPORTS },
      { within: TOP_LEVEL, pattern: /^type (\w+)/, noun: "type", unique: "always", section: DEFINITIONS },
      { within: MODULE_OR_TYPE, pattern: /^@\w+/, noun: "annotation", attachesToNext: true },
      { within: MODULE_OR_TYPE, pattern: /^([\w.]+ :) /, noun: "type signature", attachesToNext: true },
      // A conversion is defined once for each type that it converts from.
      {
        within: MODULE_OR_TYPE,
        pattern: /^((?:[\w.]+\.)?from (?:\(.*?\)|\S+))/,
        noun: "conversion",
        section: DEFINITIONS,
      },
      { within: /^type /, pattern: /^(?:private )?([A-Z]\w*)(?: |$)/, noun: "constructor", unique: "always" },
      {
        within: MODULE_OR_TYPE,
        pattern: /^(?:private |foreign \w+ )?([\w.]+|[-+*/%<>=!&|^]+) (?:.* )?=(?: |$)/,
        noun: "method",
        unique: "always",
        section: DEFINITIONS,
      },
      { within: /\bcase .* of$/, pattern: /^(.+?) ?->/, noun: "branch", unique: "merge" },
      // A block cannot bind a name twice.
      { within: /(?:=|->|<\|)$/, pattern: /^(?!_ )(\w+) =(?: |$)/, noun: "name", unique: "merge" },
    ],
  }),
  gapMeaning,
  scopes,
};
