import type { SyntaxNode } from "../syntax/node";

/** A one-to-one pairing of nodes of an old and a new tree. Partners are always of one kind. */
export class Matching {
  private readonly partners = new Map<SyntaxNode, SyntaxNode>();

  pair(left: SyntaxNode, right: SyntaxNode): void {
    this.partners.set(left, right).set(right, left);
  }

  /** Undoes the pairs of a node and of all below it. */
  unpair(root: SyntaxNode): void {
    root.walk((node) => {
      const partner = this.partners.get(node);
      if (partner) [node, partner].forEach((one) => this.partners.delete(one));
      return !node.isUnread;
    });
  }

  /** The node's counterpart in the other tree, whichever tree it is from. */
  partner(node: SyntaxNode): SyntaxNode | undefined {
    const known = this.partners.get(node);
    if (known || !node.parent) return known;
    // Equal subtrees are paired at their roots only; the nodes below follow by position.
    const parent = this.partner(node.parent);
    return parent && parent.hash === node.parent.hash ? parent.children[node.index] : undefined;
  }

  /** Whether the node was paired in its own right. Cheaper than `partner` below a node that is known to differ. */
  isPaired(node: SyntaxNode): boolean {
    return this.partners.has(node);
  }

  /** The partner, if it is still under the partner of the node's parent. */
  partnerInPlace(node: SyntaxNode): SyntaxNode | undefined {
    const partner = this.partner(node);
    return partner && (!node.parent || partner.parent === this.partner(node.parent)) ? partner : undefined;
  }
}
