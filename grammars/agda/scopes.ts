import { annotation } from "../common/outline/forms";
import { TOP_LEVEL } from "../common/outline/members";
import { anyBut, GROUP, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const NAME = String.raw`[^\s(){}";.@]+`;
const SIGNATURE = pattern`^(?<name>(?:(?![=:∀λ] )${NAME} )+):(?= )`;
const BLOCKS = "private|abstract|instance|postulate|variable|macro|opaque";

export const scopes = outlineScopes({
  word: /[^\s(){}";.@]+/g,
  forms: [
    { pattern: /^(?:open )?import (?<from>\S+) as (?<name>\S+)/ },
    {
      pattern: /^open (?:import )?(?<from>\S+).*? (?<name>(?:using|renaming) ?\(.*)/,
      names: /(?<=[(;] ?| to )[^\s();]+(?= ?[;)])/,
    },
    { pattern: /^(?:open )?import (?<from>\S+)/ },
    { pattern: pattern`^module (?<skip>\S+)(?<own>(?: ${GROUP})*)` },
    { pattern: pattern`^(?:data|record) (?<name>${NAME})(?<own>(?: ${GROUP})*)`, visible: "after" },
    { pattern: pattern`^(?:constructor|pattern) (?<name>${NAME})`, isGlobal: true },
    // Opening a record brings in its fields.
    { pattern: SIGNATURE, within: /^(?:data |field$)/, names: /\S+/, isGlobal: true, isMember: true },
    { pattern: SIGNATURE, within: TOP_LEVEL, names: /\S+/, visible: "after" },
    { pattern: SIGNATURE, names: /\S+/ },
    { pattern: pattern`^(?<name>${anyBut()}+?) ←`, within: /\bdo$/, visible: "after", again: "replaces" },
    { pattern: pattern`^(?<name>${NAME}|${GROUP}) =(?= |$)`, within: /\b(?:let|where)$/ },
    { pattern: pattern`^(?<skip>${NAME}|\.\.\.)(?<own>${anyBut()}*?) (?:=|with|rewrite)(?= |$)`, isFunction: true },
  ],
  lambdas: [
    { pattern: pattern`[λ∀] (?<own>${anyBut()}+?) (?:→|->)` },
    { pattern: pattern`[({](?<own>(?:${NAME} )+): ` },
  ],
  // Nothing shows which words of a pattern are constructors, so these are the usual ones.
  variable: /^(?!(?:zero|suc|refl|true|false|just|nothing|yes|no|tt|inj₁|inj₂)$)/,
  annotation: pattern`${annotation(" : ").source}|${NAME} = `,
  modules: pattern`^(?:module .*|${BLOCKS})$`,
  transparent: pattern`\b(?:where|let|mutual|${BLOCKS})$`,
  // Named arguments, and fields.
  labels: pattern`(?<=[{;] ?)${NAME} = `,
  wildcards: /^\s*open (?!.*\busing\b)/m,
  flow: { catchAll: /^[^\s_]+(?: _)+ = / },
});
