import { annotation } from "../common/outline/forms";
import { TOP_LEVEL } from "../common/outline/members";
import { anyBut, GROUP, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const ROUTINE = "proc|func|method|iterator|converter|template|macro";
const SIGNATURE = String.raw` ?(?<ownTypes>(?=\[)${GROUP})? ?(?<parameters>(?=\()${GROUP})?`;
const VARIABLES = String.raw`(?<name>${anyBut("=")}+)`;
const constant = { visible: "after", isConstant: true } as const;

export const scopes = outlineScopes({
  canonical: (name) => name[0] + name.slice(1).replaceAll("_", "").toLowerCase(),
  forms: [
    { pattern: /^from (?<from>\S+) import (?<name>(?!nil$).*)/, isMember: true },
    // A module goes by the last part of its path.
    { pattern: /^import (?<from>)(?<name>(?:(?! except ).)*)/, names: /\b\w+(?= ?(?:[,\]]|$))/ },
    // Any routine can be called as a member of its first argument.
    {
      pattern: pattern`^(?:${ROUTINE}) (?<name>\w+|\x60[^\x60]+\x60) ?\*?${SIGNATURE}${anyBut("=")}*=?`,
      isFunction: true,
      visible: "onward",
      isMember: true,
    },
    { pattern: pattern`^(?:let|const) ${VARIABLES}`, ...constant },
    { pattern: pattern`^${VARIABLES}`, within: /^(?:let|const)$/, ...constant },
    { pattern: pattern`^var ${VARIABLES}`, visible: "after" },
    { pattern: pattern`^${VARIABLES}`, within: /^var$/, visible: "after" },
    { pattern: /^type (?<name>\w+)/ },
    { pattern: /^(?<name>\w+)/, within: /^type$/ },
    { pattern: /^(?<name>.+)/, within: /= enum$/, isGlobal: true, isMember: true },
    { pattern: /^(?:case )?(?<name>\w+\*?(?: ?\{.*?\})?(?:, \w+\*?)*): [^…]/, visible: "as-member" },
    { pattern: /^except .* as (?<own>\w+):/ },
    { pattern: /^(?<from>)include /, within: TOP_LEVEL },
  ],
  lambdas: [
    { pattern: pattern`\b(?:proc|func|iterator)${SIGNATURE}(?![\w\x60 ]*[\w\x60])${anyBut("=")}*=`, isFunction: true },
    { pattern: pattern`\bdo ?(?<own>${GROUP})`, isFunction: true },
    { pattern: pattern`(?<own>\b\w+|${GROUP}) =>`, isFunction: true },
    { pattern: /\bfor (?<own>[\w, ()]+?) in\b/ },
  ],
  annotation: pattern`\{\..*?\}|${annotation("[:=]").source}`,
  modules: /^(?:when|elif|else)\b/,
  transparent: /^(?:type|var|let|const|when .*|setup:)$/,
  members: /(?<=[([,] ?|^(?=\w+: [^…]))\w+:/,
  labels: /(?<=[(,] ?)\w+ ?=(?!=)|(?<=\{\.[^}]*)\w/,
  writes: /(?<=^)\w+ [-+*&]?= /,
  interpolation: { opens: /(?<=&|\bfmt)/, code: /(?<!\{)\{[^{}"':\\]*/g },
  wildcards: /^\s*(?:import|include)\b/m,
  // Routines of the system module, which a file's own only overload.
  predefined: /^(?:add|len|items|pairs|contains|min|max|high|low|open|close|read|write|new|del|delete|cmp|find|pop)$/,
  calls: {
    optional: pattern`^[\w, ]*(?::${anyBut(",;=")}*)?=`,
    variadic: /^\w+ ?: ?varargs\b/,
    keyword: /^(\w+) ?=(?!=)/,
    unlisted: new RegExp(String.raw`(?<!^(?:if|elif|while|for|when|case) .*)\w+${GROUP}+(?::| do\b)`, "y"),
    passesReceiver: true,
  },
  flow: {
    exits: /^(?:return|raise|break|continue)\b/,
    entries: pattern`^(?:${ROUTINE})\b`,
    jumps: [
      { at: /^break$/, to: /^(?:for|while|block)\b/ },
      { at: /^continue$/, to: /^(?:for|while)\b/ },
      { at: /^(?:return|yield)\b/ },
    ],
    awaits: /(?:^|[ (])await\b/,
    async: /\{\..*(?:async|multisync)|^(?:template|macro) /,
    branches: /(?:^|= )(?:if|elif|else|when|of|except)\b/,
    loops: /^(?:for|while)\b/,
  },
});
