import type { Budget } from "../limits";
import { matchTrees } from "../match/matcher";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { type Both, both } from "./alignment";
import { type Displacement, findDisplacement } from "./displacement";
import { CHANCE_TOKENS, editScript, type Move, type Pairs } from "./edits";
import { disputesOf, yieldToLines } from "./line-check";
import { keptShare, Pairing } from "./pairing";
import { pairKeptTokens, pairSeparator, pairShortMoves } from "./recovery";
import { keepDefinitionsWhole } from "./whole-definitions";

/** How much of its text a renamed definition or a part of a line must keep, to be believed to have moved. */
const MOVED_SHARE = 0.7;

function matched(trees: Both<Tree>, budget: Budget | undefined): Pairing {
  const pairing = new Pairing();
  const matching = matchTrees(trees.old, trees.new, budget);
  trees.old.root.walk((node) => {
    const partner = matching.partner(node);
    if (!partner || partner.isToken !== node.isToken || pairing.has(partner)) return true;
    const isAdrift = node.parent && !matching.partner(node.parent) && !matching.partner(partner.parent!);
    if (isAdrift && node.size < CHANCE_TOKENS) return false;
    if (node.hash === partner.hash && pairing.addWhole(node, partner)) return false;
    pairing.add(node, partner);
    return true;
  });
  return pairing;
}

function nodesOf(root: SyntaxNode): SyntaxNode[] {
  const nodes: SyntaxNode[] = [];
  root.walk((node) => void nodes.push(node));
  return nodes;
}

/** What of a move is not worth following: a look-alike, brackets on their own, a few tokens from within a line. */
function straysOf({ old, new: next }: Move, trees: Both<Tree>, pairs: Pairs): SyntaxNode[] {
  const isRenamed = trees.old.member(old).name !== trees.new.member(next).name;
  if (isRenamed && keptShare(old, pairs) < MOVED_SHARE) return nodesOf(old);
  const share = Math.min(keptShare(old, pairs), keptShare(next, pairs));
  const isRewrittenLine = !old.isToken && old.line === old.lastLine && share < MOVED_SHARE / 2;
  if (old.named && old.startsLine && next.startsLine) return isRewrittenLine ? nodesOf(old) : [];
  if (old.isComment) return [old];
  if (pairs.get(old.parent!) === next.parent) return [];
  const isBlock = trees.old.listStyle(old) !== undefined && old.children[1]?.startsLine === true;
  if (isBlock) return [old, ...old.children.filter((child) => !child.named)];
  return old.size < CHANCE_TOKENS || share < MOVED_SHARE ? nodesOf(old) : [];
}

/**
 * The matcher's pairs, made fit to be read. A merge is safe when it pairs too little, but a reader wants to see that
 * only the first word of a line changed, even where that made it another kind of statement.
 */
export function pairTrees(trees: Both<Tree>, budget?: Budget): Pairs {
  const { root } = trees.old;
  const pairing = matched(trees, budget);
  const survey = (): Displacement => {
    budget?.checkTime();
    const moves = editScript(trees.old, pairing).filter((edit) => edit.type === "move");
    return findDisplacement(root, pairing, moves);
  };

  const first = survey();
  const inPlace = new Set(first.frames.at(-1)!.inPlace);
  const tokens = both((age) => trees[age].root.tokens());
  const disputes = disputesOf(tokens, pairing, inPlace);
  const strays = [...first.displaced].flatMap((move) => straysOf(move, trees, pairing));
  for (const node of strays) pairing.release(node);
  for (const dispute of disputes) yieldToLines(pairing, dispute, inPlace);
  if (disputes.length > 0) {
    pairing.addByEdges(root);
    pairing.addParents(root);
  }

  const paired = pairing.size;
  const settled = keepDefinitionsWhole(pairing, trees);
  const { frames, displaced } = disputes.length + strays.length > 0 || pairing.size < paired ? survey() : first;
  pairKeptTokens(pairing, frames, settled, budget);
  pairing.addParents(root);
  pairShortMoves(pairing, trees);
  for (const move of displaced) pairSeparator(pairing, trees, move);
  return pairing;
}
