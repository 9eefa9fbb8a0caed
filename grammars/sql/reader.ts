// The dialects of SQL differ too much for one grammar. They agree on statements, brackets and commas.
import type { CustomReader } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { tokenize } from "../../src/syntax/outline/lexer";
import type { OutlineSyntax } from "../../src/syntax/outline/syntax";
import type { Span } from "../../src/text/source";

const LEXICON: OutlineSyntax = {
  comments: [{ open: "--" }, { open: "/*", close: "*/", multiline: true }, { open: /^#/my }],
  strings: [
    { open: "'", close: "'", escape: /'(?=')/y, multiline: true },
    { open: '"', close: '"', multiline: true, kind: "quoted_name" },
    { open: "`", close: "`", kind: "quoted_name" },
    // A command to the client takes the rest of its line.
    { open: /(?:\\|GO\b|DELIMITER )(?<=^[ \t]*\S+ ?)/imy, kind: "command" },
  ],
  character: /\$([A-Za-z_]\w*|)\$[^]*?\$\1\$|\[[^\]\n']*\]/y,
  word: /[\p{L}_][\p{L}\p{N}_$]*/uy,
  operator: /(?:(?!--|\/\*)[-+*/%<>=!&|^~?:.@#])+/y,
  offside: false,
};

const KEYWORD =
  /^(add|all|alter|and|as|begin|between|by|case|check|column|commit|constraint|create|default|delete|distinct|drop|else|end|exists|foreign|from|function|grant|group|having|if|in|index|inner|insert|into|is|join|key|left|like|limit|not|null|on|or|order|primary|procedure|references|replace|returns|select|set|table|then|trigger|union|unique|update|values|view|when|where|with)$/i;

/** From here on it is unknown what is code: dialects disagree on the backslash, and rows of data follow a COPY. */
const UNREADABLE = /\\'|\bfrom\s+stdin\b/i;

/** One level of brackets: the parts that are done, and the tokens of the part being read. */
class Level {
  readonly done: SyntaxNode[] = [];
  private readonly open: SyntaxNode[] = [];

  constructor(private readonly kind: string) {}

  add(node: SyntaxNode): void {
    (node.isComment && this.open.length === 0 ? this.done : this.open).push(node);
  }

  endPart(...after: SyntaxNode[]): SyntaxNode[] {
    const comments = this.open.splice(this.open.findLastIndex((node) => !node.isComment) + 1);
    if (this.open.length > 0) this.done.push(SyntaxNode.branch({ kind: this.kind }, this.open.splice(0)));
    this.done.push(...comments, ...after);
    return this.done;
  }
}

export const reader: CustomReader = {
  read(source, budget) {
    const { text } = source;
    const { code, comments, unclosed } = tokenize(text, LEXICON, budget);
    const errors: Span[] = [...unclosed];
    const levels = [new Level("statement")];
    budget.checkDepth(2);
    const close = (...bracket: SyntaxNode[]): void => {
      const group = SyntaxNode.branch({ kind: "group" }, levels.pop()!.endPart(...bracket));
      if (bracket.length === 0) errors.push(group);
      levels.at(-1)!.add(group);
    };
    for (const token of [...code, ...comments].sort((a, b) => a.start - b.start)) {
      const word = token.kind === "word" ? text.slice(token.start, token.end) : "";
      const facts = KEYWORD.test(word) ? { kind: word.toLowerCase(), named: false } : token;
      const [node, level] = [SyntaxNode.token(facts, source, token.start, token.end), levels.at(-1)!];
      if (node.kind === "(") {
        budget.checkDepth(2 * levels.push(new Level("item")));
        levels.at(-1)!.endPart(node);
      } else if (levels.length > 1 && node.kind === ")") close(node);
      else if (levels.length > 1 && node.kind === ",") level.endPart(node);
      else if (node.kind === "command" && levels.length === 1) level.endPart(node);
      else {
        level.add(node);
        if (node.kind === ")") errors.push(node);
        if (node.kind === ";" && levels.length === 1) level.endPart();
      }
    }
    while (levels.length > 1) close();
    const doubt = text.search(UNREADABLE);
    if (doubt >= 0) errors.push({ start: doubt, end: text.length });
    return { root: SyntaxNode.root("file", source, levels[0]!.endPart()), errors };
  },
};
