// For lock files that hold a list of packages, each with a `name` and a `version`.
import type { Member } from "../../../src/language/profile";
import type { SyntaxNode } from "../../../src/syntax/node";
import { groupBy } from "../../../src/text/sequence";
import type { Data } from "../families/data";
import type { Need, Package } from "./lock";

export interface Listed extends Package {
  readonly name: string;
  readonly version: string;
}

export class PackageList {
  constructor(
    private readonly data: Data,
    /** Where a package comes from, or undefined for one of the project's own, which is known by its name alone. */
    readonly sourceOf: (entry: SyntaxNode) => string | undefined,
  ) {}

  private label(entry: SyntaxNode): string {
    const [name = "", version] = ["name", "version"].map((key) => this.data.value(entry, key));
    return this.sourceOf(entry) === undefined ? name : `${name} ${version}`;
  }

  readonly member = (entry: SyntaxNode): Member => ({
    name: this.label(entry),
    noun: "package",
    isIdentity: true,
    section: 1,
  });

  /** The packages, with what `needsOf` finds in each. That is given a look-up by name. */
  read(
    entries: readonly SyntaxNode[],
    needsOf: (entry: SyntaxNode, named: (name: string) => Listed[]) => Need[],
    plainName = (name: string): string => name,
  ): Listed[] {
    const sources = groupBy(entries, (entry) => this.label(entry));
    const packages = entries.map((node): Listed => {
      const [name = "", version = ""] = ["name", "version"].map((key) => this.data.value(node, key));
      const [label, source] = [this.label(node), this.sourceOf(node)];
      const hasNamesake = sources.get(label)!.some((other) => this.sourceOf(other) !== source);
      return { node, name, version, id: hasNamesake ? `${label} (${source})` : label, isOwn: !source, needs: [] };
    });
    const byName = groupBy(packages, ({ name }) => plainName(name));
    for (const { node, needs } of packages) needs.push(...needsOf(node, (name) => byName.get(plainName(name)) ?? []));
    return packages;
  }
}

/** A need that must lead to exactly one package. */
export function needOfOne(node: SyntaxNode, name: string, targets: readonly Package[]): Need {
  const isAmbiguous = new Set(targets.map(({ id }) => id)).size > 1;
  return { node, name, targets, mismatch: isAmbiguous ? "of which the file holds several" : undefined };
}
