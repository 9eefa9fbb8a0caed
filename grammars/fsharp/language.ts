import type { Language } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { outlineProfile } from "../common/outline/profile";
import { nextToken, statementBelow } from "../common/outline/rules";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

/** `.fs` is also a fragment shader, and Forth. */
const FOREIGN = /^[ \t]*(?:#version \d|(?:uniform|varying|precision) \w.*;|void main ?\(|: \S+ .*;[ \t]*$|\\ )/m;
const OPEN_OR_MODULE = /^(?:open|namespace|module) [A-Z]/m;

const [IMPORTS, DEFINITIONS] = [0, 1];
const OPENERS = ["=", "->", "<-", "then", "else", "do", "try", "finally"];
const MODULE = /^$|^(?:module|namespace) /;
const LET =
  /^let (?:(?:rec|inline|private|internal|mutable) )*(?!(?:_|rec|inline|private|internal|mutable) )([\w']+|``.+?``)/;

/** The last branch may go on in the column of its statement, as may union cases and brackets. `#else` hides what follows. */
function hasUndentedBody(head: string, last: SyntaxNode): boolean {
  if (nextToken(last)?.kind === "directive") return true;
  const below = statementBelow(last);
  if (!below) return false;
  return last.kind === "=" ? /^(?:[|{]|\[(?!<))/.test(below.text) : ["else", "->", "try"].includes(last.kind);
}

export const language: Language = {
  id: "fsharp",
  name: "F#",
  extensions: [".fs", ".fsi", ".fsx"],
  claims: (text) => OPEN_OR_MODULE.test(text) || !FOREIGN.test(text),
  ...outlineProfile({
    comments: [
      { open: "//" },
      { open: /\(\*(?!\))/y, close: "*)", nests: true, multiline: true },
      // These stand in any column, whatever the block around them.
      { open: /#(?:!|(?:if|else|endif|nowarn|light)\b)/y, kind: "directive" },
    ],
    strings: [
      { open: /\${0,4}"""/y, close: '"""', multiline: true },
      { open: /\$?@\$?"/y, close: '"', escape: /"(?=")/y, multiline: true },
      { open: /\$?"/y, close: '"', escape: "\\", multiline: true },
      { open: "``", close: "``", kind: "quoted_name" },
    ],
    character: /'(?:[^'\\\n]|\\[^\n]\w{0,8})'/uy,
    word: /['#]?[\p{L}_][\p{L}\p{N}_']*!?/uy,
    operator: /(?:(?!\|\]|\/\/|[@$]{1,4}")[-+*/%<>=!&|^~?:.@$])+/y,
    brackets: [
      { open: "(", close: ")" },
      { open: "[|", close: "|]", holds: "block" },
      { open: "[", close: "]", holds: "block" },
      { open: "{", close: "}", holds: "block" },
    ],
    keywords: ["let", "let!", "use", "open", "member", "fun", "for", "while", "when", "of", ":"],
    punctuation: [".", "|>", "<|"],
    offside: true,
    openers: [...OPENERS, "with", "function", "lazy"],
    headers: ["namespace", "module"],
    clauses: {
      "|": ["match", "match!", "with", "function"],
      then: ["if"],
      elif: ["if"],
      else: ["if"],
      with: ["try", "match", "match!", "type"],
      finally: ["try"],
    },
    joinsPrevious: /\|>|\|\||&&|>>|<[|*?@]|[-+*@] |::|\.[A-Za-z]/y,
    startsStatement: /(?:member|static|override|abstract|interface)\b|\[</y,
    needsBody: OPENERS,
    mayBeEmpty: hasUndentedBody,
    neverFirst: ["elif", "else", "finally"],
    resumes: /[^\w\s]|(?:in|then|else|elif|with|do|done|end|when|and)\b/y,
    blockEnders: ["in"],
    alternative: /^[ \t]*#else\b/m,
    declarations: [
      { pattern: /^\[<.*>\]$/, noun: "attribute", attachesToNext: true },
      { within: MODULE, pattern: /^(open .*)/, noun: "import", section: IMPORTS },
      // The values of a module are worked out in their order, so only functions and literals have none.
      {
        within: MODULE,
        pattern: new RegExp(String.raw`${LET.source}(?:<.*?>)?(?: ?\(| \w| = (?:[-\d.]+\w*|"[^"]*"|true|false)$)`),
        noun: "definition",
        unique: "merge",
        section: DEFINITIONS,
      },
      { within: MODULE, pattern: LET, noun: "definition", unique: "merge" },
      {
        within: MODULE,
        pattern: /^(type) (?:private |internal )?(\w+(?:<.*?>)?).*=/,
        noun: "type",
        unique: "merge",
        section: DEFINITIONS,
      },
      { within: /^type /, pattern: /^\| ([A-Z]\w*)/, noun: "case", unique: "merge" },
      { within: /\{$|\{ \w+ with$/, pattern: /^(?:mutable )?([A-Z]\w*) ?[:=] /, noun: "field", unique: "merge" },
      { pattern: /^(\| .*?) ->/, noun: "case", unique: "merge" },
      // Members are overloaded by their parameters.
      { pattern: /^((?:static )?(?:member|override|abstract) [^=]*)/, noun: "member", section: DEFINITIONS },
    ],
  }),
  gapMeaning,
  scopes,
};
