import { anyBut, GROUP, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const SIGNATURE = String.raw`(?:(?=\[)${GROUP})? ?(?<parameters>${GROUP})[^{]*`;
const VARIABLES = String.raw`(?:(?:mut|shared|static|volatile) )*\w+(?:, (?:mut )?\w+)*`;
const TYPE = /^(?:pub )?(?:struct|union|interface|enum) /;
const LOOP = /^(?:\w+: )?for\b/;

export const scopes = outlineScopes({
  forms: [
    { pattern: /^import (?<from>[\w.]+) as (?<name>\w+)/ },
    { pattern: /^import (?<from>(?:\w+\.)*(?<name>\w+))/ },
    { pattern: /^(?<from>)(?<name>.+)/, within: /^import [\w. ]+$/, names: /\w+/, isGlobal: true },
    { pattern: /^module (?<skip>\w+)/ },
    { pattern: /^(?:pub )?(?:fn|struct|union|type|interface) (?<skip>(?:C|JS)\..*)/ },
    {
      pattern: pattern`^(?:pub )?fn (?:(?<own>${GROUP}) ?|\w+\.)(?<name>\w+|[-+*/%<=]+) ?${SIGNATURE}`,
      within: /^$/,
      isFunction: true,
      visible: "as-member",
    },
    { pattern: pattern`^(?:pub )?fn (?<name>\w+)${SIGNATURE}`, isFunction: true },
    { pattern: /^(?:pub )?(?:struct|union|interface|enum|type|const|__global) (?<name>\w+)/ },
    { pattern: /^(?<name>\w+)/, within: /^(?:pub )?(?:const|__global)$/, isGlobal: true },
    { pattern: /^(?!(?:pub|mut|__global)\b)(?<name>[a-z_]\w*)(?<skip>\(.*?\))?/, within: TYPE, visible: "as-member" },
    { pattern: /^(?<name>\w+(?:, \w+)*) :=/, visible: "after", again: "replaces", isConstant: true },
    { pattern: pattern`^(?<name>${VARIABLES}) :=`, visible: "after", again: "replaces" },
  ],
  lambdas: [
    { pattern: pattern`\bfn ?(?:(?=\[)${GROUP} ?)?(?<own>${GROUP})(?! ?\w+ ?\()[^{,]*(?=\{)`, isFunction: true },
    { pattern: pattern`\|(?<own>${VARIABLES})\|` },
    { pattern: pattern`\$?\b(?:for|if) (?<own>${VARIABLES}) :=` },
    { pattern: pattern`\$?\bfor (?<own>${VARIABLES}) in ` },
  ],
  variable: /^(?!(?:mut|shared|static|volatile)$)[a-z_]/,
  annotation: pattern`(?<=\w)(?<!\b(?:mut|shared|static|volatile)) ${anyBut(",")}*`,
  modules: /^\$(?:if|else)\b/,
  members: /(?<=^|[(,] ?)\w+:(?!=)/,
  writes: /(?<=^)\w+(?: [-+*/|&]?= |\+\+|--)/,
  interpolation: { opens: /['"]/, code: /(?<!\\)\$(?:\{[^{}'":]*|[\w.]+)/g },
  sharesTopLevel: true,
  predefined: /^(?:it|err|a|b)$/,
  calls: {
    // A last parameter that is a struct may be left out, or be given field by field.
    optional: /^\w+ [\w.]*\b[A-Z]\w*,? ?$/,
    variadic: /^\w+ \.\.\./,
    // The last of these may give several values.
    unlisted: new RegExp(String.raw`\w+\((?:${anyBut()}*?(?:\w:|\.\.\.)|[\w.]+${GROUP}[!?]?\))`, "y"),
  },
  flow: {
    exits: /^(?:(?:return|break|continue|goto)\b|(?:panic|exit)\()/,
    entries: /^\w+:/,
    jumps: [{ at: /^(?:break|continue)$/, to: LOOP }, { at: /^return\b/ }],
    cases: { pattern: /\{…\}$/, within: /(?:^|[ $])match / },
    catchAll: /^else\b/,
    branches: /(?:^|[ $])(?:if|else)\b|\bor$/,
    loops: LOOP,
  },
});
