import type { AuditFile, AuditFinding, AuditResult } from "../guard/result";
import { groupBy } from "../text/sequence";
import { auditCounts, auditSkips, byOutcome, fateOf, likenessOf, short } from "./audit-text";
import { escaped, pageEnd, type PagePart, pageStart } from "./diff/html";
import { findingText } from "./finding-text";
import { noteText } from "./guard-text";

const TITLE = "What offside would have done";
const TONES: Readonly<Record<string, string>> = { "-": "del", "+": "ins" };
const INSET = 'style="margin:0;padding:0.5rem 0.75rem;overflow-wrap:anywhere"';

const block = (lines: readonly string[]): string => `<pre ${INSET}>${lines.join("\n")}</pre>`;
const linesOf = (text: string): string[] => text.trimEnd().split("\n");
const placeOf = ({ commit, path }: AuditFile | AuditFinding): string => `${commit}:${path}`;

function patchLine(line: string): string {
  const tone = TONES[line[0] ?? ""];
  return tone ? `<${tone}>${escaped(line)}</${tone}>` : escaped(line);
}

function fileSection(file: AuditFile, findings: readonly AuditFinding[] | undefined): string {
  const facts = [`${short(file.commit)} ${file.subject}`, likenessOf(file) ?? []].flat();
  const notes =
    findings?.flatMap((finding) => [...linesOf(findingText(finding)), `  ${fateOf(finding)}`]) ??
    file.notes.map(noteText);
  const patch = file.patch ? `<h3>From git's merge to offside's</h3>${block(linesOf(file.patch).map(patchLine))}` : "";
  const summary = `<span class="path">${escaped(file.path)}</span><small>${escaped(facts.join(" · "))}</small>`;
  // What agrees with the commit, or with git, needs no reading.
  const state = file.asCommitted || file.outcome === "left" ? "" : " open";
  return `<details class="file"${state}><summary>${summary}</summary>${block(notes.map(escaped))}${patch}</details>`;
}

function part(id: string, title: string, body: readonly string[]): PagePart {
  return {
    link: `<li class="part"><a href="#${id}">${escaped(title)}</a></li>`,
    body: [`<h2 id="${id}">${escaped(title)}</h2>`, ...body].join("\n"),
  };
}

export function auditPage(result: AuditResult): string {
  const paragraphs = (lines: readonly string[]): string[] => lines.map((line) => `<p>${escaped(line)}</p>`);
  const errors = groupBy(
    result.findings.filter(({ severity }) => severity === "error"),
    placeOf,
  );
  const warnings = result.findings
    .filter(({ severity }) => severity === "warning")
    .map((finding) =>
      block([`${short(finding.commit)} ${finding.subject}`, ...linesOf(findingText(finding))].map(escaped)),
    );
  const skips = auditSkips(result);
  const parts = [
    part("summary", "Summary", paragraphs(auditCounts(result))),
    ...byOutcome(result.files).map(({ outcome, title, files }) => {
      const isFault = outcome === "flagged" || outcome === "repaired";
      return part(
        outcome,
        title,
        files.map((file) => fileSection(file, isFault ? errors.get(placeOf(file)) : undefined)),
      );
    }),
    ...(warnings.length > 0 ? [part("warnings", "Warnings", warnings)] : []),
    ...(skips.length > 0 ? [part("skipped", "Passed over", paragraphs(skips))] : []),
  ];
  return (
    pageStart(TITLE) +
    parts.map(({ body }) => `${body}\n`).join("") +
    pageEnd(
      TITLE,
      parts.map(({ link }) => link),
    )
  );
}
