import type { Language } from "../../src/language/profile";
import { groupDefinitions } from "../common/outline/definitions";
import { TOP_LEVEL } from "../common/outline/members";
import { outlineProfile } from "../common/outline/profile";
import { statementBelow } from "../common/outline/rules";
import { scopes } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const SIGNATURE =
  /^(?:(?:public|export|private|total|partial|covering|%inline|[01]) )*([\w']+|\([^\w\s()]+\)) :(?: |$)/;

function defines(head: string, name: string): boolean {
  return head.startsWith(`${name} `) || (name.startsWith("(") && head.includes(` ${name.slice(1, -1)} `));
}

export const language: Language = {
  id: "idris",
  name: "Idris",
  extensions: [".idr"],
  ...outlineProfile({
    comments: [{ open: "--" }, { open: "|||" }, { open: "{-", close: /-\}|$/y, nests: true, multiline: true }],
    strings: [
      ...["###", "##", "#"].map((hashes) => ({ open: `${hashes}"`, close: `"${hashes}`, multiline: true })),
      { open: '"""', close: '"""', escape: "\\", embeds: "\\{", multiline: true },
      { open: '"', close: '"', escape: "\\", embeds: "\\{" },
    ],
    character: /'(?:[^'\\\n]|\\[^\n]\w{0,6})'/uy,
    word: /\\case\b|%?[\p{L}_][\p{L}\p{N}_']*/uy,
    operator: /`[\w.']+`|[-+*/%<>=!&|^~?:.@$#\\]+/y,
    keywords: ["module", "import", "case", "data", "record", "interface", ":", "=>", "->", "<-", "|", "\\"],
    punctuation: [".", "$", "@", "!", "?"],
    offside: true,
    hangingOpeners: ["where", "do", "of", "let", "\\case"],
    headers: ["mutual", "namespace", "parameters", "failing", "using", "with"],
    undentsAfter: ["=", "=>", "$", "do", "of", "\\case", "in"],
    clauses: { then: ["if"], else: ["if"], in: ["let", "rewrite"], where: ["="] },
    regroup: (children) => groupDefinitions(children, SIGNATURE, defines),
    lists: { definition: {} },
    needsBody: ["do", "let", "=", "=>", "->", "<-", "$", "then", "else", "in"],
    // After these the body may go on in the column of the statement itself. A second `in` is that of an outer `let`.
    mayBeEmpty: (head, last) =>
      ["do", "in", "->"].includes(last.kind) && (statementBelow(last) !== undefined || / in .* in$/.test(head)),
    neverFirst: ["then", "else"],
    resumes: /[^\w\s]|(?:in|then|else|where|of)\b/y,
    longHeads: /^parameters |where \[/,
    blockEnders: ["in"],
    declarations: [
      { within: TOP_LEVEL, pattern: /^import (?:public )?([\w.]+)/, noun: "import", section: IMPORTS },
      {
        pattern: /^(?:(?:public|export|private|total|partial|covering|%inline|%hint) ?)+$/,
        noun: "modifier",
        attachesToNext: true,
      },
      { within: /(?: of|\\case)$/, pattern: /^(.+?) ?=>/, noun: "alternative", unique: "merge" },
      { within: /\b(?:data|record) /, pattern: SIGNATURE, noun: "name", unique: "always" },
      { within: /[({]$/, pattern: SIGNATURE, noun: "parameter" },
      { pattern: SIGNATURE, noun: "definition", unique: "merge", section: DEFINITIONS },
      {
        pattern: /^(?:data|record|interface) (?:.* => )?([\w']+) .*(?:=|where)/,
        noun: "type",
        unique: "merge",
        section: DEFINITIONS,
      },
    ],
  }),
  scopes,
};
