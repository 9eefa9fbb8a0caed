/** Whether a step of a merge is taken, or only offered. */
export type Certainty = "sure" | "suggested";

/** The kinds of step that a resolution is made of. docs/kinds.md gives the argument for each. */
export const KINDS = {
  "different-members": "sure",
  "added-members": "sure",
  "same-change": "sure",
  reformat: "sure",
  prose: "sure",
  "neighbouring-statements": "sure",
  "signature-and-body": "sure",
  "carried-edit": "sure",

  "one-statement": "suggested",
  "condition-and-branch": "suggested",
  "both-inserted": "suggested",
  "shared-count": "suggested",
  "same-value": "suggested",
  "added-twice": "suggested",
  "changed-identity": "suggested",
  "text-block": "suggested",
  "shared-code": "suggested",
  "higher-version": "suggested",
  "name-in-doubt": "suggested",
  "unseen-context": "suggested",
  "refiled-entry": "suggested",
} as const satisfies Record<string, Certainty>;

export type Kind = keyof typeof KINDS;

/** The user's own choices. */
export type Certainties = Readonly<Partial<Record<Kind, Certainty>>>;

/** These are sure because names and flow are checked, so not in a programming language that describes no scopes. */
export const NEEDS_SCOPES: readonly Kind[] = ["neighbouring-statements", "signature-and-body", "carried-edit"];
