import type { Span } from "../../../src/text/source";
import type { Tree } from "../../../src/syntax/tree";
import { duplicate as commonRule } from "../../../src/verify/duplicates";
import type { Fault, Rule } from "../../../src/language/rule";
import { repeatsAmong } from "../../common/repeats";
import { scalarName } from "../data";
import { readingOf } from "./reading";

function repeats<T extends Span>(items: readonly T[], identify: (item: T) => string): [T, T][] {
  const first = new Map<string, T>();
  return items.flatMap((item) => {
    const identity = identify(item);
    if (first.has(identity)) return [[item, first.get(identity)!]];
    first.set(identity, item);
    return [];
  });
}

function twice(what: string, { start, end }: Span, first: Span, onlyFromMerge: boolean): Fault {
  const related = { start: first.start, end: first.end };
  return { start, end, related, message: `the ${what} appears twice`, onlyFromMerge };
}

function repeatedKeys(tree: Tree): Fault[] {
  const nameOf = ({ key }: { key: Span }): string => scalarName(tree.source.text.slice(key.start, key.end));
  return readingOf(tree)
    .mappings.flatMap((pairs) => repeats(pairs, nameOf))
    .map(([pair, first]) => twice(`key \`${nameOf(pair)}\``, pair, first, nameOf(pair) === "<<"));
}

/** A later anchor may take over a name, though some loaders refuse that. After a merge it redirects aliases. */
function repeatedAnchors(tree: Tree, keys: readonly Fault[]): Fault[] {
  const anchors = readingOf(tree).labels.filter(({ isAnchor }) => isAnchor);
  const repeatedPairs = new Set(keys.map(({ start }) => tree.source.lineAt(start)));
  return repeats(anchors, ({ document, name }) => `${document} ${name}`)
    .filter(([anchor]) => !repeatedPairs.has(tree.source.lineAt(anchor.start)))
    .map(([anchor, first]) => twice(`anchor \`&${anchor.name}\``, anchor, first, true));
}

/** The items of a list that have one identity. A template may hold both, under different conditions. */
function repeatedItems(tree: Tree): Fault[] {
  if (readingOf(tree).mappings.length === 0) return [];
  return tree.nodesOfKind("block_sequence").flatMap((list) =>
    repeatsAmong(list.children, (item) => {
      const { noun, name } = tree.member(item);
      return name && `the ${noun} \`${name}\``;
    }),
  );
}

export const duplicate: Rule = {
  ...commonRule,
  check(tree) {
    const keys = repeatedKeys(tree);
    return [...keys, ...repeatedAnchors(tree, keys), ...repeatedItems(tree)];
  },
};
