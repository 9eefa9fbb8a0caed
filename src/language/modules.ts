// What a profile says of modules: what a file takes from others, what it gives, and where a module's name leads. The
// guard only compares a merge with its sides, so what a description cannot follow is not blamed on the merge.
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";

export interface Modules {
  /** The imports of a file, and the uses of what they bring in. Those of a name that is not wanted may be left out. */
  readonly references: (tree: Tree, isWanted: (name: string) => boolean) => ModuleReference[];
  /**
   * The path of the module that `importer` means by a name. It ends in a slash for a folder that only holds other
   * modules. Undefined if the repository has no such module.
   */
  readonly locate: (module: string, importer: string, files: FileList) => string | Unsure | undefined;
  /** Where a file declares which module it is: that name. */
  readonly declaredName?: (text: string) => string | undefined;
  /** Where a member of a module may be a module too: its name. */
  readonly submodule?: (module: string, member: string) => string;
  readonly exported: (tree: Tree, name: string) => Export;
  /** The name, without extension, of the file that stands for its folder. */
  readonly folderFile?: string;
  /** The name under which a module exports what importers know by the module's own name. */
  readonly defaultName?: string;
  /** With the `g` flag: the parts of a top-level item on which importers depend, besides its first line. */
  readonly signatures: RegExp;
  /** A top-level item that lists exports, although it begins as a definition does. */
  readonly exportList?: RegExp;
  /** With the `g` flag: an imported name, and the other name that the importer gives it. */
  readonly renaming?: RegExp;
  /** A line that may bring in names without listing them, if `references` follows those. */
  readonly unlistedImport?: RegExp;
}

/** The module may be there, but nothing says which file it is. */
export const UNSURE = Symbol("unsure");
export type Unsure = typeof UNSURE;

/** The paths of one version of the repository. */
export interface FileList {
  has(path: string): boolean;
  hasFolder(path: string): boolean;
  /** The paths that are `tail`, or end in a slash and `tail`. */
  endingIn(tail: string): string[];
}

/** A module that a name may come from. */
export interface Origin {
  readonly module: string;
  /** What the name is there, if that is another. */
  readonly name?: string | undefined;
  /** It gives only the constructors, fields and methods of these types. */
  readonly owners?: readonly string[] | undefined;
}

export interface ModuleReference {
  /** The last name, as `calls` in the profile's scopes takes it; without names, the module. */
  readonly token: SyntaxNode;
  /** It is enough that one of them has the first name. */
  readonly origins: readonly Origin[];
  /** A member of the module, a member of that, and so on. Empty for the import of the module itself. */
  readonly names: readonly string[];
  /**
   * Present if no import lists the name: the qualifier that it is written with, or "". The language must refuse a name
   * that two origins define, so that those outside the repository need not be read.
   */
  readonly qualifier?: string;
}

/** What a module says of one name. With nothing set, it does not have it. */
export interface Export {
  /** The module itself exports the name. */
  readonly isCertain?: boolean;
  /** The tokens that define it here, as `calls` in the profile's scopes takes them. */
  readonly definitions?: readonly SyntaxNode[];
  /** The type of which it is a constructor, a field or a method. */
  readonly owner?: string | undefined;
  /** The modules from which it is, or may be, passed on. */
  readonly origins?: readonly Origin[];
  /** The module may have names that its text does not show. */
  readonly isOpen?: boolean;
}
