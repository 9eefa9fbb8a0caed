import { hashAll, hashText } from "./hash";
import type { Source, Span } from "../text/source";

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
export const SEALED_KIND = "sealed";

export interface Extent extends Span {
  readonly size: number;
}

type Unfold = () => readonly SyntaxNode[];

const NO_CHILDREN: readonly SyntaxNode[] = [];

const joinsWord = (text: string, at: number): boolean => at > 0 && /^[A-Za-z_]\w/.test(text.slice(at - 1, at + 1));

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
  /** 0 until the tokens are counted. */
  declare private count: number;
  /** Undefined in a copy and in a folded node until its children are asked for. */
  declare private own: readonly SyntaxNode[] | undefined;
  declare private origin: SyntaxNode | Unfold | undefined;
  declare private link: SyntaxNode | undefined;
  declare private position: number;
  declare private digest: number | undefined;

  private constructor(
    facts: NodeFacts,
    source: Source,
    start: number,
    end: number,
    own: readonly SyntaxNode[] | undefined,
    origin?: SyntaxNode | Unfold,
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
    this.origin = origin;
    this.own = own;
    this.count = own === NO_CHILDREN && !origin ? 1 : 0;
    if (own) this.adopt(own);
  }

  private adopt(children: readonly SyntaxNode[]): void {
    for (let index = 0; index < children.length; index++) {
      const child = children[index]!;
      child.link = this;
      child.position = index;
    }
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

  /** A branch whose children are read when they are first asked for. */
  static folded(facts: NodeFacts, source: Source, { start, end, size }: Extent, unfold: Unfold): SyntaxNode {
    const node = new SyntaxNode(facts, source, start, end, undefined, unfold);
    node.count = size;
    return node;
  }

  /** A folded node that can never be opened. It stands as one token of no known kind, with the weight of all in it. */
  static sealed(field: string | undefined, source: Source, { start, end, size }: Extent): SyntaxNode {
    const node = new SyntaxNode({ kind: SEALED_KIND, field }, source, start, end, NO_CHILDREN, () => NO_CHILDREN);
    node.count = size;
    return node;
  }

  /** Makes a folded node an ordinary one. No hash or size may have been worked out from it. */
  open(): void {
    this.own = this.children;
    this.origin = undefined;
    this.count = 0;
  }

  /** This subtree in another text that holds it `distance` further on. Nothing below it is built until it is needed. */
  copyInto(source: Source, distance: number, facts: NodeFacts = this): SyntaxNode {
    const own = this.own === NO_CHILDREN ? NO_CHILDREN : undefined;
    return new SyntaxNode(facts, source, this.start + distance, this.end + distance, own, this.model);
  }

  get children(): readonly SyntaxNode[] {
    return this.own ?? this.readChildren(this.origin!);
  }

  private readChildren(origin: SyntaxNode | Unfold): readonly SyntaxNode[] {
    const children =
      typeof origin === "function"
        ? origin()
        : origin.children.map((child) => child.copyInto(this.source, this.start - origin.start));
    this.adopt(children);
    return (this.own = children);
  }

  /** The node that this one is a copy of, else itself. What depends on neither place nor parent is worked out there. */
  get model(): SyntaxNode {
    return typeof this.origin === "object" ? this.origin : this;
  }

  /** Whether it was made by `folded`, or is a copy of such a node. It stays so once its children are read. */
  get isFolded(): boolean {
    return typeof this.model.origin === "function";
  }

  /** Whether no node below it has been built yet. */
  get isUnread(): boolean {
    return this.own === undefined;
  }

  /** The number of tokens, which is estimated for a folded node. */
  get size(): number {
    if (this.count > 0) return this.count;
    const { model } = this;
    if (model !== this) return (this.count = model.size);
    return (this.count = this.children.reduce((sum, child) => sum + child.size, 0) || 1);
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
    return this.own === NO_CHILDREN;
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

  /** Equal for subtrees that differ only in spacing, indentation and line ends. A folded node equals only its copies. */
  get hash(): number {
    return (this.digest ??= this.findHash());
  }

  private findHash(): number {
    const { origin, kind } = this;
    if (origin) return typeof origin === "function" ? hashText("folded", `${this.start} ${this.end}`) : origin.hash;
    return this.isToken ? hashText(kind, this.content) : hashAll(kind, this.children);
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
    if (other.start < this.start || other.end > this.end) return false;
    return other === this || other.ancestor((node) => node === this) !== undefined;
  }

  /** Visits this node and all below it in source order. Returning false skips a node's children. */
  walk(visit: (node: SyntaxNode) => boolean | void): void {
    if (visit(this) === false) return;
    const children = this.children;
    for (let index = 0; index < children.length; index++) children[index]!.walk(visit);
  }

  tokens(): SyntaxNode[] {
    const tokens: SyntaxNode[] = [];
    this.walk((node) => void (node.isToken && tokens.push(node)));
    return tokens;
  }

  /** Whether a token with this text passes `test`. It is sought in the text, so only the way down to it is built. */
  hasToken(text: string, test: (token: SyntaxNode) => boolean): boolean {
    const all = this.text;
    for (let at = all.indexOf(text); at >= 0; at = all.indexOf(text, at + 1)) {
      if (joinsWord(all, at) || joinsWord(all, at + text.length)) continue;
      const token = this.nodeAt(this.start + at);
      if (token.isToken && token.text === text && test(token)) return true;
    }
    return false;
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
