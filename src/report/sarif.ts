import { version } from "../../package.json";
import { DEFAULT_CONFIG } from "../config/config";
import { ruleCatalogue } from "../verify/catalogue";
import type { LineRange } from "../verify/finding";
import { type Annotation, GUARD_REMARKS } from "./annotations";
import { GUARD_ADVICE } from "./guard-text";

const LEVELS = { error: "error", warning: "warning", notice: "note" };

/** In a SARIF message, brackets make links and braces make placeholders. */
function plain(text: string): string {
  return text.replace(/[\\[\]]/g, "\\$&").replace(/[{}]/g, "$&$&");
}

function location(path: string, { line, endLine }: LineRange): unknown {
  const uri = path.split("/").map(encodeURIComponent).join("/");
  const region = { startLine: line, startColumn: 1, endLine };
  return { physicalLocation: { artifactLocation: { uri, uriBaseId: "%SRCROOT%" }, region } };
}

/** A SARIF 2.1.0 log, with the properties that GitHub's code scanning requires. */
export function sarif(annotations: readonly Annotation[]): unknown {
  const known = [...ruleCatalogue(DEFAULT_CONFIG.languages), ...GUARD_REMARKS];
  const ids = [...new Set(annotations.map(({ rule }) => rule))];
  const rules = ids.map((id) => {
    const text = known.find((rule) => rule.id === id)?.description ?? id;
    return { id, shortDescription: { text }, fullDescription: { text }, help: { text: `${text} ${GUARD_ADVICE}` } };
  });
  const results = annotations.map(({ rule, level, message, path, changed, fingerprint, ...lines }) => ({
    ruleId: rule,
    ruleIndex: ids.indexOf(rule),
    level: LEVELS[level],
    message: { text: plain(changed && changed.line !== lines.line ? `${message} (at line ${lines.line})` : message) },
    // In a pull request, GitHub shows only the alerts that lie wholly on lines which it added or edited.
    locations: [location(path, changed ?? lines)],
    partialFingerprints: { "offside/v1": fingerprint },
  }));
  return {
    $schema: "https://json.schemastore.org/sarif-2.1.0.json",
    version: "2.1.0",
    runs: [{ tool: { driver: { name: "offside", version, rules } }, results }],
  };
}
