import type { SyntaxNode } from "./node";

/** What one of tree-sitter's nodes became: a branch, and the comments that were taken out of it. */
interface Subtree {
  readonly kind: string;
  readonly end: number;
  readonly nodes: readonly SyntaxNode[];
  /** Another one with the same start. */
  readonly next: Subtree | undefined;
}

/** The larger subtrees of a text, which another version of it may share. */
export class Subtrees {
  private readonly byStart = new Map<number, Subtree>();

  add(kind: string, start: number, end: number, nodes: readonly SyntaxNode[]): void {
    this.byStart.set(start, { kind, end, nodes, next: this.byStart.get(start) });
  }

  find(kind: string, start: number, end: number): readonly SyntaxNode[] | undefined {
    let known = this.byStart.get(start);
    while (known && (known.kind !== kind || known.end !== end)) known = known.next;
    return known?.nodes;
  }
}
