import type { Span } from "../text/source";
import type { Tree } from "../syntax/tree";
import type { Side, Versions } from "../versions";

export type Family = "malformed" | "re-nested" | "joined" | "duplicate" | "name" | "flow";

export interface RuleInfo {
  /** Stable: users name it in their configuration. Languages share an id where they share the idea. */
  readonly id: string;
  readonly family: Family;
  /** One sentence on what the rule finds, true of every language that uses the id. */
  readonly description: string;
}

/** A check of one file on its own. */
export interface Rule extends RuleInfo {
  readonly check: (tree: Tree) => Fault[];
  /** For what shows only beside the versions that were merged. All that it finds is the merge's doing. */
  readonly compare?: (merged: Tree, trees: Versions<Tree>) => Fault[];
}

/** Something wrong in one text. The span is the place to point at. */
export interface Fault extends Span {
  /** A clause in plain words, without line numbers or a full stop: "the do block is empty". */
  readonly message: string;
  /** The whole construct that is broken, to show and to put markers around. */
  readonly block?: Span | undefined;
  /** Another place that takes part, such as the first of two duplicates. */
  readonly related?: Span | undefined;
  /** Legal in a file on its own; a fault only when a merge brings it about. */
  readonly onlyFromMerge?: boolean;
}

export interface RuleFault extends Fault {
  readonly rule: RuleInfo;
  /** The file alone cannot show that it is one. It keeps a resolution from being sure, and stops no clean merge. */
  readonly isDoubt?: boolean | undefined;
  /** Where the change lies that broke this code, if that may be far from it. The line counts from 0. */
  readonly cause?: { readonly side: Side; readonly line: number };
}
