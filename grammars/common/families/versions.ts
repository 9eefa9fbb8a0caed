// The order of versions in each ecosystem, and which of two bumps is the higher.
import type Parse from "semver/functions/parse";
import type { SyntaxNode } from "../../../src/syntax/node";
import { mapVersions, type Side, SIDES, type Versions } from "../../../src/versions";

/** Below zero if `a` is the earlier version. NaN if one of them is no version, or if they have no order. */
export type Ordering = (a: string, b: string) => number;

function compareNumbers(a: readonly number[], b: readonly number[]): number {
  for (let at = 0; at < Math.max(a.length, b.length); at++) {
    if ((a[at] ?? 0) !== (b[at] ?? 0)) return (a[at] ?? 0) - (b[at] ?? 0);
  }
  return 0;
}

/** Every ecosystem goes by the numbers first. They differ in what may follow those. */
function ordering(compareSuffixes: Ordering): Ordering {
  return (...versions) => {
    const [a, b] = versions.map((version) => /^v?(\d+(?:\.\d+)*)(.*)$/.exec(version));
    if (!a || !b) return NaN;
    const bySuffix = a[2] === b[2] ? 0 : compareSuffixes(a[2]!, b[2]!);
    const numbers = (release: string): number[] => release.split(".").map(Number);
    return Number.isNaN(bySuffix) ? NaN : compareNumbers(numbers(a[1]!), numbers(b[1]!)) || bySuffix;
  };
}

/** `before` and `after` list the words that put a version before or after its release, from early to late. */
function qualified(before: readonly string[], after: readonly string[]): Ordering {
  const ranks = [...before, "final|ga|release|stable", ...after].map((words) => words.split("|"));
  const read = (suffix: string): number[] =>
    [...suffix.toLowerCase().matchAll(/([^\d._-]+)[._-]?(\d*)|\d+/g)].flatMap(([text, word, number]) => {
      const rank = word === undefined ? ranks.length - 1 : ranks.findIndex((words) => words.includes(word));
      return [rank < 0 ? NaN : rank - before.length, Number(number ?? text)];
    });
  return ordering((a, b) => ([...read(a), ...read(b)].some(Number.isNaN) ? NaN : compareNumbers(read(a), read(b))));
}

/** npm, Cargo and Go. */
export const SEMVER = ordering((...suffixes) => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few merges need it, and every one would load it
  const parse = require("semver/functions/parse") as typeof Parse;
  const [a, b] = suffixes.map((suffix) => parse(`0.0.0${suffix}`));
  return a && b ? a.compare(b) : NaN;
});
export const NUGET: Ordering = (a, b) => SEMVER(a.toLowerCase(), b.toLowerCase());
export const PEP_440 = qualified(["dev", "a|alpha", "b|beta", "c|rc|pre|preview"], ["post|rev|r"]);
export const MAVEN = qualified(["a|alpha", "b|beta", "m|milestone", "rc|cr", "snapshot"], ["sp"]);
export const COMPOSER = qualified(["dev", "a|alpha", "b|beta", "rc"], ["p|pl|patch"]);

/** A version within a requirement. Not one that is excluded, or that is part of a name, an address or a marker. */
const VERSION = /(?<![\w./#-]|!= ?|;.*)(v?\d[\w.+-]*)/;
const LONGEST_REQUIREMENT = 500;

/** The side with the higher versions, if both sides raised versions in a text and differ in nothing else. */
function higherIn(texts: Versions<string>, compare: Ordering): Side | undefined {
  if (Object.values(texts).some(({ length }) => length > LONGEST_REQUIREMENT)) return undefined;
  const pieces = mapVersions(texts, (text) => text.split(VERSION));
  if (SIDES.some((side) => pieces[side].length !== pieces.base.length)) return undefined;
  const winners = pieces.base.flatMap((base, at): (Side | undefined)[] => {
    const [ours, theirs] = [pieces.ours[at]!, pieces.theirs[at]!];
    if (ours === theirs) return [];
    const areBumps = at % 2 === 1 && compare(base, ours) <= 0 && compare(base, theirs) <= 0;
    const order = areBumps ? compare(ours, theirs) : NaN;
    return [order > 0 ? "ours" : order < 0 ? "theirs" : undefined];
  });
  return winners.every((winner) => winner === winners[0]) ? winners[0] : undefined;
}

/** `Language.prefers` for a family whose versions stand in the tokens that pass `holdsVersion`. */
export const higherVersion =
  (compare: Ordering, holdsVersion: (token: SyntaxNode) => boolean) =>
  (nodes: Versions<SyntaxNode>): Side | undefined =>
    Object.values(nodes).every((node) => node.isToken && holdsVersion(node))
      ? higherIn(
          mapVersions(nodes, ({ text }) => text),
          compare,
        )
      : undefined;
