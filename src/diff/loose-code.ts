// Pairs code that one file lost with code that another gained.
import { similarity } from "../match/similarity";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { groupBy } from "../text/sequence";
import { standsAlone } from "../verify/nesting";
import { type Age, AGES, type Both, both } from "./alignment";
import type { Comparison } from "./comparison";
import { isDefinition } from "./definitions";
import { CHANCE_TOKENS } from "./edits";

/** How alike two definitions must be to count as one that was edited on its way. */
const ALIKE = { sameName: 0.5, renamed: 0.75 };
const MOST_COMPARISONS = 100_000;

/** A node that only one version of its file has. */
interface Loose {
  readonly comparison: Comparison;
  readonly tree: Tree;
  readonly node: SyntaxNode;
}

/** Neighbouring siblings in one file. */
export interface Stretch extends Loose {
  readonly nodes: readonly SyntaxNode[];
}

/** Adds the loose statements, comments and definitions below `node` that begin a line. Tells whether all of it is loose. */
function collect(comparison: Comparison, tree: Tree, node: SyntaxNode, into: Map<SyntaxNode, Loose>): boolean {
  let isLoose = comparison.alignment.isUnpaired!(node);
  for (const child of node.children) isLoose = collect(comparison, tree, child, into) && isLoose;
  if (isLoose && standsAlone(tree, node) && node.startsLine) into.set(node, { comparison, tree, node });
  return isLoose;
}

/** Whether finding it in another file shows a move. Imports are repeated wherever they are needed. */
function isTelling({ tree, node }: Loose): boolean {
  if (tree.member(node).noun?.includes("import")) return false;
  return node.size >= (isDefinition(tree, node) ? CHANCE_TOKENS : 2.5 * CHANCE_TOKENS);
}

export function movesBetween(comparisons: readonly Comparison[]): Both<Stretch>[] {
  const loose = both((age) => {
    const found = new Map<SyntaxNode, Loose>();
    for (const each of comparisons) collect(each, each.trees![age], each.trees![age].root, found);
    return found;
  });
  const telling = both((age) => [...loose[age].values()].filter(isTelling).sort((a, b) => b.node.size - a.node.size));
  const nameOf = ({ tree, node }: Loose): string | undefined =>
    isDefinition(tree, node) ? tree.member(node).name : undefined;
  const [byHash, byName] = [groupBy(telling.new, ({ node }) => node.hash), groupBy(telling.new, nameOf)];
  const take = (age: Age, node: SyntaxNode): void => {
    node.walk((inner) => void loose[age].delete(inner));
    for (let above = node.parent; above; above = above.parent) loose[age].delete(above);
  };
  const best = (from: Loose, candidates: readonly Loose[] = [], needed: number): Loose | undefined => {
    let found: Loose | undefined;
    for (const to of candidates) {
      if (!loose.new.has(to.node) || to.comparison === from.comparison) continue;
      const likeness = to.tree.language.name === from.tree.language.name ? similarity(from.node, to.node, needed) : 0;
      if (found ? likeness > needed : likeness >= needed) [found, needed] = [to, likeness];
    }
    return found;
  };

  const moves: Both<Loose>[] = [];
  const seek = (find: (from: Loose) => Loose | undefined): void => {
    for (const from of telling.old) {
      const to = loose.old.has(from.node) && find(from);
      if (!to) continue;
      moves.push({ old: from, new: to });
      take("old", from.node);
      take("new", to.node);
    }
  };
  const definitions = telling.new.filter((each) => nameOf(each) !== undefined);
  const mayRename = definitions.length * telling.old.length <= MOST_COMPARISONS;
  seek((from) => {
    const [name, equal] = [nameOf(from), best(from, byHash.get(from.node.hash), 1)];
    if (equal || name === undefined) return equal;
    const namesake = best(from, byName.get(name), ALIKE.sameName);
    if (namesake || !mayRename || from.node.size < 2 * CHANCE_TOKENS || byName.has(name)) return namesake;
    return best(
      from,
      definitions.filter(({ node }) => node.kind === from.node.kind),
      ALIKE.renamed,
    );
  });

  // Equal neighbours went along, however small: comments, decorators, short statements.
  const neighbours = (move: Both<Loose>, step: "previous" | "next"): Both<SyntaxNode>[] => {
    const found: Both<SyntaxNode>[] = [];
    for (
      let at = both((age) => move[age].node[step]);
      at.old && at.old.hash === at.new?.hash;
      at = both((age) => at[age]![step])
    ) {
      const pair = at as Both<SyntaxNode>;
      if (!AGES.every((age) => loose[age].has(pair[age]))) break;
      if (step === "next" && pair.old.isComment && pair.old.line > pair.old.previous!.lastLine + 1) break;
      for (const age of AGES) take(age, pair[age]);
      found.push(pair);
    }
    return found;
  };
  const ahead = moves.map((move) => neighbours(move, "previous").reverse());
  return moves.map((move, at) => {
    const row = [...ahead[at]!, both((age) => move[age].node), ...neighbours(move, "next")];
    return both((age) => ({ ...move[age], nodes: row.map((pair) => pair[age]) }));
  });
}
