import type { Kind } from "../../config/kinds";
import type { Range } from "../../text/three-way";
import type { Part } from "../plan/plan";

/** One place where a plan puts changes of both sides together. */
export interface Step {
  readonly kind: Kind;
  /** Of the base. */
  readonly lines: Range;
  /** What the sides did there, as a clause: "both changed `total = a + b`". */
  readonly message: string;
  /** The part of the plan that would be a conflict without it. An edit that was carried has none. */
  readonly part?: Part | undefined;
}
