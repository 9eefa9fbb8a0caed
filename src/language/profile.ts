import type { Budget } from "../limits";
import type { Modules } from "./modules";
import type { Rule } from "./rule";
import type { Scopes, Selector } from "./scopes";
import type { Side, Versions } from "../versions";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import type { Source, Span } from "../text/source";

/** All that offside knows of one language. Each folder under grammars/ exports one from its language.ts. */
export interface Language {
  /** Lower case; what `--language` takes. */
  readonly id: string;
  /**
   * Present in a profile that refines a format for a family of files, such as npm's lock files. It keeps the format's
   * `id`, and `--language` takes this name too.
   */
  readonly family?: string;
  readonly name: string;
  /** Other names that it goes by, as in `linguist-language`. */
  readonly aliases?: readonly string[];
  /** Lower case, with the dot. */
  readonly extensions: readonly string[];
  readonly fileNames?: readonly string[];
  /** The ends of paths, in lower case, where `*` is any part of one name: `requirements/*.txt`. */
  readonly filePatterns?: readonly string[];
  /** Programs that a shebang line may name, without version digits. */
  readonly interpreters?: readonly string[];
  /** For an extension that other languages use too: is this text ours? */
  readonly claims?: (text: string) => boolean;
  readonly reader: Grammar | CustomReader;
  /** Whether indentation decides nesting. */
  readonly offside: boolean;
  /** A character that may stand in the first column of a line of code, where it counts as indentation. */
  readonly marginMark?: string;
  /** The kinds of node whose children come and go freely. In any other node each child is a fixed part. */
  readonly lists: Readonly<Record<string, ListStyle>>;
  /** Describes one element of a list. */
  readonly member?: (node: SyntaxNode, list: SyntaxNode) => Member | undefined;
  /** Arithmetic, boolean and like expressions, where two edits may each be right and yet wrong together. */
  readonly isIndivisible?: (node: SyntaxNode) => boolean;
  /**
   * What a node comes to without the marks that formatters add or drop: the node inside its needless brackets, its
   * text in standard quotes, or "" if it may be left out. A change of these alone gives way to any other change.
   */
  readonly plainForm?: (node: SyntaxNode) => SyntaxNode | string | undefined;
  /** It holds data or markup rather than a program, so there are no statements whose meaning would need checking. */
  readonly isData?: boolean;
  /** Its texts are read by people, so that separate lines and words of one can be merged. */
  readonly isProse?: boolean;
  /** The texts of such a language that are no prose after all, such as a script in a page. */
  readonly embeddedCode?: Selector;
  /** Of two different values that the sides gave a node, the one to suggest: the higher of two versions. */
  readonly prefers?: (nodes: Versions<SyntaxNode>) => Side | undefined;
  /** Without it, names and flow are not checked, and only the kinds of resolution that need neither are sure. */
  readonly scopes?: Scopes;
  /** How its files import from each other, for the guard. It needs `scopes`. */
  readonly modules?: Modules;
  /** Whether its files are often minified by tools that give each variable a short name. */
  readonly isMinifiable?: boolean;
  /** White space in or beside a token that is part of its value, though not of its `content`. */
  readonly hiddenSpace?: (token: SyntaxNode) => SpaceMeaning;
  /** What the white space between two tokens means, where the tree would be the same without that. */
  readonly gapMeaning?: (gap: Gap) => SpaceMeaning;
  /** Whether a token quotes its text, so that conflict markers may be meant there. By default any string or text does. */
  readonly isQuotation?: (token: SyntaxNode) => boolean;
  /** Of two members that the sides added at one place, whether `a` comes first. Undefined leaves it to the list's habit. */
  readonly precedes?: (a: SyntaxNode, b: SyntaxNode) => boolean | undefined;
  /** Why a resolution that verifies may still be wrong, for a reason that lies outside the file. */
  readonly doubt?: (result: Tree, trees: Versions<Tree>) => string | undefined;
  /** A whole text to suggest, for a kind of merge that the trees cannot make. It is verified like any other. */
  readonly suggest?: (trees: Versions<Tree>) => string | undefined;
  /** For a file that a tool writes: the command that writes it anew, which is printed with a conflict. */
  readonly regenerate?: string;
  readonly rules?: readonly Rule[];
  /** Without it, every merged file is verified whole. */
  readonly skimming?: Skimming | undefined;
}

/**
 * How to find a file's items without parsing it, so that those which a merge cannot have harmed are not checked. All
 * but `literal` and `farReaching` are sticky, and are tried where the code of a line begins.
 */
export interface Skimming {
  /** Global: any string or comment. */
  readonly literal?: RegExp;
  /** A comment that takes the rest of the line. */
  readonly comment: RegExp;
  /**
   * The first line of an item at the margin. No rule may relate the item to a sibling, unless that is its neighbour
   * or has its name, which a group captures.
   */
  readonly head: RegExp;
  /** The same for an indented item. */
  readonly innerHead?: RegExp;
  /** A line that belongs to the item below it. */
  readonly prefix?: RegExp;
  /** A line that belongs to the item above it, although it is not indented further. */
  readonly sequel: RegExp;
  /** Text that bears on items that it does not name. It is never left out, and where it changed nothing is. */
  readonly farReaching?: RegExp;
  /** For a language with scopes: how to tell that no name can have broken. Without it, that is never assumed. */
  readonly definitions?: {
    /** Sticky: the first line of a class or the like, whose members are items of their own. */
    readonly container: RegExp;
    /** Sticky: a line that carries on the item above it, though it stands no further in. */
    readonly continuation: RegExp;
    /** The last line of the head of a function. An item without one may declare any word in it. */
    readonly opensBody: RegExp;
    /** Captures a member that a line within a function declares. */
    readonly member?: RegExp;
    /** Whole words that are common outside of functions and declare nothing. */
    readonly keywords: RegExp;
  };
}

/** Compared between versions: where it differs, the change is more than formatting. All falsy values are equal. */
export type SpaceMeaning = string | number | boolean | undefined;

/** Two neighbouring tokens, and the white space between them. */
export interface Gap {
  readonly before: SyntaxNode;
  readonly after: SyntaxNode;
  readonly text: string;
}

export interface ListStyle {
  /** The token between elements, such as `,`. */
  readonly separator?: string;
  /** A layout block: it begins at its first element, and the others stand in that column. */
  readonly aligned?: boolean;
}

export interface Member {
  /** What identifies it among its siblings, normalised so that equal meaning gives an equal name. */
  readonly name?: string | undefined;
  /** Its name is all that it is, as with a dependency: under another name it is another thing, not a renamed one. */
  readonly isIdentity?: boolean;
  /** What to call it in a message, such as `key` or `function`. */
  readonly noun?: string;
  /**
   * Whether a sibling of the same name is a fault: `always`, or only when a `merge` brought the two together,
   * because the language lets a later one override an earlier one.
   */
  readonly unique?: "always" | "merge" | undefined;
  /**
   * Present when its order among its siblings has no meaning. Where both sides add at one place, lower sections come
   * first: pragmas before imports before definitions.
   */
  readonly section?: number | undefined;
  /** Where it goes if the other side adds, at the same place, siblings whose order is not free. */
  readonly keeps?: "ahead" | "behind";
  /** It only fills a list that must not be empty, as `pass` does. What takes its place is no edit of it. */
  readonly filler?: boolean;
  /** A value that no sibling should have too, such as the number of a member of an enumeration. */
  readonly claims?: string | undefined;
  /** It assigns to a variable. To assign again is no duplicate, unless nothing can have read the first value. */
  readonly isVariable?: boolean;
  /** A sibling of the same name only adds to it, as a second import from one module does. */
  readonly additive?: boolean;
  /** Its place gives it its meaning, as with a parameter, so that two equal copies cannot be reduced to one. */
  readonly positional?: boolean;
  /** For a parameter or a field that is given by position: whether it has a default, as all after it then must. */
  readonly isOptional?: boolean | undefined;
  /** It belongs to the sibling after it, as an attribute or a decorator does. */
  readonly attachesToNext?: boolean;
  /** A directive such as `#else`: the siblings before and after it may never meet. */
  readonly barrier?: boolean;
}

/** A tree-sitter grammar. The build copies its binaries out of the package. */
export interface Grammar {
  readonly package: string;
  /** The .wasm file in the package. */
  readonly wasm: string;
  /** The package that holds the .wasm file, where the grammar's own ships none. */
  readonly wasmPackage?: string;
  /** Whether the package's native module is left out. */
  readonly isWasmOnly?: boolean;
  /** The property of the native module that holds the grammar, where it holds several. */
  readonly nativeExport?: string;
  /** Kinds that are read as one token each, by role. */
  readonly comments: readonly string[];
  readonly strings: readonly string[];
  readonly texts?: readonly string[];
  /** Kinds that add nothing: their children take their place, and an only child takes their field. */
  readonly transparent?: readonly string[];
  /** Regroups the children of a node as it is built. */
  readonly reshape?: Readonly<Record<string, (children: SyntaxNode[]) => SyntaxNode[]>>;
  /** Blanks out what the grammar cannot read, keeping every offset. The blanked text becomes comments. */
  readonly mask?: (text: string) => string;
  /** What the grammar needs added to a text to read it, in order. It is no part of the tree. */
  readonly padding?: (text: string) => Padding[];
}

/** White space and comments. */
export interface Padding {
  readonly at: number;
  readonly text: string;
}

export interface CustomReader {
  /** Builds a root with `SyntaxNode.root`. Every character that is not white space must lie in a token. */
  readonly read: (source: Source, budget: Budget) => { root: SyntaxNode; errors: Span[] };
}
