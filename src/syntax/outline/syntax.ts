import type { SyntaxNode } from "../node";

/** A literal, or a regular expression with the `y` flag. */
export type Marker = string | RegExp;

/** A comment or a string. */
export interface Delimited {
  readonly open: Marker;
  /** Without one it ends with its line. */
  readonly close?: Marker;
  /** It may hold line ends before `close`. */
  readonly multiline?: boolean;
  /** It takes in the lines below that are indented further than the line it starts on. */
  readonly indented?: boolean;
  readonly nests?: boolean;
  /** Hides the character after it. */
  readonly escape?: Marker;
  /** Starts code inside a string, up to the matching `}`. */
  readonly embeds?: string;
  /** The kind of its token, where `comment` or `string` says too little. */
  readonly kind?: string;
}

export interface Bracket {
  readonly open: string;
  readonly close: string;
  /** `items` between separators, unless it holds statements: `lines` in any column, or an aligned `block`. */
  readonly holds?: "items" | "lines" | "block";
  /** Between items; a comma unless given. */
  readonly separator?: string;
  /** The entry applies only after one of these keywords. */
  readonly after?: readonly string[];
}

/** How text falls into tokens. Its regular expressions have the `y` flag. */
export interface Lexicon {
  readonly comments: readonly Delimited[];
  readonly strings: readonly Delimited[];
  readonly character?: RegExp;
  readonly word?: RegExp;
  readonly operator?: RegExp;
  /** Tested on a whole word, such as `and`. */
  readonly wordOperator?: RegExp;
  readonly brackets?: readonly Bracket[];
  /** Words and symbols that divide a statement into its parts. Those that the layout names need no mention. */
  readonly keywords?: readonly string[];
  /** Symbols that stand inside an expression and compute nothing, such as the dot before a field. */
  readonly punctuation?: readonly string[];
}

/** How tokens fall into statements and blocks. The lists hold keywords, punctuation, or `operator` for any operator. */
export interface Layout {
  /** Whether indentation decides nesting. If not, a statement ends with its line. */
  readonly offside: boolean;
  /** At the end of a line, these make a block of the indented lines below. */
  readonly openers?: readonly string[];
  /** These open a block at the next token, even on the same line. */
  readonly hangingOpeners?: readonly string[];
  /** In a block that began in the middle of a line, the lines after one of these may fall back to the left of it. */
  readonly undentsAfter?: readonly string[];
  /** Anywhere in a statement, these make a block of the indented lines below. */
  readonly headers?: readonly string[];
  /** From one of `starts` up to `end`, indented lines only continue the statement. */
  readonly signature?: { readonly starts: readonly string[]; readonly end?: string };
  /** Keywords that carry on a statement from the start of a line, each with the keywords that it may follow. */
  readonly clauses?: Readonly<Record<string, readonly string[]>>;
  /** At the end of a line, these carry the statement on to the next. */
  readonly joinsNext?: readonly string[];
  /** A line that starts like this carries on the statement above. Has the `y` flag. */
  readonly joinsPrevious?: RegExp;
  /** A line that starts like this never carries one on, however far it is indented. Has the `y` flag. */
  readonly startsStatement?: RegExp;
  /** A line that is left of a block, and right of the block around that, still belongs to the inner one. */
  readonly raggedBlocks?: boolean;
  /** What indented lines are when nothing above explains them. Unless given, they continue the statement. */
  readonly otherIndented?: "block" | "argument_block" | "stray_block";
  /** Such lines are an `operator_block` instead when all of them start like this. Has the `y` flag. */
  readonly operatorLine?: RegExp;
  /** The rest of a statement after one of these is a list of `names` between commas. */
  readonly namesAfter?: readonly string[];
  /** Builds the children of a statement from its tokens, brackets and blocks, or declines. */
  readonly shape?: (parts: SyntaxNode[]) => SyntaxNode[] | undefined;
  /** Regroups the statements and comments of a file or block. `before` are the parts of its owner so far. */
  readonly regroup?: (children: SyntaxNode[], before: readonly SyntaxNode[]) => SyntaxNode[];
}

export interface OutlineSyntax extends Lexicon, Layout {}

const DEFAULT_BRACKETS: readonly Bracket[] = [
  { open: "(", close: ")" },
  { open: "[", close: "]" },
  { open: "{", close: "}" },
];

export function bracketsOf(lexicon: Lexicon): readonly Bracket[] {
  return lexicon.brackets ?? DEFAULT_BRACKETS;
}

/** The kind of the node for a pair of brackets: `()` around items, `(lines)` or `(block)` around statements. */
export function kindOfGroup({ open, close, holds = "items" }: Bracket): string {
  return holds === "items" ? open + close : open + holds + close;
}

/** The offset after `marker` when it stands at `at`, or else -1. */
export function endOfMarker(marker: Marker | undefined, text: string, at: number): number {
  if (marker === undefined) return -1;
  if (typeof marker === "string") return text.startsWith(marker, at) ? at + marker.length : -1;
  marker.lastIndex = at;
  return marker.test(text) ? marker.lastIndex : -1;
}
