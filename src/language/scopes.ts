// What a profile says of names and of the flow of control. The model only ever compares a merge with its sides, so a
// description may be rough: what it cannot resolve in a side is not blamed on the merge.
import type { SyntaxNode } from "../syntax/node";

/**
 * Picks nodes. A text holds alternatives between commas. Each is a path from an ancestor down to the node, with a space
 * between a parent and its child. A step is `kind`, `field:kind`, `field:` or `*`, and `|` parts several kinds. It may
 * end in conditions on a child, which is named by its field or kind: `[async]`, `[!value]`, `[object=self|cls]`.
 * `[=text]` is about the node's own text. So `call[function=print] arguments: *` picks the arguments of `print`.
 */
export type Selector = string | ((node: SyntaxNode) => boolean);

export interface Scopes {
  /** The tokens that are names, for each namespace. One that binds nothing is a use. */
  readonly names: Readonly<Record<string, Selector>>;
  /** What a name looks like, with the `g` flag. Letters, digits and `_` unless given. */
  readonly word?: RegExp;
  /** Where several spellings are one name: the form that they share. */
  readonly canonical?: (name: string) => string;
  /** Names that neither bind nor use, such as the key of a keyword argument. */
  readonly ignored?: Selector;
  /** Uses of a member of some value or type, as after a dot. They are sought among all members of the file. */
  readonly members?: Selector;
  /** Those of `members` that belong to the enclosing class, as after `this.`. */
  readonly ownMembers?: Selector;
  /** Uses that give a variable a new value. */
  readonly writes?: Selector;
  /** Names that a function declares not to be its own. */
  readonly nonlocal?: Selector;
  readonly interpolations?: readonly Interpolation[];

  /** Scopes whose code runs only when it is called. */
  readonly functions?: Selector;
  readonly classes?: Selector;
  /** All other scopes. The file is one without being listed. */
  readonly blocks?: Selector;
  /** The names of a class cannot be seen from its functions. */
  readonly hidesClassScope?: boolean;

  /** The first that fits counts. */
  readonly binders: readonly Binder[];
  /** The parts of a pattern. A binder that picks the pattern binds the names in these, at any depth. */
  readonly patternParts?: Selector;

  /** Code that brings in names without listing them, such as an import of `*`. Tried on whole lines, with the `m` flag. */
  readonly wildcards?: RegExp;
  /**
   * Other files add to the top level, as in a Go package, so a definition that is gone may only have moved. A selector
   * picks the names of which that is true.
   */
  readonly sharesTopLevel?: boolean | Selector;
  /** Names that are there without a binding. It is tested on the whole name. */
  readonly predefined?: RegExp;

  readonly calls?: Calls;
  readonly flow?: Flow;
}

/** Code inside a token that is read whole. Its words are uses. */
export interface Interpolation {
  /** The first one unless given. */
  readonly namespace?: string;
  readonly literals: Selector;
  /** With the `g` flag. */
  readonly code: RegExp;
}

export interface Binder {
  /** The name, or a pattern that holds it. */
  readonly at: Selector;
  /** For a token that binds a name other than its text, such as the path of a Go import. Its first line must hold that name. */
  readonly name?: (token: SyntaxNode) => string | undefined;
  /**
   * Where the name lives: in the nearest scope unless given, else in the nearest that is no block, in the one around
   * the nearest (for the name of a function, which stands inside it), in the nearest class, or in the file.
   */
  readonly in?: "function" | "outer" | "class" | "file";
  /**
   * Throughout its scope unless given. `after`: from the end of the parent of what `at` picks. `onward`: from the
   * name itself. `once-run`: throughout, but code that runs before the binding fails. `as-member`: only through `members`.
   */
  readonly visible?: "after" | "onward" | "once-run" | "as-member";
  /** It answers to uses in every namespace, as an import does that does not say what kind of thing it brings. */
  readonly isOfAnyKind?: boolean;
  /** In a block it makes no new variable if the function around already has one, as an assignment in Ruby. */
  readonly reusesOuter?: boolean;
  /** What a second binding in one scope does. Unless given, the language refuses it. */
  readonly again?: "replaces" | "overloads";
  /** It is a member although its scope is no class, as a variant of an enumeration may be. */
  readonly isMember?: boolean;
  readonly isConstant?: boolean;
  /** For an import: where the name comes from. */
  readonly from?: (token: SyntaxNode) => string | undefined;
  /** The compiler refuses it if nothing uses it. */
  readonly mustBeUsed?: boolean;
}

export interface Parameter {
  /** Its name; where callers see only types, its type. */
  readonly name: string;
  readonly isOptional?: boolean;
  /** It takes all further positional, or keyword, arguments. */
  readonly rest?: "positional" | "keywords" | undefined;
  readonly isKeywordOnly?: boolean;
}

export interface Signature {
  /** Without a receiver that the caller does not write. */
  readonly parameters: readonly Parameter[];
  readonly isAsync?: boolean;
  /** The parameters are those of a declared type, and so complete even in a curried language. */
  readonly isDeclared?: boolean;
}

export interface Call {
  readonly node: SyntaxNode;
  readonly positional: number;
  readonly keywords: readonly string[];
  /** Some arguments are unpacked from a value, so their number is not known. */
  readonly hasSpread?: boolean;
}

export interface Calls {
  /** For the token of a binding, if that is a function or a constructor. */
  readonly signature: (name: SyntaxNode) => Signature | undefined;
  /** For the token of a use, if it is called there. */
  readonly call: (name: SyntaxNode) => Call | undefined;
  /** A call with too few or too many arguments is no error by itself, as in JavaScript or with currying. */
  readonly takesAnyCount?: boolean;
}

export interface Flow {
  /** Statements after which nothing more of their block runs. */
  readonly exits?: Selector;
  /** Statements that count even after an exit: labels, hoisted definitions, preprocessor lines. */
  readonly entries?: Selector;
  /**
   * Each jump goes to the nearest ancestor that `to` picks, within its function. Without `to`, to that function. It
   * looks through the functions that `passes` picks, as JavaScript's `this` does through arrows. The functions that
   * `sharedBy` picks stand for their parent, as all methods of a class have one `this`.
   */
  readonly jumps?: readonly {
    readonly at: Selector;
    readonly to?: Selector;
    readonly passes?: Selector;
    readonly sharedBy?: Selector;
  }[];
  readonly awaits?: Selector;
  /** The functions in which `awaits` may stand. */
  readonly async?: Selector;
  /** Blocks, or lone statements, that run only under a condition. */
  readonly branches?: Selector;
  readonly loopBodies?: Selector;
  /** Siblings that are tried in turn, and those of them that take everything. */
  readonly cases?: Selector;
  readonly catchAll?: Selector;
  /** The cases from whose end control runs on into the next. */
  readonly fallsThrough?: Selector;
}
