import { annotation } from "../common/outline/forms";
import { TOP_LEVEL } from "../common/outline/members";
import { anyBut, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
const MODIFIERS = String.raw`^(?:(?:public|export|private|total|partial|covering|%\w+|[01]) )*`;
const SIGNATURE = pattern`${MODIFIERS}(?<name>${NAME}(?:, ${NAME})*) :(?= )`;
const PATTERNS = String.raw`(?<parameters>(?: (?!= |with\b)${anyBut(" ")}+)*) (?:=|with\b)`;
const DECLARATIONS = /^$|\bwhere$/;
const LET = /\blet$/;
const CASES = /(?:\bof|\\case)$/;

export const scopes = outlineScopes({
  word: /[\p{L}_][\p{L}\p{N}_']*/gu,
  forms: [
    { pattern: /^(?:import|module|namespace) (?<from>.*)/ },
    { pattern: pattern`${MODIFIERS}data (?<name>.*)`, names: /(?<=^|(?:^[^:]* =|\|) )\p{L}/u },
    { pattern: pattern`${MODIFIERS}(?:record|interface) (?:.* => )?(?<name>${NAME})(?<own>.*)` },
    { pattern: /^constructor (?<name>\S+)/, isGlobal: true },
    { pattern: SIGNATURE, within: /\brecord /, names: /\S+/, isGlobal: true, isMember: true },
    { pattern: SIGNATURE, within: /\b(?:data|interface) /, names: /\S+/, isGlobal: true },
    { pattern: SIGNATURE, within: TOP_LEVEL, names: /\S+/, visible: "after" },
    { pattern: SIGNATURE, within: DECLARATIONS, names: /\S+/ },
    { pattern: pattern`^(?<name>${NAME}) :(?= )`, within: LET, visible: "after" },
    { pattern: pattern`^(?<name>${anyBut()}+?) :?=(?= |$)`, within: LET, visible: "after", again: "replaces" },
    { pattern: pattern`^(?<own>${anyBut()}+?) =>`, within: CASES },
    {
      pattern: pattern`^(?!\p{Lu}\w* <-)(?<name>${anyBut()}+?) <-`,
      within: /\bdo$/,
      visible: "after",
      again: "replaces",
    },
    // The signature has bound the name, or an interface has.
    {
      pattern: pattern`^(?<skip>${NAME})(?= [\w"([{=])${PATTERNS}`,
      within: /^$|\b(?:where|with .*)$/,
      isFunction: true,
    },
    { pattern: pattern`^(?<own>${anyBut()}+?) =(?= |$)`, within: DECLARATIONS, isFunction: true },
  ],
  lambdas: [
    { pattern: pattern`\\(?!case\b)(?<own>${anyBut()}+?) ?=>`, spansCommas: true },
    { pattern: pattern`\| (?<own>${anyBut("|")}+?) (?:=>|<-)` },
  ],
  variable: /^[\p{Ll}_]/u,
  annotation: annotation(" : "),
  modules: /^(?:mutual|namespace|parameters|using)\b/,
  transparent: /\b(?:where|let)$/,
  // Named arguments, fields, and the variables of a type, which may bind themselves.
  labels: pattern`(?<=[{,] ?)${NAME} [:$]?=|(?<= : .*|^data .*)\p{Ll}`,
  interpolation: { opens: /"/, code: /\\\{[^{}"]*/g },
  wildcards: /^import /m,
  // Every file has the prelude, and names are told apart by their types.
  sharesTopLevel: true,
  calls: { isCurried: true, unplaced: /^@?\{/ },
  flow: {
    cases: { pattern: /=>/, within: CASES },
    catchAll: /^(?:_|[a-z]\w*) =>|^\S+(?: _)+ = /,
    branches: /(?:\b(?:then|else)|^(?:when|unless) .*|=>(?<!\\.*)) do$/,
    loops: /^for_? .* do$/,
  },
});
