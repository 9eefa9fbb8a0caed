import type { Budget } from "../limits";
import type { Comparison } from "../match/comparison";
import type { Parser } from "../syntax/parser";
import type { Tree } from "../syntax/tree";
import type { Source } from "../text/source";
import type { Sides, Version, Versions } from "../versions";
import type { LineMap } from "./line-map";

/** What a merged text is held against. The trees may be dear to come by, so a check asks for them last. */
export interface Inputs {
  readonly sources: Versions<Source>;
  readonly parser: Parser;
  readonly budget: Budget;
  /** From each side's lines to the base's. */
  readonly toBase: Sides<LineMap>;
  readonly comparison: Comparison;
  tree(version: Version): Tree;
  parse(text: string): Tree;
}
