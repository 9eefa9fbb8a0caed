import type { Language } from "../../src/language/profile";
import { groupDefinitions } from "../common/outline/definitions";
import { TOP_LEVEL } from "../common/outline/members";
import { outlineProfile } from "../common/outline/profile";
import { scopes } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const SIGNATURE = /^([a-z_][\w']*) ?(?:::|∷)/;
const OPENERS = ["where", "do", "ado", "of", "let"];

export const language: Language = {
  id: "purescript",
  name: "PureScript",
  extensions: [".purs"],
  ...outlineProfile({
    comments: [{ open: "--" }, { open: "{-", close: "-}", multiline: true }],
    strings: [
      { open: '"""', close: /"""(?!")/y, multiline: true },
      { open: '"', close: '"', escape: "\\", multiline: true },
    ],
    character: /'(?:[^'\\\n]|\\[^\n]\w{0,6})'/uy,
    // A keyword before a single colon labels a field of a record.
    word: /[\p{L}_][\p{L}\p{N}_']*(?::(?=\s))?/uy,
    operator: /`[\w.']+`|(?:(?!`)[-*/%!&?:.@#\\\p{S}])+/uy,
    keywords: [
      "module",
      "import",
      "case",
      "data",
      "newtype",
      "type",
      "class",
      "instance",
      "::",
      "=>",
      "->",
      "<-",
      "|",
      "\\",
    ],
    punctuation: [".", "$", "#", "@"],
    offside: true,
    hangingOpeners: OPENERS,
    clauses: { then: ["if"], else: ["if", "instance"], in: ["let", "ado"], where: ["=", "module"] },
    regroup: (children) => groupDefinitions(children, SIGNATURE, (head, name) => head.startsWith(`${name} `)),
    lists: { definition: {} },
    needsBody: [...OPENERS, "=", "->", "<-", "$", "then", "else", "in"],
    // The block of a module is the rest of the file, and the `else` of an instance chain may have a line to itself.
    mayBeEmpty: (head, last) =>
      last.ancestor((node) => node.children[0]?.kind === "module") !== undefined || head === "else",
    neverFirst: ["then", "else"],
    resumes: /[^\w\s]|(?:in|then|else|where|of)\b/y,
    declarations: [
      { within: /^(?:module|import) [\w.]+ (?:hiding )?\($/, pattern: /^(.+)/, noun: "name", section: 0 },
      { within: TOP_LEVEL, pattern: /^(import [\w.]+)(?:.* (as \S+))?/, noun: "import", section: IMPORTS },
      { within: / of$/, pattern: /^(.+?) ?->/, noun: "alternative", unique: "merge" },
      { within: /\{$/, pattern: /^([\w']+)(?: ::|:)/, noun: "field", unique: "merge", section: 0 },
      { within: /^$|\b(?:where|let)$/, pattern: SIGNATURE, noun: "definition", unique: "always", section: DEFINITIONS },
      {
        within: TOP_LEVEL,
        pattern: /^(?:data|newtype|type) ([A-Z][\w']*)(?![\w']| ::)/,
        noun: "type",
        unique: "always",
        section: DEFINITIONS,
      },
      {
        within: TOP_LEVEL,
        pattern: /^((?:derive|instance|foreign import) .*)/,
        noun: "declaration",
        section: DEFINITIONS,
      },
    ],
  }),
  scopes,
};
