import { annotation } from "../common/outline/forms";
import { anyBut, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const NAME = String.raw`[\p{Ll}_][\p{L}\p{N}_']*`;
const PARAMETERS = String.raw`(?<parameters>(?: (?![=|:∷<←])${anyBut(" ")}+)*) [=|](?= |$)`;
const SIGNATURE = pattern`^(?:foreign import )?(?<name>${NAME}) ?(?:::|∷)`;
const EQUATION = pattern`^(?<name>${NAME})${PARAMETERS}`;
const INSTANCE = /^(?:else )?(?:derive )?(?:newtype )?instance\b/;
const DECLARATIONS = /^$|\b(?:where|let)$/;

export const scopes = outlineScopes({
  word: /[\p{L}_][\p{L}\p{N}_']*/gu,
  forms: [
    { pattern: /^import (?<from>[\w.]+).* as (?<name>\w+)$/ },
    { pattern: /^import (?<from>[\w.]+) ?(?<name>\(.*\))$/, names: /(?<![\w'])(?!class |type )[\w']+/ },
    { pattern: /^import (?<from>[\w.]+)/ },
    { pattern: /^module (?<skip>[\w.]+)/ },
    { pattern: /^(?:data|newtype) (?<name>.*)/, names: /(?<=^|[=|] )[A-Z]/ },
    { pattern: /^(?:type|foreign import data|class(?: .* <=)?) (?<name>[A-Z][\w']*)/ },
    { pattern: pattern`^(?<skip>${NAME})${PARAMETERS}`, within: INSTANCE, isFunction: true },
    { pattern: pattern`^(?<skip>${NAME}) ?::`, within: INSTANCE },
    { pattern: SIGNATURE, within: DECLARATIONS },
    { pattern: EQUATION, within: DECLARATIONS, isFunction: true },
    { pattern: pattern`^(?<name>${anyBut()}+?) =(?= |$)`, within: /\b(?:where|let)$/ },
    { pattern: pattern`^(?<own>${anyBut()}+?) (?:->|→|\|)`, within: /\bof$/ },
    { pattern: pattern`^(?<name>${anyBut()}+?) (?:<-|←)`, within: /\ba?do$/, visible: "after", again: "replaces" },
  ],
  lambdas: [
    { pattern: pattern`\\(?![/\\])(?<own>${anyBut()}+?) ?(?:->|→)` },
    { pattern: pattern`[|,] (?<own>${anyBut(",|=")}+?) (?:<-|←)` },
  ],
  variable: /^(?!(?:true|false)$)[\p{Ll}_][^:]*$/u,
  annotation: annotation("::|∷"),
  // The bindings of `ado` are seen from its `in`.
  transparent: /\b(?:where|let|ado)$/,
  // Fields, and the variables of types.
  labels: pattern`(?<=[{,(] ?)${NAME} ?(?:::|∷|=(?!=)|: )|(?<=(?:::|∷|^(?:type|data|newtype|class|instance|derive)) (?:(?! (?:<-|=) ).)*|^(?:type|data|newtype) .*)${NAME}`,
  qualifiers: /[A-Z]\w*\.|(?<=^import .* as |^module .*\bmodule )/,
  wildcards: /^import [\w.]+\s*(?:$|hiding\b)|^import .*\(\.\.\)/m,
  calls: { isCurried: true },
  flow: {
    cases: { pattern: /->|→/, within: /\bof$/ },
    catchAll: /^(?:_(?:, _)*|(?!true |false )[a-z]\w*) (?:->|→)|^\S+(?: _)+ = /,
    branches: /(?:\b(?:then|else)|^(?:when|unless) .*|(?:->|→)(?<!\\.*)) do$/,
    loops: /^for(?:WithIndex)?_? .* do$/,
  },
});
