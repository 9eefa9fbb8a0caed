import { tightAnnotation } from "../common/outline/forms";
import { TOP_LEVEL } from "../common/outline/members";
import { anyBut, GROUP, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
const PARAMETERS = String.raw`(?<parameters>(?: (?![-=:])${anyBut(" ")}+)*)(?: -> .*?)? =(?= |$)`;
const METHOD = String.raw`^(?:private |foreign \w+ )?`;

export const scopes = outlineScopes({
  word: /[\p{L}_][\p{L}\p{N}_']*/gu,
  forms: [
    { pattern: /^from (?<from>\S+) (?:export |import all\b)/ },
    { pattern: /^from (?<from>\S+) import (?<name>.*)/, names: /\w+/ },
    { pattern: /^(?:polyglot \w+ )?import (?<from>\S+) as (?<name>\w+)/ },
    { pattern: /^(?:polyglot \w+ )?import (?<from>(?:\w+\.)*(?<name>\w+))/ },
    { pattern: /^export (?<from>.*)/ },
    { pattern: /^type (?<name>\w+)(?<own>.*)/ },
    { pattern: /^(?:private )?(?<name>[A-Z]\w*)(?<own>(?: .*)?)$/, within: /^type /, visible: "as-member" },
    { pattern: pattern`^(?<own>${anyBut()}+?) ?->`, within: /\bof$/ },
    // The arguments of an annotation may name the parameters of the method below it.
    { pattern: /^@\w+(?<skip>.*)/ },
    { pattern: /^(?<skip>[\w.]+) : /, within: /^$|^type / },
    {
      pattern: pattern`${METHOD}(?:\w+\.)*(?<name>${NAME}|[-+*/%<>=!&|^]+)${PARAMETERS}`,
      within: /^type /,
      isFunction: true,
      visible: "as-member",
    },
    {
      pattern: pattern`${METHOD}(?:\w+\.)+(?<name>${NAME})${PARAMETERS}`,
      within: TOP_LEVEL,
      isFunction: true,
      visible: "as-member",
    },
    { pattern: pattern`${METHOD}(?<name>${NAME})${PARAMETERS}`, within: TOP_LEVEL, isFunction: true },
    { pattern: pattern`^(?<name>${NAME})(?: : .*?)? (?:=|<-)(?= |$)`, visible: "after" },
    { pattern: pattern`^(?<name>${NAME})${PARAMETERS}`, isFunction: true },
  ],
  lambdas: [{ pattern: pattern`(?<own>(?<![\w'.])${NAME}|${GROUP}) ?->` }],
  variable: /^[^\p{Lu}]/u,
  annotation: tightAnnotation("[:=]"),
  labels: /[\w']+=(?!=)|(?<=\.\.)/,
  interpolation: { opens: /'/, code: /(?<!\\)`[^`\n]*`/g },
  wildcards: /^from \S+ import all\b/m,
  calls: { isCurried: true, optional: pattern`^(?:\([^=()]*|[^ (]*)=`, unplaced: /^self$/, keyword: /^(\w+)=(?!=)/ },
  flow: {
    exits: /^Panic\.throw /,
    cases: { pattern: /->/, within: /\bcase .* of$/ },
    catchAll: /^(?:_|[a-z]\w*) ?->/,
    branches: /\b(?:then|else)$/,
  },
});
