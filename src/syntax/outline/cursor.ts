import { SyntaxNode } from "../node";
import type { Source, Span } from "../../text/source";
import type { Token, Tokens } from "./lexer";
import type { Bracket } from "./syntax";

/** The brackets that have a partner. One that has none is left out, and spoils no other pair. */
function pairBrackets(code: readonly Token[], brackets: readonly Bracket[], unpaired: Span[]): Set<Token> {
  const closerOf = new Map(brackets.map(({ open, close }) => [open, close]));
  const awaited = new Map(brackets.map(({ close }) => [close, 0]));
  const paired = new Set<Token>();
  const open: Token[] = [];
  const count = (close: string, change: number): unknown => awaited.set(close, awaited.get(close)! + change);
  for (const token of code) {
    if (closerOf.has(token.kind)) {
      open.push(token);
      count(closerOf.get(token.kind)!, 1);
    } else if (awaited.get(token.kind) === 0) unpaired.push(token);
    else if (awaited.has(token.kind)) {
      while (!paired.has(token)) {
        const opener = open.pop()!;
        const close = closerOf.get(opener.kind)!;
        count(close, -1);
        if (close === token.kind) paired.add(opener).add(token);
        else unpaired.push(opener);
      }
    }
  }
  for (const opener of open) unpaired.push(opener);
  return paired;
}

/** Hands out the tokens of code in order, and the comments between them when asked. */
export class Cursor {
  readonly errors: Span[];
  private readonly paired: Set<Token>;
  private position = 0;
  private commentPosition = 0;

  constructor(
    private readonly source: Source,
    private readonly tokens: Tokens,
    private readonly brackets: readonly Bracket[],
  ) {
    const errors = [...tokens.unclosed];
    this.paired = pairBrackets(tokens.code, brackets, errors);
    this.errors = errors.map(({ start, end }) => ({ start, end })).sort((a, b) => a.start - b.start);
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens.code[this.position + ahead];
  }

  /** The pair of brackets that the next token opens. */
  get opening(): Bracket | undefined {
    const token = this.peek()!;
    if (!this.paired.has(token)) return undefined;
    const before = this.peek(-1)?.kind ?? "";
    return this.brackets.find(({ open, after }) => open === token.kind && (after?.includes(before) ?? true));
  }

  /** Whether the innermost brackets, or the text, end here. */
  get atEnd(): boolean {
    const token = this.peek();
    return !token || (this.paired.has(token) && !this.opening);
  }

  take(): SyntaxNode {
    return this.nodeOf(this.tokens.code[this.position++]!);
  }

  /** Moves the comments before the next token to `into`, up to the first that fails `test`. */
  takeComments(into: SyntaxNode[], test?: (comment: Token) => boolean): void {
    const until = this.peek()?.start ?? Infinity;
    for (;;) {
      const comment = this.tokens.comments[this.commentPosition];
      if (!comment || comment.start > until || test?.(comment) === false) return;
      into.push(this.nodeOf(comment));
      this.commentPosition++;
    }
  }

  private nodeOf(token: Token): SyntaxNode {
    return SyntaxNode.token(token, this.source, token.start, token.end);
  }
}
