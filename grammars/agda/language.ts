import type { Language } from "../../src/language/profile";
import { groupDefinitions } from "../common/outline/definitions";
import { outlineProfile } from "../common/outline/profile";
import { scopes } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const SIGNATURE = /^(?!_ )([^\s(){}]+) :(?: |$)/;
const BLOCKS = ["field", "private", "abstract", "instance", "mutual", "postulate", "variable", "macro", "opaque"];

/** The equations of `_+_` hold `+`. Those that start with dots belong to the `with` above. */
function defines(head: string, name: string): boolean {
  const left = head.split(" = ")[0]!.split(/[\s(){}]+/);
  if (["open", "import", "syntax"].includes(left[0]!) || left[0]!.startsWith("infix")) return false;
  return head.startsWith("...") || left.includes(name) || name.split("_").every((part) => !part || left.includes(part));
}

export const language: Language = {
  id: "agda",
  name: "Agda",
  extensions: [".agda"],
  ...outlineProfile({
    comments: [{ open: "--" }, { open: /\{-(?!#)/y, close: /-\}(?<!#-\})/y, nests: true, multiline: true }],
    strings: [
      { open: "{-#", close: "#-}", multiline: true, kind: "pragma" },
      { open: '"', close: '"', escape: "\\" },
    ],
    character: /'(?:[^'\\\n]|\\[^\n]\w{0,6})'/uy,
    // Nearly any run of characters is a name. One without letters or digits is taken for an operator.
    word: /[^\s(){}";.@]+/y,
    wordOperator: /^[^\p{L}\p{N}_]+$/u,
    operator: /\.+|@/y,
    brackets: [
      { open: "(", close: ")", separator: ";" },
      { open: "{", close: "}", separator: ";" },
    ],
    keywords: [
      "module",
      "open",
      "import",
      "data",
      "record",
      "using",
      "hiding",
      "renaming",
      "with",
      ":",
      "→",
      "->",
      "|",
    ],
    punctuation: [".", "@"],
    offside: true,
    hangingOpeners: ["where", "do", "let", ...BLOCKS],
    undentsAfter: ["where", ...BLOCKS],
    clauses: { in: ["let"], where: ["="] },
    regroup: (children) => groupDefinitions(children, SIGNATURE, defines),
    lists: { definition: {} },
    needsBody: ["do", "let", "in", "=", ":", "→", "->"],
    resumes: /[^\w\s]|(?:in|where)\b/y,
    declarations: [
      { within: /\b(?:using|hiding) ?\($/, pattern: /^(.+)/, noun: "name", section: 0 },
      { pattern: /^(?:open )?import (\S+)/, noun: "import", section: IMPORTS },
      { within: /\brecord ?\{$/, pattern: /^(\S+) =/, noun: "field", unique: "always", section: 0 },
      { within: /^(?:data |field$|variable$)/, pattern: SIGNATURE, noun: "name", unique: "always" },
      { pattern: SIGNATURE, noun: "definition", unique: "always", section: DEFINITIONS },
      { pattern: /^(?:data|record) (\S+) .*where$/, noun: "type", unique: "always", section: DEFINITIONS },
    ],
  }),
  scopes,
};
