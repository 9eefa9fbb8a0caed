import type { Annotation } from "./annotations";

const SEVERITIES = { error: "critical", warning: "minor", notice: "info" };

/** A GitLab Code Quality report. */
export function codeQuality(annotations: readonly Annotation[]): unknown {
  return annotations.map(({ message, rule, fingerprint, level, path, line, endLine }) => ({
    description: message,
    check_name: rule,
    fingerprint,
    severity: SEVERITIES[level],
    location: { path, lines: { begin: line, end: endLine } },
  }));
}
