import { annotation } from "../common/outline/forms";
import { TOP_LEVEL } from "../common/outline/members";
import { anyBut, GROUP, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const MODIFIERS = "rec|inline|private|internal|public|mutable";
const LET = String.raw`^(?:\[<[^\]]*\] ?)?(?:static )?(?:let|use|and)!? (?:(?:${MODIFIERS}|\[<[^\]]*\]) )*(?!(?:${MODIFIERS}) )`;
const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
const FUNCTION = String.raw`${LET}(?<name>${NAME}|${GROUP}|\x60\x60.*?\x60\x60)(?:<[^=]*?>)?(?! as )(?<parameters>(?: ?${GROUP}| ${NAME})+) ?(?::${anyBut("=")}*)?=`;
const VARIABLES = String.raw`${LET}(?<name>${anyBut("=")}+?) ?=`;
const MEMBER = String.raw`^(?:\[<[^\]]*\] ?)?(?:static )?(?:member|override|default) (?:(?:${MODIFIERS}|val) )*`;
const inModule = { within: TOP_LEVEL, visible: "after", isMember: true } as const;
const local = { visible: "after", again: "replaces" } as const;

export const scopes = outlineScopes({
  word: /[\p{L}_][\p{L}\p{N}_']*/gu,
  forms: [
    { pattern: /^(?:open|namespace) (?<from>.*)/ },
    { pattern: /^module (?<name>\w+) = (?<from>[\w.]+)$/ },
    { pattern: /^module (?<skip>.*)/ },
    {
      pattern: pattern`^(?:\[<[^\]]*\] ?)?(?:type|and|exception) (?:(?:${MODIFIERS}|\[<[^\]]*\]) )*(?<name>[A-Z]\w*)(?!\w|\.)(?:<.*?>)?(?: ?(?:(?:${MODIFIERS}) ?)?(?<own>${GROUP}(?: as \w+)?))?`,
      isMember: true,
    },
    { pattern: pattern`${FUNCTION}`, isFunction: true, ...inModule },
    { pattern: pattern`${FUNCTION}`, isFunction: true, ...local },
    { pattern: pattern`(?=.*?\bmutable )${VARIABLES}`, ...inModule },
    { pattern: pattern`${VARIABLES}`, isConstant: true, ...inModule },
    { pattern: pattern`(?=^[^=]*\bmutable )${VARIABLES}`, ...local },
    { pattern: pattern`${VARIABLES}`, isConstant: true, ...local },
    {
      pattern: pattern`${MEMBER}(?:(?<ownSelf>${NAME})\.)?(?<name>${NAME})(?:<[^=]*?>)?(?<own>${anyBut("=")}*)=`,
      isFunction: true,
      visible: "as-member",
    },
    {
      pattern: pattern`^(?:(?:${MODIFIERS}) )*(?:new|(?:with|and) [gs]et) ?(?<own>${anyBut("=")}*)=`,
      isFunction: true,
    },
    { pattern: /^\| (?<name>[A-Z]\w*)/, within: /^(?:type|and) /, isGlobal: true, isMember: true },
    { pattern: /^(?:mutable |abstract (?:member )?)?(?<name>\w+) ?:(?![:>=?])/, visible: "as-member" },
  ],
  lambdas: [
    { pattern: pattern`\bfun\b ?(?<own>${anyBut()}*?) ?->`, spansCommas: true },
    {
      pattern: pattern`(?:(?<!\S)\||\bwith\b|\bfunction\b)(?![|>\]])(?<own>${anyBut("=")}+?)(?: when .*?)? ?->`,
      spansCommas: true,
    },
    { pattern: pattern`\bfor (?<own>${anyBut()}+?) (?:in|=) ` },
    { pattern: pattern`(?<= )let!? (?<own>${anyBut("=")}+)=` },
  ],
  variable: pattern`^(?!(?:${MODIFIERS}|as|null|true|false|struct)$)[^\p{Lu}'#]`,
  annotation: pattern`\[<[^\]]*\]|${annotation("(?<!:):(?![:?])").source}|:\? ?[\w.]+|\w+ ?=`,
  modules: /^(?:\[<[^\]]*\] ?)?(?:module|namespace)\b/,
  members: /(?<=^|[{;] ?|\bwith )[A-Z]\w* =/,
  labels: /(?<=[(,?] ?)\w+ ?=(?!=)|(?<=\b(?:of|abstract|val) .*)\w+ ?:/,
  writes: /(?<!\.)[\w']+ <- /,
  interpolation: { opens: /@?\$/, code: /(?<!\{)\{[^{}"':]*/g },
  // A namespace, and a module that opens by itself, go on in other files.
  sharesTopLevel: true,
  wildcards: /^\s*open /m,
  predefined: /^(?:id|not|fst|snd|ignore|min|max|abs|hash|box|unbox|string|int|float|dict|set|seq|compare|isNull)$/,
  calls: { isCurried: true },
  flow: {
    exits: /^(?:failwithf?|raise|reraise)\b/,
    cases: { pattern: /^\| ?[^|>].*->/ },
    catchAll: /^\| ?(?:_|(?!(?:true|false|null) )[a-z]\w*) ->/,
    branches: /\b(?:then|else)$/,
    loops: /^(?:for|while) .* do$/,
  },
});
