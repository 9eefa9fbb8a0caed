import type { Language } from "../../src/language/profile";
import type { Delimited } from "../../src/syntax/outline/syntax";
import { TOP_LEVEL } from "../common/outline/members";
import { outlineProfile } from "../common/outline/profile";
import { keptAccess } from "./access";
import { attachBrackets, ATTRIBUTE } from "./attributes";
import { scopes } from "./scopes";

const VERILOG =
  /^[ \t]*(?:end(?:module|primitive|function|task)\b|module\s+\w+\s*(?:[(;]|#\s*\()|`(?:define|include|timescale|ifn?def)\b|(?:wire|reg|assign|parameter|localparam)\b.*;)/m;
const COQ =
  /^[ \t]*(?:\(\*[\s*]|(?:Proof|Qed|Defined)\.|From [\w.]+ Require|(?:Require|Import|Export|Theorem|Lemma|Definition|Inductive|Fixpoint|Section|Module|Notation|Ltac|Axiom|Record) +[\w"].*(?:\.|:=?)[ \t]*$)/m;
/** Neither of those has such a line, so it settles the matter where a string of V holds their code. */
const FUNCTION = /^(?:pub )?fn [\w(].*\{[ \t]*$/m;

const [IMPORTS, DEFINITIONS] = [0, 1];
const ASSIGNMENTS = ["=", ":=", "+=", "-=", "*=", "/=", "|=", "&="];
const FILE_SCOPE = /^$|^\$(?:if|else)\b/;
const quoted = (quote: string): Delimited[] => [
  { open: `r${quote}`, close: quote, multiline: true },
  { open: quote, close: quote, escape: "\\", embeds: "${", multiline: true },
];

export const language: Language = {
  id: "v",
  name: "V",
  aliases: ["vlang"],
  extensions: [".v", ".vsh"],
  interpreters: ["v"],
  claims: (text) => FUNCTION.test(text) || !(VERILOG.test(text) || COQ.test(text)),
  ...outlineProfile({
    comments: [{ open: "//" }, { open: "/*", close: "*/", nests: true, multiline: true }, { open: "#!" }],
    strings: [
      ...quoted("'"),
      ...quoted('"'),
      { open: "`", close: "`", escape: "\\" },
      // `a#[..2]` is a slice that cannot go out of bounds.
      { open: /#(?!\[)/y, kind: "directive" },
    ],
    word: /[$@]?[\p{L}_][\p{L}\p{N}_]*/uy,
    operator: /\+\+|--|&&|\|\||<-|\.{1,3}|(?:<<|>>>?|[-+*/%<>=!&|^~:])=?/y,
    wordOperator: /^(?:in|is)$/,
    brackets: [
      { open: "(", close: ")", holds: "lines", after: ["const", "import", "__global"] },
      { open: "(", close: ")" },
      { open: "[", close: "]" },
      { open: "@[", close: "]", separator: ";" },
      { open: "{", close: "}", holds: "lines" },
    ],
    keywords: ["module", "pub", "mut", "fn", "struct", "union", "enum", "interface", "for", "return", "or", ":"],
    punctuation: [".", "!", "?", "#", "++", "--"],
    offside: false,
    clauses: { else: ["if", "$if"], $else: ["$if"] },
    joinsNext: ["operator", ",", ".", ...ASSIGNMENTS],
    joinsPrevious: /&&|\|\||\.\w+\(|[-+*/|] |or\b/y,
    regroup: attachBrackets,
    neverFirst: ["$else"],
    holdsBranches: /\$match .*\{$/,
    rules: [keptAccess],
    declarations: [
      { within: TOP_LEVEL, pattern: ATTRIBUTE, noun: "attribute", attachesToNext: true },
      { within: FILE_SCOPE, pattern: /^@\[.*\]$/, noun: "attribute", attachesToNext: true },
      { within: FILE_SCOPE, pattern: /^import ([\w.]+)/, noun: "import", unique: "merge", section: IMPORTS },
      {
        within: FILE_SCOPE,
        pattern: /^(?:pub )?(fn|struct|union|type) ((?:C|JS)\.[\w.]+)/,
        noun: "declaration",
        section: DEFINITIONS,
      },
      {
        within: FILE_SCOPE,
        pattern: /^(?:pub )?fn (?:\((?:mut |shared )?\w+ &?([^)]+)\) ?)?([\w.]+|[-+*/%<=]+) ?[([]/,
        noun: "function",
        unique: "always",
        section: DEFINITIONS,
      },
      {
        within: FILE_SCOPE,
        pattern: /^(?:pub )?(?:struct|union|enum|interface|type) ([\w.]+)/,
        noun: "type",
        unique: "always",
        section: DEFINITIONS,
      },
      {
        within: FILE_SCOPE,
        pattern: /^(?:pub )?const (\w+) =/,
        noun: "constant",
        unique: "always",
        section: DEFINITIONS,
      },
      { within: /^(?:pub )?const ?\($/, pattern: /^(\w+) =/, noun: "constant", unique: "always", section: 0 },
      { within: /^(?:pub )?(?:struct|union|interface) /, pattern: /^(?:pub|mut|pub mut|__global):/, noun: "label" },
      // The order of the fields is the layout that the C code expects.
      { within: /^(?:pub )?(?:struct|union) C\./, pattern: /^(@?\w+) /, noun: "field", unique: "always" },
      {
        within: /^(?:pub )?(?:struct|union|interface) .*\{$/,
        pattern: /^(@?\w+)[ (]/,
        noun: "field",
        unique: "always",
        section: 0,
      },
      { within: /^(?:pub )?enum .*\{$/, pattern: /^(@?\w+)/, noun: "value", unique: "always" },
      { within: /(?:^|[ $])match [^{]*\{$/, pattern: /^(.+)/, noun: "branch", unique: "merge" },
      { within: /[\w\]]\{$|[=:] \{$/, pattern: /^(\w+|'[^']*'): /, noun: "key", unique: "merge", section: 0 },
    ],
  }),
  scopes,
};
