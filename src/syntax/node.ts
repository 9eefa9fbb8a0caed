import { hashAll, hashText } from "./hash";
import type { Source, Span } from "./source";

/**
 * How the lines of a token take to being moved. A `string` keeps every byte. The lines of a `comment` move with the
 * code, and their indentation means nothing. Those of a `text` (a YAML block scalar) move together.
 */
export type Role = "code" | "comment" | "string" | "text";

export interface NodeFacts {
  readonly kind: string;
  /** False for keywords and punctuation, whose kind is their text. Defaults to true. */
  readonly named?: boolean;
  /** What the node is to its parent, such as `name` or `body`. */
  readonly field?: string | undefined;
  readonly role?: Role;
}

export const ERROR_KIND = "ERROR";
const NO_CHILDREN: readonly SyntaxNode[] = [];

/**
 * The one node type of every language. A node spans its first to its last token, and only white space lies between
 * its children, so the tokens of a tree hold all the text that matters.
 */
export class SyntaxNode implements Span {
  // Declared rather than initialised: plain assignments in the constructor make the fastest objects.
  declare readonly kind: string;
  declare readonly named: boolean;
  declare readonly field: string | undefined;
  declare readonly role: Role;
  declare readonly source: Source;
  declare readonly start: number;
  declare readonly end: number;
  /** The number of tokens. */
  declare readonly size: number;
  /** Undefined in a copy until its children are asked for. */
  declare private own: readonly SyntaxNode[] | undefined;
  declare private readonly original: SyntaxNode | undefined;
  declare private link: SyntaxNode | undefined;
  declare private position: number;
  declare private digest: number | undefined;

  private constructor(
    facts: NodeFacts,
    source: Source,
    start: number,
    end: number,
    content: readonly SyntaxNode[] | SyntaxNode,
  ) {
    this.kind = facts.kind;
    this.named = facts.named ?? true;
    this.field = facts.field;
    this.role = facts.role ?? "code";
    this.source = source;
    this.start = start;
    this.end = end;
    this.link = undefined;
    this.position = 0;
    this.digest = undefined;
    const isCopy = content instanceof SyntaxNode;
    this.original = isCopy ? content : undefined;
    this.own = isCopy ? undefined : content;
    this.size = isCopy ? content.size : this.adopt(content) || 1;
  }

  /** Gives the number of tokens adopted. */
  private adopt(children: readonly SyntaxNode[]): number {
    let size = 0;
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!;
      child.link = this;
      child.position = index;
      size += child.size;
    }
    return size;
  }

  static token(facts: NodeFacts, source: Source, start: number, end: number): SyntaxNode {
    return new SyntaxNode(facts, source, start, end, NO_CHILDREN);
  }

  /** Adopts `children`, of which there must be at least one. */
  static branch(facts: NodeFacts, children: readonly SyntaxNode[]): SyntaxNode {
    const first = children[0]!;
    return new SyntaxNode(facts, first.source, first.start, children[children.length - 1]!.end, children);
  }

  /** A root spans the whole text, and may be childless. */
  static root(kind: string, source: Source, children: readonly SyntaxNode[]): SyntaxNode {
    return new SyntaxNode({ kind }, source, 0, source.text.length, children);
  }

  /** This subtree in another text that holds it `distance` further on. Nothing below it is built until it is needed. */
  copyInto(source: Source, distance: number): SyntaxNode {
    return new SyntaxNode(this, source, this.start + distance, this.end + distance, this.original ?? this);
  }

  get children(): readonly SyntaxNode[] {
    if (!this.own) {
      const distance = this.start - this.original!.start;
      this.adopt((this.own = this.original!.children.map((child) => child.copyInto(this.source, distance))));
    }
    return this.own;
  }

  get parent(): SyntaxNode | undefined {
    return this.link;
  }

  /** The place among the parent's children. */
  get index(): number {
    return this.position;
  }

  get previous(): SyntaxNode | undefined {
    return this.link?.children[this.position - 1];
  }

  get next(): SyntaxNode | undefined {
    return this.link?.children[this.position + 1];
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end);
  }

  get isToken(): boolean {
    return this.size === 1 && this.children.length === 0 && this.link !== undefined;
  }

  get isComment(): boolean {
    return this.role === "comment";
  }

  /** Neither punctuation nor a comment: a statement, an argument, a key and so on. */
  get isElement(): boolean {
    return this.named && this.role !== "comment";
  }

  get line(): number {
    return this.source.lineAt(this.start);
  }

  get lastLine(): number {
    return this.source.lastLineOf(this);
  }

  get column(): number {
    return this.source.columnAt(this.start);
  }

  get startsLine(): boolean {
    return this.source.startsLine(this.start);
  }

  /** Equal for subtrees that differ only in spacing, indentation and line ends. */
  get hash(): number {
    return (this.digest ??=
      this.original?.hash ?? (this.isToken ? hashText(this.kind, this.content) : hashAll(this.kind, this.children)));
  }

  /** The text, less what moving the node or converting its line ends would change. */
  get content(): string {
    const text = this.text;
    if (!text.includes("\n")) return text;
    const unified = text.replaceAll("\r\n", "\n");
    if (this.role === "string") return unified;
    if (this.role !== "text") return unified.replace(/\n[ \t]+/g, "\n");
    const margin = /\n([ \t]*)\S/.exec(unified)?.[1] ?? "";
    return unified.replaceAll(`\n${margin}`, "\n");
  }

  child(field: string): SyntaxNode | undefined {
    return this.children.find((child) => child.field === field);
  }

  childOfKind(kind: string): SyntaxNode | undefined {
    return this.children.find((child) => child.kind === kind);
  }

  /** The nearest ancestor that passes `test`. */
  ancestor(test: (node: SyntaxNode) => boolean): SyntaxNode | undefined {
    let node = this.link;
    while (node && !test(node)) node = node.link;
    return node;
  }

  /** Whether `other` is this node or lies below it. */
  contains(other: SyntaxNode): boolean {
    return other === this || other.ancestor((node) => node === this) !== undefined;
  }

  /** Visits this node and all below it in source order. Returning false skips a node's children. */
  walk(visit: (node: SyntaxNode) => boolean | void): void {
    if (visit(this) === false) return;
    const children = this.children;
    for (let index = 0; index < children.length; index++) children[index]!.walk(visit);
  }

  /** With `mayHold`, only the tokens of the nodes that pass it. The others' children are not even built. */
  tokens(mayHold?: (node: SyntaxNode) => boolean): SyntaxNode[] {
    const tokens: SyntaxNode[] = [];
    this.walk((node) => {
      if (mayHold && !mayHold(node)) return false;
      if (node.isToken) tokens.push(node);
      return true;
    });
    return tokens;
  }

  /** The deepest node that covers `offset`; a branch when the offset lies in white space. */
  nodeAt(offset: number): SyntaxNode {
    const children = this.children;
    let low = 0;
    let high = children.length - 1;
    while (low <= high) {
      const middle = (low + high) >> 1;
      const child = children[middle]!;
      if (offset < child.start) high = middle - 1;
      else if (offset >= child.end) low = middle + 1;
      else return child.nodeAt(offset);
    }
    return this;
  }
}
