import { SyntaxNode } from "../node";

export const BLOCK_KINDS: readonly string[] = ["block", "argument_block", "operator_block", "stray_block"];

export function isBlock(node: SyntaxNode): boolean {
  return node.named && BLOCK_KINDS.includes(node.kind);
}

/** Replaces each run of nodes between dividers by what `wrap` makes of it. Comments at its edges stay outside. */
function wrapRuns(
  nodes: readonly SyntaxNode[],
  divides: (node: SyntaxNode) => boolean,
  wrap: (run: SyntaxNode[]) => SyntaxNode,
): SyntaxNode[] {
  const result: SyntaxNode[] = [];
  for (let start = 0; start < nodes.length;) {
    if (nodes[start]!.isComment || divides(nodes[start]!)) {
      result.push(nodes[start++]!);
      continue;
    }
    let end = start + 1;
    for (let at = end; at < nodes.length && (nodes[at]!.isComment || !divides(nodes[at]!)); at++) {
      if (!nodes[at]!.isComment) end = at + 1;
    }
    result.push(wrap(nodes.slice(start, end)));
    start = end;
  }
  return result;
}

/** One node of `kind` around several; a single element stands for itself. */
export function joined(kind: string, nodes: SyntaxNode[]): SyntaxNode {
  return nodes.length === 1 && nodes[0]!.named ? nodes[0]! : SyntaxNode.branch({ kind }, nodes);
}

/** Makes all of `nodes` but the comments at their edges one list of `kind`, with items between commas. */
export function commaList(kind: string, nodes: readonly SyntaxNode[]): SyntaxNode[] {
  const items = wrapRuns(
    nodes,
    (node) => node.kind === ",",
    (run) => joined("item", run),
  );
  return wrapAll(kind, items);
}

/** One node of `kind` around `nodes`, less the comments at their edges. */
export function wrapAll(kind: string, nodes: readonly SyntaxNode[]): SyntaxNode[] {
  return wrapRuns(
    nodes,
    () => false,
    (run) => SyntaxNode.branch({ kind }, run),
  );
}

/** Gathers the clauses of a statement in a list, and the tokens between its keywords in expressions. */
export function structure(parts: readonly SyntaxNode[], punctuation: readonly string[]): SyntaxNode[] {
  const divides = (node: SyntaxNode): boolean =>
    node.named ? node.field === "body" || node.kind === "clause" : !punctuation.includes(node.kind);
  const grouped = wrapRuns(parts, divides, (run) => (run.length === 1 ? run[0]! : joined("expression", run)));
  return wrapRuns(
    grouped,
    (node) => node.kind !== "clause",
    (run) => SyntaxNode.branch({ kind: "clauses" }, run),
  );
}
