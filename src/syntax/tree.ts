import type { Language, ListStyle, Member } from "../language/profile";
import type { SyntaxNode } from "./node";
import { sortedLiteral } from "./sorted-literals";
import type { Source, Span } from "../text/source";

const NO_MEMBER: Member = {};

/** One parsed version of a file. */
export class Tree {
  private byKind?: Map<string, SyntaxNode[]>;
  private readonly members = new Map<SyntaxNode, Member>();

  constructor(
    readonly language: Language,
    readonly root: SyntaxNode,
    /** Where the reader could not make sense of the text. An empty span marks a missing token. */
    readonly errors: readonly Span[],
  ) {}

  get source(): Source {
    return this.root.source;
  }

  /** Every node of one kind, in source order. The insides of items that a merge cannot have harmed are left out. */
  nodesOfKind(kind: string): readonly SyntaxNode[] {
    if (!this.byKind) {
      const byKind = (this.byKind = new Map<string, SyntaxNode[]>());
      this.root.walk((node) => {
        const nodes = byKind.get(node.kind);
        if (nodes) nodes.push(node);
        else byKind.set(node.kind, [node]);
        return node.parent !== this.root || !this.isUnharmed(node);
      });
    }
    return this.byKind.get(kind) ?? [];
  }

  /** Every list with more than one child, as far as `nodesOfKind` looks. */
  get lists(): SyntaxNode[] {
    return Object.keys(this.language.lists).flatMap((kind) =>
      this.nodesOfKind(kind).filter(({ children }) => children.length > 1),
    );
  }

  /** Whether no side changed an item of the top level, and it bears on nothing that it does not name. */
  private isUnharmed(item: SyntaxNode): boolean {
    const { skimming } = this.language;
    if (!skimming || !item.isFolded || item.model.parent!.parent) return false;
    skimming.head.lastIndex = 0;
    return skimming.head.test(item.text) && !skimming.farReaching?.test(item.text);
  }

  /** How `node` lists its children, or undefined when they are fixed parts such as a condition and a body. */
  listStyle(node: SyntaxNode): ListStyle | undefined {
    const { lists } = this.language;
    return Object.hasOwn(lists, node.kind) && !node.isToken ? lists[node.kind] : undefined;
  }

  isSeparator(node: SyntaxNode): boolean {
    return !node.named && node.parent !== undefined && node.text === this.listStyle(node.parent)?.separator;
  }

  /** The children of a node, less the separators between them. */
  items(node: SyntaxNode): readonly SyntaxNode[] {
    return this.listStyle(node)?.separator ? node.children.filter((child) => !this.isSeparator(child)) : node.children;
  }

  /** What the language says of `node` as a member of its parent. */
  member(node: SyntaxNode): Member {
    if (!node.parent || !node.isElement || !this.listStyle(node.parent)) return NO_MEMBER;
    let member = this.members.get(node);
    if (!member)
      this.members.set(node, (member = this.language.member?.(node, node.parent) ?? sortedLiteral(node) ?? NO_MEMBER));
    return member;
  }

  hasErrorIn(span: Span): boolean {
    return this.errors.some((error) => error.start <= span.end && error.end >= span.start);
  }
}
