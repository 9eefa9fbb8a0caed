import type { Span } from "../../../../src/text/source";
import type { RuleFault } from "../../../../src/language/rule";
import type { Token } from "./lexer";

/** What the rules about bindings need to know of a declaration. */
export interface Declaration extends Span {
  /** `unread` is one that does not parse: it may bind any of its `names`. */
  readonly kind: "binding" | "signature" | "expression" | "unread" | "other";
  readonly names: readonly string[];
  /** The number of arguments of a function's clause, where it is plain to see. */
  readonly arity?: number | undefined;
}

/** The declarations of one module, `let`, `where`, class or instance. */
export interface Group {
  readonly declarations: readonly Declaration[];
  /** In a class or an instance, a signature needs no binding. */
  readonly holdsMethods: boolean;
}

export interface Extensions {
  /** A `do` block may stand in the column of the block around it. */
  readonly nondecreasingIndentation: boolean;
  /** A block may be applied to arguments. To be an argument is always allowed, as a package may say so unseen. */
  readonly blockArguments: boolean;
}

/** Thrown where the tokens stop making sense. It is no `Error`, as a stack trace would only cost time. */
export class Stuck {
  constructor(
    readonly index: number,
    /** Where the reader knows better than "this cannot stand here". */
    readonly message?: string,
    /** The start of a phrase that turned out not to be the pattern that it had to be. */
    readonly patternStart?: number,
  ) {}
}

/** The kinds that layout puts before a token: it starts the next item of its block, or lies outside the block. */
export const [NEXT, END] = ["next item", "end of block"];

/** A cursor over tokens that applies the layout algorithm of the Haskell report, as GHC does. */
export class Reader {
  index = 0;
  /** The kind of the current token, or `NEXT` or `END`. */
  kind = "";
  /** The column of the innermost block; 0 between explicit braces. */
  margin = 0;
  /** The column of the innermost `do` block. */
  statementMargin = 0;
  /** Where the innermost statement, alternative or declaration starts. */
  itemStart = 0;
  /** The last token that closed a block by its column. */
  dedent = -1;
  /** The brackets that are open. */
  readonly openers: number[] = [];
  /** Patterns and expressions are read alike. These tokens showed their phrase to be the one or the other. */
  readonly expressionMarks: number[] = [];
  readonly patternMarks: number[] = [];
  /** The number of arguments in the application that was read last. */
  arity = 0;
  readonly faults: RuleFault[] = [];
  readonly groups: Group[] = [];
  /** The token whose column has had its effect. */
  private settled = -1;

  constructor(
    readonly tokens: readonly Token[],
    readonly extensions: Extensions,
  ) {
    this.look();
  }

  get token(): Token {
    return this.tokens[this.index]!;
  }

  peek(ahead = 1): Token {
    return this.tokens[this.index + ahead] ?? this.tokens.at(-1)!;
  }

  /** From the token at `from` to the last one read. */
  spanFrom(from: number): Span {
    return { start: this.tokens[from]!.start, end: this.tokens[Math.max(from, this.index - 1)]!.end };
  }

  private look(): void {
    const { kind, column, startsLine } = this.tokens[this.index]!;
    if (!startsLine || column > this.margin || this.settled === this.index || this.margin === 0) this.kind = kind;
    else this.kind = column === this.margin ? NEXT : END;
  }

  advance(): void {
    this.index++;
    this.look();
  }

  /** Takes the current token as the first of an item in a block at `margin`. */
  startItem(margin = this.margin): void {
    this.margin = margin;
    this.settled = this.index;
    this.look();
  }

  at(kind: string): boolean {
    return this.kind === kind;
  }

  accept(kind: string): boolean {
    if (this.kind !== kind) return false;
    this.advance();
    return true;
  }

  /** Accepts a word that is a keyword only in this place. */
  acceptWord(word: string): boolean {
    return this.token.text === word && this.accept("var");
  }

  expect(kind: string): void {
    if (!this.accept(kind)) this.fail();
  }

  fail(): never {
    throw new Stuck(this.index);
  }

  failAt(index: number, message: string): never {
    throw new Stuck(index, message);
  }

  /** Reads from an opening bracket to `closer`. Braces suspend layout. */
  enclosed(closer: string, inside: (reader: Reader) => void): void {
    const { margin } = this;
    this.openers.push(this.index);
    if (closer === "}") this.margin = 0;
    this.advance();
    inside(this);
    if (this.kind !== closer) this.fail();
    this.openers.pop();
    this.margin = margin;
    this.advance();
  }

  /** Runs `read` with layout measured from the current token. */
  aligned(read: () => void): void {
    const { margin } = this;
    this.startItem(this.token.column);
    read();
    if (this.kind === END) this.dedent = this.index;
    this.margin = margin;
    this.look();
  }

  /**
   * Reads the block after `do`, `of`, `let` or `where`. `item` gives undefined where no item starts. A block without
   * braces also ends at any token that cannot continue it, which is the report's parse-error rule.
   */
  block<T>(item: (reader: Reader) => T | undefined, mayShareColumn = false): T[] {
    const items: T[] = [];
    const { itemStart } = this;
    const readItems = (): void => {
      do {
        if (this.kind === NEXT) this.startItem();
        const outer = this.itemStart;
        this.itemStart = this.index;
        const read = item(this);
        if (read === undefined) this.itemStart = outer;
        else items.push(read);
      } while (this.accept(";") || this.kind === NEXT);
    };
    const { kind, column } = this.token;
    if (kind === "{") this.enclosed("}", readItems);
    else if (column > this.margin || (mayShareColumn && column === this.margin)) this.aligned(readItems);
    this.itemStart = itemStart;
    return items;
  }
}
