import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { TOP_LEVEL } from "../common/outline/members";
import { outlineProfile } from "../common/outline/profile";
import { nextToken } from "../common/outline/rules";
import { scopes } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const SECTIONS = ["type", "var", "let", "const", "using", "import", "export", "include"];

function isDocumented(last: SyntaxNode): boolean {
  let next = nextToken(last);
  while (next?.isComment && !next.text.startsWith("##")) next = nextToken(next);
  return next?.isComment ?? false;
}

export const language: Language = {
  id: "nim",
  name: "Nim",
  extensions: [".nim", ".nims", ".nimble"],
  interpreters: ["nim"],
  ...outlineProfile({
    comments: [
      { open: "##[", close: "]##", nests: true, multiline: true },
      { open: "#[", close: "]#", nests: true, multiline: true },
      { open: "#" },
    ],
    strings: [
      { open: '"""', close: /"""(?!")/y, multiline: true },
      // After a name a string is raw, and a quote in it is doubled.
      { open: /"(?<=\w")/y, close: '"', escape: /"(?=")/y },
      { open: '"', close: '"', escape: "\\" },
      { open: "`", close: "`", kind: "quoted_name" },
    ],
    character: /'(?:[^'\\\n]|\\[^\n]\w{0,3})'/uy,
    operator: /\*(?=:)|[-+*/%<>=!&|^~?:.@$\\]+/y,
    wordOperator: /^(?:and|or|xor|not|div|mod|shl|shr|in|notin|is|isnot)$/,
    keywords: ["for", "while", "from", "+=", "-="],
    punctuation: [".", "@", "$"],
    offside: true,
    openers: [":", "=", "=>", "return", "discard", "yield", "raise"],
    headers: [...SECTIONS, "object", "enum", "tuple", "concept"],
    signature: { starts: ["proc", "func", "method", "iterator", "converter", "template", "macro"], end: "=" },
    clauses: {
      elif: ["if", "when", "case"],
      else: ["if", "when", "case", "try", ":"],
      of: ["case", ":"],
      except: ["try", "from", "import"],
      finally: ["try"],
      do: [":"],
    },
    joinsNext: ["operator", ",", ".", "+=", "-=", "if", "elif", "when", "while"],
    joinsPrevious: /\.\w|\{\./y,
    otherIndented: "stray_block",
    namesAfter: ["import", "export"],
    needsBody: [":", "=", ...SECTIONS],
    // The colon after `case` is optional, and a doc comment counts as a statement.
    mayBeEmpty: (head, last) => /\bcase\b.*:$/.test(head) || isDocumented(last),
    neverFirst: ["elif", "else", "except", "finally"],
    declarations: [
      { within: /^(?:from \S+ )?(?:import|export)(?: \S+ ?\/ ?\[)?$/, pattern: /^([^[]+)/, noun: "import", section: 0 },
      { within: TOP_LEVEL, pattern: /^(from \S+|import [^,[]+)/, noun: "import", section: IMPORTS },
      // Routines are overloaded by their parameters, and one without a body only announces another.
      {
        within: TOP_LEVEL,
        pattern:
          /^(?:proc|func|method|converter|template|macro|(iterator)) (\w+|`[^`]+`)\*?(\[.*?\])? ?(\(.*\))?[^(),{]*(?:\{.*\})? =(?: |$)/,
        noun: "routine",
        unique: "merge",
        section: DEFINITIONS,
      },
      { within: /^type$/, pattern: /^(\w+)/, noun: "type", unique: "always", section: 0 },
      { within: /^(?:const|let|var)$/, pattern: /^(?!_\b)(\w+)/, noun: "name", unique: "always" },
      { pattern: /^(?:type|const|let|var) (?!_\b)(\w+)/, noun: "name", unique: "merge" },
      { within: /= (?:ref |ptr )?object\b[^:]*$/, pattern: /^(\w+)\*?(?: \{.*\})?:/, noun: "field", unique: "merge" },
      { pattern: /^(of .*?):(?: |$)/, noun: "branch", unique: "merge" },
      { within: /= enum$/, pattern: /^(\w+)/, noun: "value", unique: "always" },
      { within: /\w\($/, pattern: /^(\w+)(?:: | = )/, noun: "argument", unique: "merge" },
    ],
  }),
  scopes,
};
