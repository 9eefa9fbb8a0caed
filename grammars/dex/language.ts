import type { Language } from "../../src/language/profile";
import { TOP_LEVEL } from "../common/outline/members";
import { outlineProfile } from "../common/outline/profile";
import { attachOutputs, shapeProse } from "./page";
import { scopes } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const OPENERS = ["=", ".", "\\.", "->", "<-", "of", "do", "then", "else", "where"];
const COMMANDS = [":p", ":pp", ":pcodegen", ":t", ":html", ":parse"];
const OLDER_COMMANDS = [":typed", ":passes", ":llvm", ":asm", ":time", ":flops", ":plot", ":plotmat", ":plotmatcolor"];
/** `.dx` is also a spectrum in JCAMP-DX, and a grid for OpenDX. */
const FOREIGN = /^(?:##(?:TITLE|JCAMP-?DX) *=|object \S+ class \w+)/m;

export const language: Language = {
  id: "dex",
  name: "Dex",
  extensions: [".dx"],
  claims: (text) => !FOREIGN.test(text),
  ...outlineProfile({
    comments: [
      // In the older syntax `--o` is an arrow, and `#name` after code is a label.
      { open: /--(?!o\b)/y },
      { open: /#(?:(?<=(?:^|\s\s)#)|(?<!##)(?![#?&|]?[a-z]))/my },
      { open: /^>/my, kind: "output" },
    ],
    strings: [
      { open: /^'/my, close: /\n\r?\n|$/y, multiline: true, kind: "prose" },
      { open: '"', close: '"', escape: "\\", multiline: true },
    ],
    character: /'(?:[^'\\\n]|\\[^\n][^'\n]{0,6})'/uy,
    word: /named-instance|^:[a-z]+|[%@]?[\p{L}_][\p{L}\p{N}_']*|\d+\.(?![\w.])/muy,
    operator: /--o|\\\.?|(?:(?!--[^o])[-+*/%<>=!&|^~?:.@$])+/y,
    keywords: ["given", "with", "for", "for_", "rof", "rof_", "case", "import", "\\", ":=", "+=", "?->", "?=>", "->>"],
    punctuation: [".", ":", "=>", "$"],
    offside: true,
    openers: [...OPENERS, ...COMMANDS, ...OLDER_COMMANDS],
    headers: ["interface", "instance", "named-instance", "effect", "handler", ":export"],
    signature: { starts: ["def"], end: "=" },
    clauses: { then: ["if"], else: ["if"] },
    joinsNext: ["operator", "$", ",", ":", "=>", ":=", "+=", "?->", "?=>"],
    joinsPrevious: /given\b/y,
    otherIndented: "stray_block",
    shape: shapeProse,
    regroup: attachOutputs,
    needsBody: [...OPENERS, ...COMMANDS],
    needsBlock: /^(?:interface|instance|named-instance) /,
    neverFirst: ["then", "else"],
    declarations: [
      { pattern: /^@\w+$/, noun: "annotation", attachesToNext: true },
      { within: TOP_LEVEL, pattern: /^(import \S+)/, noun: "import", section: IMPORTS },
      {
        within: /^$|^(?:instance|named-instance|struct) /,
        pattern: /^def ([\p{L}\p{N}_']+|\([^\w\s()]+\))/u,
        noun: "function",
        unique: "merge",
        section: DEFINITIONS,
      },
      {
        within: TOP_LEVEL,
        pattern: /^(?:data|enum|struct|interface) (?:\[.*?\] )?(\w+)/,
        noun: "type",
        unique: "merge",
        section: DEFINITIONS,
      },
      { within: TOP_LEVEL, pattern: /^(instance .*)/, noun: "instance", unique: "merge", section: DEFINITIONS },
      {
        within: /^$|^instance /,
        pattern: /^(?!_ )([\w']+) ?(?::[^:=].* )?=(?: |$)/,
        noun: "name",
        unique: "merge",
        section: DEFINITIONS,
      },
      // A command only prints, and a heading starts a part of the page that the code below it fills.
      { within: TOP_LEVEL, pattern: /^:[a-z]+\b|^' ?#/, section: DEFINITIONS },
      { within: /^interface /, pattern: /^([\w']+) ?:/, noun: "method", unique: "always", section: DEFINITIONS },
      { within: /^struct /, pattern: /^([\w']+) ?:/, noun: "field", unique: "always" },
      { within: / of$/, pattern: /^(.+?) ?->/, noun: "alternative", unique: "merge" },
      { within: /^(?:data|enum) .*=$/, pattern: /^([A-Z][\w']*)/, noun: "constructor", unique: "always" },
    ],
  }),
  scopes,
};
