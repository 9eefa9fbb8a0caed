import type { Kind } from "../../config/kinds";
import type { SyntaxNode } from "../../syntax/node";
import { eachVersion, type Version, type Versions } from "../../versions";

/** The nodes that one node of the result stands for, in the versions that have it. */
export type Origins = Partial<Versions<SyntaxNode | undefined>>;

/** A node of the result that is one version's node as it is. */
export interface Copy {
  readonly type: "copy";
  readonly origins: Origins;
  readonly version: Version;
  /** The other side's different value, which gives way to it. */
  readonly overrules?: SyntaxNode;
}

/** A token whose text is made of both sides' lines, indented as ours is. */
export interface MergedToken {
  readonly type: "token";
  readonly origins: Origins;
  readonly text: string;
}

/** A node of the result whose children were merged. Separators are not among the parts: rendering puts them in. */
export interface Branch {
  readonly type: "branch";
  readonly origins: Origins;
  readonly parts: readonly Part[];
}

/** Siblings that could not be merged: what each version would put there. */
export interface Choice {
  readonly type: "choice";
  readonly options: Versions<readonly Planned[]>;
  /** Says why this must stay a conflict even if the lines would merge. */
  readonly reason?: string | undefined;
  /** A way to settle it that is likely, but not shown to be right. */
  readonly suggestion?: { readonly kind: Kind; readonly parts: readonly Part[] } | undefined;
}

export type Planned = Copy | MergedToken | Branch;
export type Part = Planned | Choice;

export function copyOf(version: Version, node: SyntaxNode, origins: Origins = { [version]: node }): Copy {
  return { type: "copy", origins, version };
}

export function choicesIn(parts: readonly Part[]): Choice[] {
  return parts.flatMap((part) =>
    part.type === "choice" ? [part] : part.type === "branch" ? choicesIn(part.parts) : [],
  );
}

/** A node that `planned` stands for, and its version. */
export function originOf(planned: Planned): { version: Version; node: SyntaxNode } {
  const version = planned.type === "copy" ? planned.version : "ours";
  return { version, node: planned.origins[version]! };
}

export function conflictOver(origins: Origins): Choice {
  return {
    type: "choice",
    options: eachVersion((version) => (origins[version] ? [copyOf(version, origins[version], origins)] : [])),
  };
}
