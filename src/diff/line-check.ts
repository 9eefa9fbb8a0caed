import { commonPairs, hunksBetween, type Pair } from "../text/sequence";
import type { NodePair } from "../match/siblings";
import type { SyntaxNode } from "../syntax/node";
import { type Both, both } from "./alignment";
import type { Pairs } from "./edits";
import { runsOf } from "./order";
import type { Pairing } from "./pairing";

/** What a reader pays for a moved token, where a changed one costs 1. */
const MOVED_COST = 0.5;
/** Lines such as a lone bracket are equal by chance, so a line diff must be clearly shorter to be believed. */
const LINE_DIFF_HANDICAP = 1.25;

/** A stretch of both versions, with the tokens that a line diff pairs in it. */
export interface Dispute extends Both<readonly SyntaxNode[]> {
  readonly byLines: readonly NodePair[];
}

/** For each old token on a line that is unchanged but for spacing, the index of its new token. */
function pairedByLines(tokens: Both<readonly SyntaxNode[]>): Map<number, number> {
  const lines = both((age) => runsOf(tokens[age].keys(), (_, at) => !tokens[age][at]!.startsLine));
  const keys = both((age) => lines[age].map((line) => line.map((at) => tokens[age][at]!.hash).join()));
  return new Map(
    commonPairs(keys.old, keys.new).flatMap(([a, b]) => lines.old[a]!.map((at, n): Pair => [at, lines.new[b]![n]!])),
  );
}

/**
 * The stretches that a line diff explains better than `pairs` do. The matcher works from the root down, so it may
 * take a look-alike sibling for a statement that in truth only changed its depth.
 */
export function disputesOf(
  tokens: Both<readonly SyntaxNode[]>,
  pairs: Pairs,
  inPlace: ReadonlySet<SyntaxNode>,
): Dispute[] {
  const byLines = pairedByLines(tokens);
  const agreed = [...byLines].filter(
    ([a, b]) => inPlace.has(tokens.old[a]!) && pairs.get(tokens.old[a]!) === tokens.new[b],
  );
  const costOf = (token: SyntaxNode): number => {
    const partner = pairs.get(token);
    return partner?.hash !== token.hash ? 1 : inPlace.has(token) || inPlace.has(partner) ? 0 : MOVED_COST;
  };
  return hunksBetween(agreed, tokens.old.length, tokens.new.length).flatMap(({ from, to, otherFrom, otherTo }) => {
    const [old, next] = [tokens.old.slice(from, to), tokens.new.slice(otherFrom, otherTo)];
    const equal = old.flatMap((token, n): NodePair[] =>
      byLines.has(from + n) ? [[token, tokens.new[byLines.get(from + n)!]!]] : [],
    );
    const cost = [...old, ...next].reduce((sum, token) => sum + costOf(token), 0);
    const lineCost = old.length + next.length - 2 * equal.length;
    return lineCost * LINE_DIFF_HANDICAP < cost ? [{ old, new: next, byLines: equal }] : [];
  });
}

/** Takes the line diff's pairs, and drops those that they contradict. Moves that they leave alone stay. */
export function yieldToLines(pairing: Pairing, dispute: Dispute, inPlace: ReadonlySet<SyntaxNode>): void {
  const release = (token: SyntaxNode, stretch: readonly SyntaxNode[]): void => {
    const isWithin = (node: SyntaxNode): boolean => node.start >= stretch[0]!.start && node.end <= stretch.at(-1)!.end;
    for (let node = token; node.parent && isWithin(node); node = node.parent) pairing.release(node);
  };
  for (const token of dispute.old) if (inPlace.has(token)) release(token, dispute.old);
  for (const [old, next] of dispute.byLines) {
    release(old, dispute.old);
    release(next, dispute.new);
    pairing.add(old, next);
  }
}
