import type { Source } from "../text/source";
import type { Side } from "../versions";
import type { Family, RuleFault } from "../language/rule";

export type Severity = "error" | "warning";

/** Lines count from 1, and `endLine` is included. */
export interface LineRange {
  readonly line: number;
  readonly endLine: number;
}

/** A fault as users and programs see it. For a merge, its lines are those of the text that git's merge gives. */
export interface Finding extends LineRange {
  readonly rule: string;
  readonly family: Family;
  readonly severity: Severity;
  readonly path: string;
  readonly message: string;
  /** The code around the fault, from line `line`. */
  readonly excerpt: { readonly line: number; readonly lines: readonly string[] };
  /** The other place that takes part, such as the first of two duplicates. */
  readonly related?: LineRange;
  /** For a merge: what each side did there, such as "ours removed line 3". */
  readonly causes?: readonly string[];
  /** For a merge: the nearest lines that exist in each side's own version. */
  readonly sides?: Readonly<Record<Side, LineRange>>;
}

const EXCERPT_MARGIN = 6;

export function toFinding(fault: RuleFault, severity: Severity, path: string, source: Source): Finding {
  const [first, last] = [source.lineAt(fault.start), source.lastLineOf(fault)];
  const block = fault.block ?? fault;
  const from = Math.max(Math.min(source.lineAt(block.start), first - 1), first - EXCERPT_MARGIN, 0);
  const to = Math.min(Math.max(source.lastLineOf(block), last + 1), first + EXCERPT_MARGIN);
  return {
    rule: fault.rule.id,
    family: fault.rule.family,
    severity,
    path,
    line: first + 1,
    endLine: last + 1,
    message: fault.message,
    excerpt: { line: from + 1, lines: source.lines.slice(from, to + 1).map((line) => line.trimEnd()) },
    ...(fault.related && {
      related: { line: source.lineAt(fault.related.start) + 1, endLine: source.lastLineOf(fault.related) + 1 },
    }),
  };
}
