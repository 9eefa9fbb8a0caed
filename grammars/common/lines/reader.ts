// The reader of formats that are made of lines, or of statements that need no further reading.
import type { CustomReader, Language } from "../../../src/language/profile";
import type { Budget } from "../../../src/limits";
import { type Role, SyntaxNode } from "../../../src/syntax/node";
import type { Source, Span } from "../../../src/text/source";

/** A line, with the lines that continue it. It is one token, so two edits to it never merge word by word. */
export interface Line extends Span {
  readonly kind: string;
  readonly role?: Role | undefined;
  /** It owns the deeper lines that follow it. A comment takes the depth of the line that it is about. */
  readonly depth: number;
  /** It ends the line that is open at its depth, as a `}` does. */
  readonly closes?: boolean;
}

function withCommentsPlaced(lines: readonly Line[], source: Source): Line[] {
  const placed = [...lines];
  let below = -Infinity;
  for (let at = lines.length - 1; at >= 0; at--) {
    const line = lines[at]!;
    const above = source.startsLine(line.start) ? undefined : lines[at - 1];
    if (line.role === "comment") placed[at] = { ...line, depth: Math.max(below, above?.depth ?? below) };
    else below = line.closes ? line.depth + 1 : line.depth;
  }
  return placed;
}

/** A line becomes a node of its kind, which holds its `head`, a `block` of the lines that it owns, and its closer. */
function nest(lines: readonly Line[], source: Source, budget: Budget): SyntaxNode[] {
  let next = 0;
  const token = (kind: string, { role = "code", start, end }: Line): SyntaxNode =>
    SyntaxNode.token({ kind, role }, source, start, end);
  const deeperThan = (depth: number | undefined, level: number): SyntaxNode[] => {
    const nodes: SyntaxNode[] = [];
    while (next < lines.length && (depth === undefined || lines[next]!.depth > depth)) {
      budget.checkTime();
      budget.checkDepth(level + 1);
      const line = lines[next++]!;
      if (line.role === "comment") {
        nodes.push(token("comment", line));
        continue;
      }
      const parts = [token("head", line)];
      const owned = deeperThan(line.depth, level + 2);
      if (owned.length > 0) parts.push(SyntaxNode.branch({ kind: "block" }, owned));
      const closer = lines[next];
      if (closer?.closes && closer.depth === line.depth) {
        parts.push(SyntaxNode.token({ kind: "closer", named: false }, source, closer.start, closer.end));
        next++;
      }
      nodes.push(SyntaxNode.branch({ kind: line.kind }, parts));
    }
    return nodes;
  };
  return deeperThan(undefined, 1);
}

export type Scan = (source: Source) => { lines: Line[]; errors?: Span[] };

/** The fields of a profile whose files are cut into lines by `scan`. */
export function lineProfile(scan: Scan): Pick<Language, "reader" | "offside" | "lists" | "isData" | "isQuotation"> {
  const read: CustomReader["read"] = (source, budget) => {
    budget.checkTime();
    const { lines, errors = [] } = scan(source);
    return { root: SyntaxNode.root("file", source, nest(withCommentsPlaced(lines, source), source, budget)), errors };
  };
  return { reader: { read }, offside: false, isData: true, lists: { file: {}, block: {} }, isQuotation: () => false };
}

/** The text of a line, without the lines that it owns. */
export const headOf = (line: SyntaxNode | undefined): string => line?.children[0]?.content.trimEnd() ?? "";

export const linesUnder = (line: SyntaxNode): SyntaxNode[] =>
  (line.parent ? (line.childOfKind("block")?.children ?? []) : line.children).filter((node) => node.isElement);

/** The line that owns this one. */
export const lineAbove = (line: SyntaxNode): SyntaxNode | undefined => line.parent?.parent;
