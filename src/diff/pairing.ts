import type { SyntaxNode } from "../syntax/node";
import type { Pairs } from "./edits";

/** The pairs of two trees while they are being worked out. Each node is a key, with its partner as the value. */
export class Pairing extends Map<SyntaxNode, SyntaxNode> {
  add(old: SyntaxNode, next: SyntaxNode): void {
    this.set(old, next).set(next, old);
  }

  release(node: SyntaxNode): void {
    this.delete(this.get(node)!);
    this.delete(node);
  }

  /** Pairs two equal subtrees node by node, as far as they are free. */
  addWhole(old: SyntaxNode, next: SyntaxNode): boolean {
    if (this.has(old) || this.has(next) || old.children.length !== next.children.length) return false;
    this.add(old, next);
    old.children.forEach((child, index) => this.addWhole(child, next.children[index]!));
    return true;
  }

  /** Makes partners of branches of one kind that begin with paired tokens and end with paired tokens. */
  addByEdges(oldRoot: SyntaxNode): void {
    const edge = (node: SyntaxNode, at: 0 | -1): SyntaxNode => (node.isToken ? node : edge(node.children.at(at)!, at));
    oldRoot.walk((old) => {
      if (old === oldRoot || old.isToken) return;
      const [first, last] = [this.get(edge(old, 0)), this.get(edge(old, -1))];
      const fits = (node: SyntaxNode | undefined): boolean =>
        node?.kind === old.kind && node.parent !== undefined && node.start === first?.start && node.end === last?.end;
      const next = fits(this.get(old)) ? undefined : first?.ancestor((node) => fits(node) || node.start < first.start);
      if (!next || !fits(next)) return;
      this.release(old);
      this.release(next);
      this.add(old, next);
    });
  }

  /** Pairs each unpaired branch below `old` with the one that took most of its children. */
  addParents(old: SyntaxNode): void {
    for (const child of old.children) this.addParents(child);
    const isLostBracket = (node: SyntaxNode | undefined): boolean => node?.named === false && !this.has(node);
    if (this.has(old) || (isLostBracket(old.children[0]) && isLostBracket(old.children.at(-1)))) return;
    const shares = new Map<SyntaxNode, number>();
    for (const child of old.children) {
      const parent = this.get(child)?.parent;
      if (parent?.kind === old.kind && !this.has(parent)) shares.set(parent, (shares.get(parent) ?? 0) + child.size);
    }
    for (const [parent, share] of shares) if (2 * share > old.size) return this.add(old, parent);
  }
}

/** From 0 to 1: how much of the text of a node is found unchanged in the other version. */
export function keptShare(node: SyntaxNode, pairs: Pairs): number {
  const lengthOf = (tokens: readonly SyntaxNode[]): number =>
    tokens.reduce((sum, { start, end }) => sum + end - start, 0);
  const tokens = node.tokens();
  return lengthOf(tokens.filter((token) => pairs.get(token)?.hash === token.hash)) / lengthOf(tokens);
}
