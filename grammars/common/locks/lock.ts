// What all lock files have in common: packages that need other packages.
import type { Language } from "../../../src/language/profile";
import type { Fault, Rule } from "../../../src/language/rule";
import type { SyntaxNode } from "../../../src/syntax/node";
import type { Tree } from "../../../src/syntax/tree";
import { duplicate } from "../../../src/verify/duplicates";
import { CAPTURED_NAME, UNBOUND_NAME, UNUSED_NAME } from "../../../src/verify/meaning/rules";
import { oncePerTree } from "../analysis";
import { repeatsAmong } from "../repeats";
import { findDoubt } from "./doubts";

export interface Package {
  readonly node: SyntaxNode;
  /** Tells it from all others in the file, in words that a message can quote. */
  readonly id: string;
  readonly needs: Need[];
  /** The project's own, and so there although nothing needs it. */
  readonly isOwn?: boolean;
}

export interface Need {
  readonly node: SyntaxNode;
  readonly name: string;
  /** What it leads to. Several, where the file keeps one for each platform. */
  readonly targets: readonly Package[];
  /** Why the targets will not do, to follow "`a` needs `b`, ". */
  readonly mismatch?: string | undefined;
}

export interface Lock {
  readonly packages: readonly Package[];
  /** What the packages were chosen under: the digest of the manifest, overrides, the version of the format. */
  readonly settings: readonly (SyntaxNode | undefined)[];
}

export interface LockFormat {
  /** The command that writes the file anew. */
  readonly regenerate: string;
  readonly read: (tree: Tree) => Lock;
  /** Whether a node is, or lies in, an entry that the tool writes as one value. */
  readonly isWithinValue: (node: SyntaxNode) => boolean;
  /** A need says which versions will do. Otherwise only the version that its author locked is known to. */
  readonly statesVersions?: boolean;
  /** The tool refuses a file with a package that nothing needs. */
  readonly refusesUnneeded?: boolean;
}

const faultAt = ({ start, end }: SyntaxNode, message: string): Fault => ({ start, end, message, onlyFromMerge: true });

/** The needs of which `complain` has something to say. */
function unmetNeeds({ packages }: Lock, complain: (need: Need) => string | undefined): Fault[] {
  return packages.flatMap(({ id, needs }) =>
    needs.flatMap((need) => {
      const why = complain(need);
      return why ? faultAt(need.node, `\`${id}\` needs \`${need.name}\`, ${why}`) : [];
    }),
  );
}

const isAbsent = ({ targets }: Need): string | undefined => (targets[0] ? undefined : "which the file does not hold");
const isUnfit = ({ targets, mismatch }: Need): string | undefined => targets[0] && mismatch;

function unneededPackages({ packages }: Lock): Fault[] {
  const needed = new Set(packages.flatMap(({ needs }) => needs.flatMap(({ targets }) => targets)));
  return packages.flatMap((one) =>
    one.isOwn || needed.has(one) ? [] : faultAt(one.node, `nothing needs \`${one.id}\``),
  );
}

/** Two copies are never reduced to one, as the rest of the file may have been written for either. */
function doubledPackages(tree: Tree, { packages }: Lock): Fault[] {
  const ids = new Map(packages.flatMap(({ node, id }) => (tree.member(node).unique ? [] : [[node, id] as const])));
  return repeatsAmong([...ids.keys()], (node) => `the package \`${ids.get(node)}\``);
}

type LockProfile = Pick<Language, "rules" | "isIndivisible" | "doubt" | "regenerate" | "skimming">;

/** The fields of a profile for lock files in a format that has `rules` of its own. */
export function lockProfile(format: LockFormat, rules: readonly Rule[] = []): LockProfile {
  const lockOf = oncePerTree(format.read);
  const isDuplicate = ({ id }: Rule): boolean => id === duplicate.id;
  const repeatedKeys = rules.find(isDuplicate) ?? duplicate;
  return {
    rules: [
      ...rules.filter((rule) => !isDuplicate(rule)),
      { ...duplicate, check: (tree) => [...repeatedKeys.check(tree), ...doubledPackages(tree, lockOf(tree))] },
      // A package binds its name, and a need uses it. Only the look-up is the tool's own, by folders and versions.
      { ...UNBOUND_NAME, check: (tree) => unmetNeeds(lockOf(tree), isAbsent) },
      { ...CAPTURED_NAME, check: (tree) => unmetNeeds(lockOf(tree), isUnfit) },
      { ...UNUSED_NAME, check: (tree) => (format.refusesUnneeded ? unneededPackages(lockOf(tree)) : []) },
    ],
    isIndivisible: format.isWithinValue,
    doubt: (result, { base, ours, theirs }) =>
      findDoubt(lockOf(result), { base: lockOf(base), ours: lockOf(ours), theirs: lockOf(theirs) }, format),
    regenerate: format.regenerate,
    // A reference reaches any part of the file.
    skimming: undefined,
  };
}
