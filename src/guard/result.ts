import type { Finding, LineRange } from "../verify/finding";
import type { Note, Skip } from "../merge/result";

/** A place in the head's own version of a file, whose name may differ from the merged one. */
export interface HeadPlace extends LineRange {
  readonly path: string;
}

export interface GuardFinding extends Finding {
  readonly head: HeadPlace;
  /** The nearest lines of that file which the head added or edited, if there are any. */
  readonly headChange?: LineRange;
  /** What offside's driver would change in git's merge of this file, as the hunks of a unified diff. */
  readonly repair?: string;
}

export interface GuardConflict {
  readonly path: string;
  /** Git's words, such as `contents` or `modify/delete`. */
  readonly kind: string;
  /** Whether offside's driver resolves it. */
  readonly resolvable: boolean;
  /** Whether the driver leaves it, but has a suggestion for every conflict in it. */
  readonly suggested: boolean;
  /** What the driver resolves. In all notes, lines are those of the file as the driver would write it. */
  readonly resolutions: readonly Note[];
  /** One for each conflict that has a suggestion. It says why that is not sure. */
  readonly suggestions: readonly Note[];
  /** Why each of the other conflicts is left. */
  readonly reasons: readonly Note[];
  /** What the resolutions and suggestions change in git's merge, as the hunks of a unified diff, unless it is vast. */
  readonly patch?: string;
}

export interface SkippedFile extends Skip {
  readonly path: string;
}

export interface NamedCommit {
  readonly name: string;
  readonly commit: string;
}

export interface GuardResult {
  /** "Ours" in findings. */
  readonly base: NamedCommit;
  /** "Theirs" in findings. */
  readonly head: NamedCommit;
  /** The files that both sides changed and that were checked: those that git merges cleanly, or as they are staged. */
  readonly verified: readonly string[];
  readonly findings: readonly GuardFinding[];
  readonly conflicts: readonly GuardConflict[];
  /** Those that were not checked. */
  readonly skipped: readonly SkippedFile[];
}

/** Whether a file should have been verified, as against being none of offside's business. */
export function isUnverified({ cause }: Skip): boolean {
  return cause === "limit" || cause === "failure";
}

export interface AuditFinding extends GuardFinding {
  readonly commit: string;
  readonly subject: string;
  /** Whether the merge commit holds the fault, or someone mended it before committing. */
  readonly committed: boolean;
}

/** What offside would have done with one file of a past merge. */
export interface AuditFile {
  readonly commit: string;
  readonly subject: string;
  readonly path: string;
  /** The first three are for a file in conflict, the others for one that git merged cleanly and wrongly. */
  readonly outcome: "resolved" | "suggested" | "left" | "repaired" | "flagged";
  /** For a resolution or a suggestion: whether those very bytes were committed. */
  readonly asCommitted?: boolean;
  /** The resolutions, suggestions and reasons, or the findings. */
  readonly notes: readonly Note[];
  /** From git's merge to offside's, as the hunks of a unified diff. */
  readonly patch?: string;
}

export interface AuditResult {
  /** The number of merge commits that were replayed. */
  readonly merges: number;
  /** The number of files that both sides changed, that git merged cleanly, and that were checked. */
  readonly verified: number;
  readonly findings: readonly AuditFinding[];
  readonly conflicts: {
    /** Files in conflict, of any kind and language. */
    readonly total: number;
    /** Those that offside resolves. */
    readonly resolvable: number;
    /** Those that it resolves to the very bytes that were committed. */
    readonly asCommitted: number;
    /** Those that it leaves, with a suggestion for every conflict. */
    readonly suggested: number;
  };
  /** Every file in conflict or with an error. */
  readonly files: readonly AuditFile[];
  readonly skipped: readonly (SkippedFile & { readonly commit: string })[];
  /** Merges that were not replayed: `unsupported` for an octopus. */
  readonly skippedMerges: readonly (Skip & { readonly commit: string })[];
}
