import type { Comparison } from "../../match/comparison";
import type { Matching } from "../../match/matching";
import { groupBy } from "../../text/sequence";
import type { SyntaxNode } from "../../syntax/node";
import { otherSide, type Side, SIDES } from "../../versions";

/** The tokens below `root` that the other tree of the matching does not have. */
function ownTokens(matching: Matching, root: SyntaxNode): SyntaxNode[] {
  const tokens: SyntaxNode[] = [];
  root.walk((node) => {
    if (node.isFolded || matching.partner(node)?.hash === node.hash) return false;
    if (node.isToken && node.isElement) tokens.push(node);
    return true;
  });
  return tokens;
}

function staleName({ trees, matchings }: Comparison, remover: Side): string | undefined {
  const user = otherSide(remover);
  const { nameUse } = trees.base.language;
  const byName = (tokens: SyntaxNode[], use: string): Map<string, SyntaxNode[]> =>
    groupBy(tokens, (token) => (nameUse?.(token) === use ? token.text : undefined));
  const removed = byName(ownTokens(matchings[remover], trees.base.root), "declares");
  if (removed.size === 0) return undefined;
  const added = ownTokens(matchings[user], trees[user].root);
  const redeclared = byName(added, "declares");

  for (const [name, uses] of byName(added, "uses")) {
    const isIn = (scope: SyntaxNode): boolean => scope.hasToken(name, (token) => nameUse?.(token) !== undefined);
    // A use is stale if, in some definition around it or in the whole file, the name was declared and is now gone.
    const isStale = (use: SyntaxNode): boolean => {
      for (let scope = use.parent; scope; scope = scope.parent) {
        const base = !scope.parent || trees[user].member(scope).unique ? matchings[user].partner(scope) : undefined;
        if (redeclared.get(name)?.some((token) => scope.contains(token))) return false;
        const now = base && matchings[remover].partner(base);
        if (now && removed.get(name)!.some((token) => base.contains(token)) && !isIn(now)) return true;
      }
      return false;
    };
    if (removed.has(name) && uses.some(isStale)) return name;
  }
  return undefined;
}

/** A name that the top level of one side newly uses, and whose definition `mover` put below that use. */
function nameMovedBelow(comparison: Comparison, mover: Side): string | undefined {
  const user = otherSide(mover);
  const tree = comparison.trees[user];
  if (!tree.language.runsInOrder) return undefined;
  const isDeferred = (token: SyntaxNode): boolean =>
    token.ancestor((node) => !!node.parent && !!tree.listStyle(node) && !tree.listStyle(node)!.separator) !== undefined;
  const items = tree.root.children.filter((child) => child.isElement);
  const inMover = items.map((item) => comparison.across(user, item)?.start);
  const starts = inMover.filter((start) => start !== undefined);
  if (starts.every((start, at) => at === 0 || start > starts[at - 1]!)) return undefined;
  /** Where `mover` has the definitions that `user` has so far. */
  const places = new Map<string | undefined, number>();
  let [here, furthest] = [-1, -1];
  for (const [at, item] of items.entries()) {
    const place = inMover[at];
    here = place ?? here;
    if (furthest > here) {
      const use = ownTokens(comparison.matchings[user], item).find(
        (token) =>
          (places.get(token.text) ?? -1) > here && tree.language.nameUse?.(token) === "uses" && !isDeferred(token),
      );
      if (use) return use.text;
    }
    if (place !== undefined) places.set(tree.member(item).name, place);
    furthest = Math.max(furthest, here);
  }
  return undefined;
}

/** Says so if one side newly uses a name that the other took out of the file, or out of the definition around the use. */
export function findStaleName(comparison: Comparison): string | undefined {
  for (const remover of SIDES) {
    const name = staleName(comparison, remover);
    if (name !== undefined) return `${otherSide(remover)} uses \`${name}\`, which ${remover} removed or renamed`;
    const moved = nameMovedBelow(comparison, remover);
    if (moved !== undefined) return `${otherSide(remover)} uses \`${moved}\`, which ${remover} moved below that use`;
  }
  return undefined;
}
