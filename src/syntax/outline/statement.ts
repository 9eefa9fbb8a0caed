import type { SyntaxNode } from "../node";
import type { Token } from "./lexer";
import type { Layout } from "./syntax";

/** Where a statement stands. */
export interface Place {
  /** A line that starts in this column or further left is no longer part of it. */
  readonly margin: number;
  /** How many nodes may lie above it. */
  readonly depth: number;
  /** What divides the items of the brackets around it. */
  readonly separator?: string | undefined;
  /** It is one of those items, so its lines may start anywhere. */
  readonly isItem?: boolean;
  /** Its block began in the middle of a line. */
  readonly isInline?: boolean;
  /** The statement whose hanging opener began its block. */
  readonly hangsFrom?: OpenStatement | undefined;
}

/** A statement, clause or item while it is read: what it has so far, and what it therefore expects. */
export class OpenStatement {
  readonly parts: SyntaxNode[] = [];
  hasHeader = false;
  inSignature = false;
  private readonly keywords: string[] = [];
  /** The last part that is no comment, if it is a keyword, a symbol or an `operator`. */
  private last = "";

  constructor(
    private readonly layout: Layout,
    readonly first: Token,
    public place: Place,
    /** For a clause, the statement that it carries on. */
    readonly owner?: OpenStatement,
  ) {}

  add(part: SyntaxNode): void {
    const { kind } = part;
    this.parts.push(part);
    this.last = part.named && kind !== "operator" ? "" : kind;
    if (part.named) return;
    const { headers, signature } = this.layout;
    if (!this.keywords.includes(kind)) this.keywords.push(kind);
    if (headers?.includes(kind)) this.hasHeader = true;
    if (signature?.starts.includes(kind)) this.inSignature = true;
    else if (signature?.end === kind) this.inSignature = false;
  }

  endsWith(kinds: readonly string[] | undefined): boolean {
    return kinds?.includes(this.last) ?? false;
  }

  /** Gives up the margin of an inline block for that of the block around it, where `token` needs it and may. */
  allowUndent(token: Token): void {
    const { margin, isInline, hangsFrom } = this.place;
    if (!isInline || !hangsFrom || !token.startsLine || token.column > margin) return;
    if (this.endsWith(this.layout.undentsAfter)) this.place = { ...this.place, margin: hangsFrom.place.margin };
  }

  /** Whether `token` would start a clause of this statement. */
  accepts(token: Token): boolean {
    const { clauses } = this.layout;
    if (token.named || !clauses || !Object.hasOwn(clauses, token.kind)) return false;
    return clauses[token.kind]!.some((keyword) => this.keywords.includes(keyword));
  }

  /** Whether `token` would start a clause of this statement, or of one that it hangs from. */
  awaits(token: Token): boolean {
    if (token.named) return false;
    return this.accepts(token) || ((this.owner ?? this.place.hangsFrom)?.awaits(token) ?? false);
  }
}
