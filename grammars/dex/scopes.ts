import { tightAnnotation } from "../common/outline/forms";
import { TOP_LEVEL } from "../common/outline/members";
import { anyBut, GROUP, pattern } from "../common/outline/phrases";
import { outlineScopes } from "../common/outline/scopes";

const NAME = String.raw`[\p{L}_][\p{L}\p{N}_']*`;
/** The older syntax has a pair of brackets for each parameter, and may have arrows between them. */
const SIGNATURE = String.raw`(?:(?<parameters>${GROUP})|(?<own>(?: (?:${GROUP}|\?[-=]>))*))${anyBut()}*?(?:given ?(?<ownGiven>${GROUP})${anyBut()}*?)? =(?= |$)`;
const VARIABLES = String.raw`(?<name>${NAME}(?:, ?${NAME})*|${GROUP}) ?(?::(?!=)${anyBut()}*?)?(?<![-+:<>=/])(?:=|<-)(?![=>])`;

export const scopes = outlineScopes({
  word: /[\p{L}_][\p{L}\p{N}_']*/gu,
  forms: [
    { pattern: /^import (?<from>.*)/ },
    { pattern: pattern`^def (?<skip>${NAME}|${GROUP})${SIGNATURE}`, within: /^(?:named-)?instance /, isFunction: true },
    { pattern: pattern`^(?<skip>${NAME}) =`, within: /^(?:named-)?instance / },
    { pattern: pattern`^def (?<name>${NAME})${SIGNATURE}`, within: /^struct /, isFunction: true, visible: "as-member" },
    { pattern: pattern`^def (?<name>${NAME}|${GROUP})${SIGNATURE}`, isFunction: true, visible: "after" },
    { pattern: pattern`^(?:data|enum|struct|interface) (?:\[.*?\] )?(?<name>${NAME})(?<own>[^=]*)`, visible: "after" },
    { pattern: pattern`^(?<name>${NAME})`, within: /^(?:data|enum|interface) /, isGlobal: true },
    { pattern: pattern`^(?<name>${NAME}) ?:`, within: /^struct /, visible: "as-member" },
    { pattern: pattern`^(?<own>${anyBut()}+?) ?->`, within: / of$/ },
    { pattern: pattern`^${VARIABLES}`, within: TOP_LEVEL, visible: "after" },
    { pattern: pattern`^${VARIABLES}`, visible: "after", again: "replaces" },
  ],
  lambdas: [
    { pattern: pattern`\\(?<own>${anyBut(".")}*)\.`, isFunction: true },
    { pattern: pattern`\b(?:for_?|rof_?|view) (?<own>${anyBut(".")}*)\.` },
  ],
  variable: /^[^\p{Lu}]/u,
  annotation: tightAnnotation("[:|]"),
  labels: pattern`(?<=[({,] ?)${NAME} ?(?:=(?![=>])|:)|(?<=\w@)`,
  wildcards: /^import /m,
  // Every file has the prelude, into which definitions often move.
  sharesTopLevel: true,
  calls: { unlisted: new RegExp(String.raw`(?<=\| )|[\w']+(?:\([^)]*\w=|${GROUP}+ [\\$\w])`, "y") },
  flow: {
    cases: { pattern: /->/, within: / of$/ },
    catchAll: /^_ ?->/,
    branches: /\b(?:then|else)$/,
    loops: /\b(?:for|rof)_? [^.]*\.$/,
  },
});
