import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import type { Version, Versions } from "../../versions";
import type { Origins, Planned } from "../plan/plan";

/** A merged node as it is being written: what it comes from, and its children with every choice made. */
export interface Row {
  readonly trees: Versions<Tree>;
  readonly parents: Origins;
  readonly children: readonly Planned[];
  /** Gives the version to follow where both sides changed one gap differently. */
  readonly settleClash: () => Version;
}

/** What lies between two siblings in one version: white space, and at most a separator. */
export interface Gap {
  readonly version: Version;
  readonly before: SyntaxNode;
  readonly after: SyntaxNode;
  readonly text: string;
}

export const SIDES_FIRST: readonly Version[] = ["ours", "theirs", "base"];

export const lastLine = (text: string): string => text.slice(text.lastIndexOf("\n") + 1);

export function gapBeside(
  row: Row,
  version: Version,
  node: SyntaxNode | undefined,
  step: "next" | "previous",
): Gap | undefined {
  if (!node || node.parent !== row.parents[version]) return undefined;
  let other = node[step];
  while (other && row.trees[version].isSeparator(other)) other = other[step];
  if (!other) return undefined;
  const [before, after] = step === "next" ? [node, other] : [other, node];
  return { version, before, after, text: node.source.text.slice(before.end, after.start) };
}
