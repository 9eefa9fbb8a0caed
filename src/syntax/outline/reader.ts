import type { Budget } from "../../limits";
import { SyntaxNode } from "../node";
import type { Source, Span } from "../../text/source";
import { Cursor } from "./cursor";
import { type Token, tokenize } from "./lexer";
import { commaList, joined, structure } from "./parts";
import { OpenStatement, type Place } from "./statement";
import { type Bracket, bracketsOf, endOfMarker, kindOfGroup, type OutlineSyntax } from "./syntax";

/** The most nodes between a statement and one inside it, as in a statement, its names, an item and brackets. */
const LEVELS_PER_STATEMENT = 4;
const NO_MARGIN = -1;

/** Builds a tree from lines, indentation and brackets. It accepts any text; what is unbalanced goes to `errors`. */
export function readOutline(
  syntax: OutlineSyntax,
  source: Source,
  budget: Budget,
): { root: SyntaxNode; errors: Span[] } {
  const cursor = new Cursor(source, tokenize(source.text, syntax, budget), bracketsOf(syntax));
  const statements = new Reader(syntax, source.text, cursor, budget).readLines(0, []);
  return { root: SyntaxNode.root("file", source, statements), errors: cursor.errors };
}

class Reader {
  constructor(
    private readonly syntax: OutlineSyntax,
    private readonly text: string,
    private readonly cursor: Cursor,
    private readonly budget: Budget,
  ) {}

  /** Statements in any column, up to a closing bracket or the end of the text. */
  readLines(depth: number, before: readonly SyntaxNode[]): SyntaxNode[] {
    const { cursor } = this;
    const children: SyntaxNode[] = [];
    for (cursor.takeComments(children); !cursor.atEnd; cursor.takeComments(children)) {
      children.push(this.readStatement({ margin: cursor.peek()!.column, depth }));
    }
    return this.syntax.regroup?.(children, before) ?? children;
  }

  /** Statements in the column of the next token. The comments that do not line up with them go to `outside`. */
  private readBlock(kind: string, outside: SyntaxNode[], around: Place): SyntaxNode {
    const { cursor, syntax } = this;
    const first = cursor.peek()!;
    const place = { ...around, margin: first.column, isItem: false, isInline: !first.startsLine };
    const children: SyntaxNode[] = [];
    cursor.takeComments(children);
    const lastOutside = children.findLastIndex((c) => place.isInline || !c.startsLine || c.column !== first.column);
    for (const comment of children.splice(0, lastOutside + 1)) outside.push(comment);

    let allOperators = kind !== "block";
    do {
      cursor.takeComments(children);
      allOperators &&= this.startsLike(syntax.operatorLine, cursor.peek()!);
      children.push(this.readStatement(place));
    } while (!cursor.atEnd && this.startsSibling(cursor.peek()!, place, around.margin));
    if (cursor.peek()?.startsLine !== false) {
      cursor.takeComments(children, (comment) => !comment.startsLine || comment.column >= first.column);
    }
    const facts = { kind: allOperators ? "operator_block" : kind, field: "body" };
    return SyntaxNode.branch(facts, syntax.regroup?.(children, outside) ?? children);
  }

  private startsSibling(token: Token, { margin, separator, hangsFrom }: Place, outerMargin: number): boolean {
    if (!token.startsLine || token.kind === separator || hangsFrom?.awaits(token)) return false;
    if (token.column > margin) return this.startsLike(this.syntax.startsStatement, token);
    return token.column === margin || (this.syntax.raggedBlocks === true && token.column > outerMargin);
  }

  private readGroup(bracket: Bracket, { parts, place }: OpenStatement): SyntaxNode {
    const { cursor } = this;
    const { holds = "items", separator = "," } = bracket;
    const depth = place.depth + LEVELS_PER_STATEMENT;
    let children = [cursor.take()];
    if (holds === "lines") children = children.concat(this.readLines(depth, parts));
    while (!cursor.atEnd) {
      if (holds === "block") {
        const block = this.readBlock("block", children, { margin: NO_MARGIN, depth: depth + 1 });
        children.push(block);
        continue;
      }
      cursor.takeComments(children);
      const isSeparator = cursor.peek()!.kind === separator;
      children.push(
        isSeparator ? cursor.take() : this.readStatement({ margin: NO_MARGIN, depth, separator, isItem: true }),
      );
    }
    cursor.takeComments(children);
    children.push(cursor.take());
    return SyntaxNode.branch({ kind: kindOfGroup(bracket), field: holds === "lines" ? "body" : undefined }, children);
  }

  /** Reads a statement, an item between brackets, or a clause of `owner`. It takes at least one token. */
  private readStatement(place: Place, owner?: OpenStatement): SyntaxNode {
    const { cursor } = this;
    this.budget.checkDepth(place.depth + LEVELS_PER_STATEMENT);
    const statement = new OpenStatement(this.syntax, cursor.peek()!, place, owner);
    this.readAtom(statement);
    while (!cursor.atEnd) {
      const token = cursor.peek()!;
      statement.allowUndent(token);
      if (this.ends(statement, token)) break;
      this.readPart(statement, token);
    }
    if (owner) return SyntaxNode.branch({ kind: "clause" }, this.arrange(statement.parts));
    if (place.isItem) return joined("item", structure(statement.parts, this.syntax.punctuation ?? []));
    return SyntaxNode.branch({ kind: "statement" }, this.arrange(statement.parts));
  }

  private readAtom(statement: OpenStatement): void {
    const { cursor } = this;
    cursor.takeComments(statement.parts);
    const bracket = cursor.opening;
    statement.add(bracket ? this.readGroup(bracket, statement) : cursor.take());
  }

  private readPart(statement: OpenStatement, token: Token): void {
    const { place, parts } = statement;
    const depth = place.depth + LEVELS_PER_STATEMENT;
    // With braces, a clause may start where the block before it ends.
    if ((token.startsLine || !this.syntax.offside) && statement.accepts(token)) {
      this.cursor.takeComments(parts);
      return statement.add(this.readStatement({ ...place, depth }, statement));
    }
    const hangs = statement.endsWith(this.syntax.hangingOpeners);
    const kind = token.column <= place.margin ? undefined : hangs ? "block" : this.kindOfBlock(statement, token);
    if (!kind) return this.readAtom(statement);
    const hangsFrom = hangs ? statement : undefined;
    statement.add(this.readBlock(kind, parts, { ...place, depth, hangsFrom }));
  }

  /** The kind of block that an indented `token` starts, if any. */
  private kindOfBlock(statement: OpenStatement, token: Token): string | undefined {
    const { offside, openers, otherIndented } = this.syntax;
    if (!offside || !token.startsLine || statement.inSignature) return undefined;
    if (statement.endsWith(openers)) return "block";
    if (statement.place.isItem || this.isJoined(statement, token)) return undefined;
    return statement.hasHeader ? "block" : otherIndented;
  }

  /** Whether `token` lies beyond the statement. */
  private ends(statement: OpenStatement, token: Token): boolean {
    const { place, owner } = statement;
    if (token.kind === place.separator && (place.isItem || place.isInline || this.nextLeaves(place))) return true;
    const isClause = statement.accepts(token);
    // The `in` of `let a = 1 in a` ends the block. A keyword that opens one starts something new.
    if (!isClause && place.hangsFrom?.awaits(token) && !this.syntax.hangingOpeners?.includes(token.kind)) return true;
    if (!token.startsLine) return false;
    if (owner?.accepts(token) && (!isClause || token.column <= statement.first.column)) return true;
    if (!this.syntax.offside) return !place.isItem && !isClause && !this.isJoined(statement, token);
    if (token.column < place.margin) return true;
    if (token.column > place.margin) {
      const { startsStatement, openers } = this.syntax;
      return !place.isItem && !statement.endsWith(openers) && this.startsLike(startsStatement, token);
    }
    return !isClause && !this.isJoined(statement, token);
  }

  /** Whether the token after the next one starts a line to the left of the block. */
  private nextLeaves({ margin }: Place): boolean {
    const after = this.cursor.peek(1);
    return after !== undefined && after.startsLine && after.column < margin;
  }

  private isJoined(statement: OpenStatement, token: Token): boolean {
    return statement.endsWith(this.syntax.joinsNext) || this.startsLike(this.syntax.joinsPrevious, token);
  }

  private startsLike(pattern: RegExp | undefined, token: Token): boolean {
    return endOfMarker(pattern, this.text, token.start) >= 0;
  }

  private arrange(parts: SyntaxNode[]): SyntaxNode[] {
    const { shape, namesAfter, punctuation = [] } = this.syntax;
    const shaped = shape?.(parts);
    if (shaped) return shaped;
    const names = parts.findLastIndex((part) => namesAfter?.includes(part.kind)) + 1;
    if (names === 0 || parts.some((part) => part.field === "body")) return structure(parts, punctuation);
    return structure(parts.slice(0, names), punctuation).concat(commaList("names", parts.slice(names)));
  }
}
