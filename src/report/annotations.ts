import { createHash } from "node:crypto";
import { isUnverified, type GuardResult, type HeadPlace } from "../guard/result";
import type { LineRange } from "../verify/finding";
import { conflictDetails, conflictText, guardFindingText, skipText } from "./guard-text";

/** What the forges' formats have in common: a remark on a place in the pull request's own version of a file. */
export interface Annotation extends HeadPlace {
  /** The nearest lines that the pull request added or edited. */
  readonly changed?: LineRange | undefined;
  readonly rule: string;
  readonly level: "error" | "warning" | "notice";
  /** One line. */
  readonly message: string;
  /** The message with the merged code and the repair. */
  readonly details: string;
  /** Differs between annotations, and stays the same when lines shift. */
  readonly fingerprint: string;
}

/** What fails the guard, besides findings. */
export interface Strictness {
  readonly conflicts: boolean;
  readonly unverified: boolean;
}

/** What the guard remarks on that is no rule of a language. */
export const GUARD_REMARKS = [
  { id: "merge-conflict", description: "Git cannot merge the file on its own." },
  { id: "not-verified", description: "Both sides changed the file, and its merge was not checked." },
] as const;

export function annotationsOf({ findings, conflicts, skipped }: GuardResult, strict: Strictness): Annotation[] {
  type Draft = Omit<Annotation, "fingerprint">;
  const onFile = (path: string, rule: string, level: Annotation["level"], message: string): Draft => {
    return { path, line: 1, endLine: 1, rule, level, message, details: message };
  };
  const [conflict, notVerified] = GUARD_REMARKS;
  const drafts: Draft[] = [
    ...findings.map((finding) => ({
      ...finding.head,
      changed: finding.headChange,
      rule: finding.rule,
      level: finding.severity,
      message: `After the merge, ${[finding.message, ...(finding.causes ?? [])].join("; ")}`,
      details: `In the merge of this branch (theirs) into its base (ours):\n${guardFindingText(finding).trimEnd()}`,
    })),
    ...skipped
      .filter(isUnverified)
      .map((file) => onFile(file.path, notVerified.id, strict.unverified ? "error" : "warning", skipText(file))),
    ...conflicts.map((one) => {
      const [headline, notes] = [conflictText(one), [...one.reasons, ...one.suggestions].map(({ message }) => message)];
      const level = strict.conflicts ? "error" : "notice";
      const message = [headline, ...new Set(notes)].join("; ");
      return {
        ...onFile(one.path, conflict.id, level, message),
        details: `${headline}\n${conflictDetails(one)}`.trimEnd(),
      };
    }),
  ];
  const seen = new Map<string, number>();
  return drafts.map((draft, index) => {
    const identity = JSON.stringify([draft.path, draft.rule, findings[index]?.message]);
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    return {
      ...draft,
      fingerprint: createHash("sha256")
        .update(`${identity}${seen.get(identity)}`)
        .digest("hex"),
    };
  });
}
