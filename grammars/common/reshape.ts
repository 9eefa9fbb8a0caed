// Ways to regroup a grammar's nodes, for `Grammar.reshape`.
import { SyntaxNode } from "../../src/syntax/node";
import { groupChildren } from "../../src/syntax/reshape";
import type { NodeTest } from "./nodes";

export type Reshape = (children: SyntaxNode[]) => SyntaxNode[];

/** Makes a list of `kind` from the first to the last child that passes `test`. */
export const grouping =
  (kind: string, test: NodeTest): Reshape =>
  (children) =>
    groupChildren(children, kind, test);

/** Makes a list of `kind` from the elements after the first child that passes `opens`, as in `case 1: a(); b();`. */
export const groupingAfter =
  (kind: string, opens: NodeTest, closes?: NodeTest): Reshape =>
  (children) => {
    const opener = children.find(opens);
    if (!opener) return children;
    const end = children.find((child) => child.start >= opener.end && closes?.(child))?.start ?? Infinity;
    const isInside = (child: SyntaxNode): boolean => child.start >= opener.end && child.start < end;
    if (!children.some((child) => child.isElement && isInside(child))) return children;
    // A comment on the last line may be about what follows, and one on the opener's line is about the opener.
    const first = children.find((child) => isInside(child) && (!child.isComment || child.startsLine))!;
    const last = children.findLast((child) => isInside(child) && (closes || !child.isComment || !child.startsLine))!;
    return groupChildren(children, kind, (child) => child === first || child === last);
  };

/** Gives each child that passes `test` to the element before it. */
export const appending =
  (test: (child: SyntaxNode, element: SyntaxNode) => boolean): Reshape =>
  (children) => {
    const result: SyntaxNode[] = [];
    for (const child of children) {
      const last = result.at(-1);
      if (!last?.isElement || last.role !== "code" || !test(child, last)) result.push(child);
      else if (last.isToken)
        result[result.length - 1] = SyntaxNode.branch({ kind: "statement", field: last.field }, [last, child]);
      else result[result.length - 1] = SyntaxNode.branch(last, [...last.children, child]);
    }
    return result;
  };

/** For a grammar that leaves the token which ends an element beside it. */
export const attaching = (...terminators: string[]): Reshape =>
  appending((child) => !child.named && terminators.includes(child.kind));

export const inTurn =
  (...steps: Reshape[]): Reshape =>
  (children) =>
    steps.reduce((result, step) => step(result), children);

/** One token for all of `nodes`, of which every byte matters. */
export function verbatim(kind: string, nodes: readonly SyntaxNode[]): SyntaxNode {
  const first = nodes[0]!;
  return SyntaxNode.token({ kind, role: "string" }, first.source, first.start, nodes.at(-1)!.end);
}

/** Where a grammar spreads one element of a bracketed list over several nodes, as `x`, `=` and `1`, joins them. */
export const joiningBetweenCommas =
  (kind: string): Reshape =>
  (children) => {
    const result: SyntaxNode[] = [];
    let parts: SyntaxNode[] = [];
    for (const child of children) {
      if (!["(", ",", ")"].includes(child.kind)) {
        (child.isComment && parts.length === 0 ? result : parts).push(child);
        continue;
      }
      const comments = parts.splice(parts.findLastIndex((part) => !part.isComment) + 1);
      const inner = parts.flatMap((part) => (part.kind === kind ? part.children : part));
      result.push(...(parts.length > 1 ? [SyntaxNode.branch({ kind }, inner)] : parts), ...comments, child);
      parts = [];
    }
    return result.concat(parts);
  };
