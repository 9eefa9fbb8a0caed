import type { SyntaxNode } from "../../../src/syntax/node";
import { perNode, unquoted } from "../nodes";

/** The key of an item of a list. */
export const ITEM = "[]";

/** Reads the tree of a data format as entries under keys, so that a family need not know the format's grammar. */
export class Data {
  constructor(
    /** The keys that a node adds to the path, if it is an entry: several for `a.b = 1`. */
    private readonly keysOf: (node: SyntaxNode) => readonly string[] | undefined,
    private readonly tokenOf = (entry: SyntaxNode): SyntaxNode | undefined => entry.tokens().at(-1),
  ) {}

  /** The keys from the root down to the entry that a node is, or lies in. */
  readonly pathOf: (node: SyntaxNode) => readonly string[] = perNode((node) =>
    node.parent ? [...this.pathOf(node.parent), ...(this.keysOf(node) ?? [])] : [],
  );

  private readonly entriesIn = perNode((owner) => {
    const entries: SyntaxNode[] = [];
    owner.walk((node) => node === owner || !this.keysOf(node) || !entries.push(node));
    return entries;
  });

  keyOf(entry: SyntaxNode): string | undefined {
    return this.keysOf(entry)?.join(".");
  }

  /** The entries directly below a node, or below its entry at `keys`. */
  entries(node: SyntaxNode | undefined, ...keys: string[]): readonly SyntaxNode[] {
    const owner = this.entry(node, ...keys);
    return owner ? this.entriesIn(owner) : [];
  }

  entry(node: SyntaxNode | undefined, ...keys: string[]): SyntaxNode | undefined {
    for (const key of keys) node = node && this.entriesIn(node).find((entry) => this.keyOf(entry) === key);
    return node;
  }

  /** The plain value of an entry, without its quotes. */
  value(node: SyntaxNode | undefined, ...keys: string[]): string | undefined {
    const entry = this.entry(node, ...keys);
    const token = entry && this.entriesIn(entry).length === 0 ? this.tokenOf(entry) : undefined;
    return token?.named ? unquoted(token.text.trim()) : undefined;
  }

  /**
   * Whether a node lies at a place. A place is keys between spaces, where `a|b` is either key, `*` is any key and `**`
   * any number of keys.
   */
  isAt(node: SyntaxNode, place: string): boolean {
    const [path, steps] = [this.pathOf(node), place.split(" ")];
    const matches = (step: number, key: number): boolean => {
      if (steps[step] === "**") return matches(step + 1, key) || (key < path.length && matches(step, key + 1));
      if (step === steps.length || key === path.length) return step === steps.length && key === path.length;
      return (steps[step] === "*" || steps[step]!.split("|").includes(path[key]!)) && matches(step + 1, key + 1);
    };
    return matches(0, 0);
  }
}
