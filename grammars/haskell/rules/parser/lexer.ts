import type { Span } from "../../../../src/text/source";

export interface Token extends Span {
  /**
   * The text itself for keywords, reserved operators and brackets. Otherwise `var`, `con`, `literal`, `op`, `conop`,
   * `strict` (a prefix `!` or `~`), `splice`, `quote`, `tick`, `pragma`, `directive`, `unclosed` or `eof`.
   */
  readonly kind: string;
  readonly text: string;
  /** From 1, with tab stops every eight columns. */
  readonly column: number;
  readonly startsLine: boolean;
}

// Ranges stand in for Unicode classes, which take milliseconds to compile.
const LETTER =
  "\\w'\\xaa\\xb2\\xb3\\xb5\\xb9\\xba\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u1fff\\u2070-\\u209f\\u2100-\\u2138\\u2c00-\\u2dff\\u3040-\\uffff";
const SYMBOL =
  "!#$%&*+./<=>?@\\\\^|~:\\-\\xa1-\\xa9\\xab-\\xb1\\xb4\\xb6-\\xb8\\xbb-\\xbf\\xd7\\xf7\\u2010-\\u206f\\u20a0-\\u20ff\\u2139-\\u2bff\\u2e00-\\u303f";
const WORD = `(?:[A-Z][${LETTER}]*\\.)*(?:(?!')[${LETTER}]+(?:#+(?![\\w(]))?|[${SYMBOL}]+)`;
const GAP = `(?:\\s+|--+(?![${SYMBOL}])[^\\n]*)*`;
const QUALIFIER = /^(?:[A-Z][^.]*\.)+(?=.)/;
const LITERAL = /\d\w*(?:\.\d\w*)?(?:(?<=[eE])[-+]\d+)?#*|'(?:[^'\\\n]|\\.[^'\s]{0,8}|[\ud800-\udbff].)'#?/y;
const DIRECTIVE = /#(?:!|[ \t]*(?:if|el|endif|define|undef|include|error|warning|line|pragma|\d))(?:\\\r?\n|[^\n])*/y;
const STRING_STOP = /\\\s+\\|\\\r?\n|\\\^?.|["\n]/g;
const COMMENT_STOP = /\{-|-\}/g;
const QUOTE = /\[(?:[edtp]?\|\|?|\$?((?:[A-Z][\w']*\.)*[a-z_][\w']*)\|)/y;
const DECLARATION_PRAGMA =
  /^\{-#\s*(?:(?:NO|NOT)?INLINE|INLINE?ABLE|OPAQUE|SPECIALI[SZ]E|RULES|DEPRECATED|WARNING|ANN|MINIMAL|COMPLETE)\b/i;
const KEYWORD =
  /^(?:case|class|data|default|deriving|do|else|foreign|if|import|in|infix[lr]?|instance|let|module|newtype|of|then|type|where)$/;
const RESERVED = /^(?:\.\.|::|=|\\|\||<-|->|@|=>)$/;
const UNICODE: Readonly<Record<string, string>> = { "∷": "::", "←": "<-", "→": "->", "⇒": "=>", "⊸": "->" };
const ENDS_OPERAND = /[\w')\]}"\xc0-\u1fff]/;
const STARTS_OPERAND = /[\w'([{"\xc0-\u1fff]/;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The extensions that change how a file is read. */
export const READ_EXTENSIONS = [
  "Arrows",
  "BlockArguments",
  "Haskell98",
  "NondecreasingIndentation",
  "QuasiQuotes",
  "RecursiveDo",
] as const;

/** Whether the file's own pragmas turn an extension on. Its package may do so too, unseen. */
export function enables(text: string, extension: (typeof READ_EXTENSIONS)[number]): boolean {
  return text.includes(extension) && new RegExp(`(?:LANGUAGE|,|-X)\\s*${extension}\\s*(?:,|#-|-X)`, "i").test(text);
}

class Lexer {
  private readonly word = new RegExp(WORD, "y");
  private readonly symbol = new RegExp(`^[${SYMBOL}]`);
  /** The kind of each name and operator that was seen. */
  private readonly words = new Map<string, string>();
  private readonly quasiQuotes: boolean;
  private readonly hasUnboxed: boolean;
  private openUnboxed = 0;
  private openQuotes = 0;
  private quoteEnd = 0;
  /** Where the token that was read last ends. */
  end = 0;

  constructor(private readonly text: string) {
    this.quasiQuotes = enables(text, "QuasiQuotes");
    this.hasUnboxed = text.includes(" #)");
    const arrows = enables(text, "Arrows");
    if (arrows) this.words.set("proc", "proc");
    if (arrows || enables(text, "RecursiveDo")) this.words.set("rec", "rec");
  }

  /** The kind of the token at `at`; undefined for a comment. */
  read(at: number): string | undefined {
    const { text } = this;
    const first = text[at]!;
    this.end = at + 1;
    switch (first) {
      case ")":
      case "]":
      case "}":
      case ",":
      case ";":
      case "`":
        return first;
      case "(":
        if (!/^#\s/.test(text.slice(at + 1, at + 3)) || !this.hasUnboxed) return first;
        this.openUnboxed++;
        return this.upTo(at + 2, first);
      case '"':
        return this.string(at);
      case "[":
        return this.bracket(at);
      case "{":
        return text[at + 1] === "-" ? this.comment(at) : first;
      case "#":
        if ((at > 0 && text[at - 1] !== "\n") || !matchAt(DIRECTIVE, text, at)) break;
        return this.upTo(DIRECTIVE.lastIndex, "directive");
    }
    if (((first >= "0" && first <= "9") || first === "'") && matchAt(LITERAL, text, at)) {
      return this.upTo(LITERAL.lastIndex, "literal");
    }
    this.word.lastIndex = at;
    if (!this.word.test(text)) return first === "'" ? "tick" : "stray";
    const word = text.slice(at, (this.end = this.word.lastIndex));
    let kind = this.words.get(word);
    if (!kind) this.words.set(word, (kind = this.classify(word)));
    return kind === "op" || kind === "|" ? (this.operatorInContext(word, at) ?? kind) : kind;
  }

  private upTo(end: number, kind: string): string {
    this.end = end;
    return kind;
  }

  private classify(word: string): string {
    const bare = word.replace(QUALIFIER, "");
    if (KEYWORD.test(word) || RESERVED.test(word)) return word;
    if (bare === "do" || bare === "mdo") return "do";
    if (this.symbol.test(bare)) return UNICODE[word] ?? (bare[0] === ":" ? "conop" : "op");
    return bare[0] === bare[0]!.toLowerCase() ? "var" : "con";
  }

  /** Some operators are part of a bracket, or mean something else when they cling to what follows. */
  private operatorInContext(symbol: string, at: number): string | undefined {
    const { text, end } = this;
    if (this.openQuotes > 0 && text[end] === "]" && (symbol === "|" || symbol === "||")) {
      this.openQuotes--;
      return this.upTo(end + 1, "|]");
    }
    if (this.openUnboxed > 0 && text[end] === ")" && symbol === "#") {
      this.openUnboxed--;
      return this.upTo(end + 1, ")");
    }
    if (text[end] === " " || !STARTS_OPERAND.test(text[end] ?? "") || ENDS_OPERAND.test(text[at - 1] ?? ""))
      return undefined;
    if (symbol === "!" || symbol === "~") return "strict";
    // Implicit parameters and labels read like splices: a mark, then a name.
    return symbol === "$" || symbol === "$$" || symbol === "?" || symbol === "#" ? "splice" : undefined;
  }

  private string(at: number): string {
    const { text } = this;
    const multiline = text.startsWith('"""', at) ? text.indexOf('"""', at + 3) : -1;
    if (multiline >= 0) return this.upTo(multiline + 3, "literal");
    let stop = matchAt(STRING_STOP, text, at + 1);
    while (stop && stop[0].length > 1) stop = STRING_STOP.exec(text);
    if (stop?.[0] !== '"') return this.upTo(stop?.index ?? text.length, "unclosed");
    return this.upTo(stop.index + (text[stop.index + 1] === "#" ? 2 : 1), "literal");
  }

  private comment(at: number): string | undefined {
    COMMENT_STOP.lastIndex = at + 2;
    for (let depth = 1; depth > 0;) {
      const stop = COMMENT_STOP.exec(this.text);
      if (!stop) return this.upTo(this.text.length, "unclosed");
      depth += stop[0] === "{-" ? 1 : -1;
    }
    this.end = COMMENT_STOP.lastIndex;
    const comment = this.text.slice(at, this.end);
    // A cost centre stands before an expression as a function would.
    return DECLARATION_PRAGMA.test(comment) ? "pragma" : /^\{-#\s*SCC\b/.test(comment) ? "literal" : undefined;
  }

  /** `[x|` opens a quasi-quote or a comprehension, depending on an extension that the package may have set. */
  private bracket(at: number): string {
    const { text } = this;
    const match = matchAt(QUOTE, text, at);
    if (!match) return "[";
    const body = at + match[0].length;
    if (this.quoteEnd >= 0 && this.quoteEnd < body) this.quoteEnd = text.indexOf("|]", body);
    const generates = /^[^|\]\n]*<-/.test(text.slice(body, body + 80));
    if (!this.quasiQuotes && (this.quoteEnd < 0 || (generates && match[0] !== "[|"))) return "[";
    if (match[1] === undefined) {
      this.openQuotes++;
      return this.upTo(body, "quote");
    }
    return this.quoteEnd < 0 ? this.upTo(text.length, "unclosed") : this.upTo(this.quoteEnd + 2, "literal");
  }
}

/** The tokens of a file, without comments, ending in `eof`. */
export function tokenize(text: string): Token[] {
  const lexer = new Lexer(text);
  const tokens: Token[] = [];
  const uneven = /[\t\udc00-\udfff]/.test(text);
  // The column of an offset is its distance from `origin`, which tabs and astral characters move.
  let [origin, measured, lineEnd] = [-1, 0, text.indexOf("\n")];
  let startsLine = true;
  const gap = new RegExp(GAP, "y");
  for (let at = 0; ; at = lexer.end) {
    for (; lineEnd >= 0 && lineEnd < at; lineEnd = text.indexOf("\n", lineEnd + 1)) measured = (origin = lineEnd) + 1;
    gap.lastIndex = at;
    gap.test(text);
    at = gap.lastIndex;
    if (at >= text.length) break;
    if (lineEnd >= 0 && lineEnd < at) {
      startsLine = true;
      measured = (origin = text.lastIndexOf("\n", at)) + 1;
      lineEnd = text.indexOf("\n", at);
    }
    const kind = lexer.read(at);
    if (!kind) continue;
    for (; uneven && measured < at; measured++) {
      const unit = text.charCodeAt(measured);
      if (unit === 9) origin -= 7 - ((measured - origin - 1) % 8);
      else if (unit >= 0xdc00 && unit <= 0xdfff) origin++;
    }
    const { end } = lexer;
    tokens.push({ kind, text: text.slice(at, end), start: at, end, column: at - origin, startsLine });
    startsLine = false;
  }
  tokens.push({ kind: "eof", text: "", start: text.length, end: text.length, column: 0, startsLine: true });
  return tokens;
}
