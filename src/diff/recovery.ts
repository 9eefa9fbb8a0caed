// Pairs that the matcher leaves open and a reader expects.
import type { Budget } from "../limits";
import { hunksBetween, type Pair } from "../text/sequence";
import { pairsByUniqueKey } from "../match/siblings";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { standsAlone } from "../verify/nesting";
import { type Age, type Both, both } from "./alignment";
import { definitionsAt } from "./definitions";
import type { Frame } from "./displacement";
import type { Move } from "./edits";
import { runsOf } from "./order";
import type { Pairing } from "./pairing";
import { keptPieces, type Piece } from "./pieces";

const PUNCTUATION_WEIGHT = 0.3;

type Tokens = readonly SyntaxNode[];

function endsLine({ source, end }: SyntaxNode): boolean {
  let at = end;
  while (source.text[at] === " " || source.text[at] === "\t" || source.text[at] === "\r") at++;
  return (source.text[at] ?? "\n") === "\n";
}

function linesOf(tokens: Tokens): (Piece & { token: SyntaxNode })[][] {
  const pieces = tokens.map((token) => ({
    token,
    key: token.content,
    weight: token.named ? 1 : PUNCTUATION_WEIGHT,
  }));
  return runsOf(pieces, (a, b) => a.token.line === b.token.line);
}

function pairWithin(pairing: Pairing, gap: Both<Tokens>): void {
  // On a line that is known to be the same line, whatever is equal at the edges of the gap was kept.
  const pairWhile = (old: Tokens, next: Tokens, test: (token: SyntaxNode) => boolean): void =>
    void old.every(
      (a, n) => a.content === next[n]?.content && test(a) && test(next[n]) && pairing.addWhole(a, next[n]),
    );
  pairWhile(gap.old, gap.new, (token) => !token.startsLine);
  pairWhile(gap.old.toReversed(), gap.new.toReversed(), (token) => !endsLine(token));

  const open = both((age) => gap[age].filter((token) => !pairing.has(token)));
  const [old, next] = [open.old[0], open.new[0]];
  if (open.old.length === 1 && open.new.length === 1 && old!.kind === next!.kind) return pairing.add(old!, next!);
  for (const [a, b] of keptPieces({ left: linesOf(open.old), right: linesOf(open.new) })) pairing.add(a.token, b.token);
}

/** A word was not turned into another if it is still there, in the same gap. */
function releaseFalseRenames(pairing: Pairing, gap: Both<Tokens>, renamed: ReadonlySet<SyntaxNode>): void {
  const free = both((age) => new Set(gap[age].flatMap((token) => (pairing.has(token) ? [] : token.content))));
  for (const token of gap.old.filter((each) => renamed.has(each))) {
    if (free.new.has(token.content) || free.old.has(pairing.get(token)!.content)) pairing.release(token);
  }
}

/** Between the tokens that keep their place, pairs those that similar lines share, less the `excluded`. */
export function pairKeptTokens(
  pairing: Pairing,
  frames: readonly Frame[],
  excluded: ReadonlySet<SyntaxNode>,
  budget: Budget | undefined,
): void {
  // What an inner frame left unpaired was deleted or inserted in it, and is no business of an outer one.
  const settled = new Set(excluded);
  for (const { root, inPlace } of frames) {
    const tokens = { old: root.tokens(), new: pairing.get(root)!.tokens() };
    const gapsBetween = (kept: Tokens): Both<Tokens>[] => {
      const at = { old: 0, new: 0 };
      const find = (age: Age, token: SyntaxNode): number => (at[age] = tokens[age].indexOf(token, at[age]));
      const anchors = kept.map((token): Pair => [find("old", token), find("new", pairing.get(token)!)]);
      return hunksBetween(anchors, tokens.old.length, tokens.new.length).map(({ from, to, otherFrom, otherTo }) => ({
        old: tokens.old.slice(from, to).filter((token) => !settled.has(token)),
        new: tokens.new.slice(otherFrom, otherTo).filter((token) => !settled.has(token)),
      }));
    };
    const renamed = new Set(
      inPlace.filter((token) => token.role === "code" && token.content !== pairing.get(token)!.content),
    );
    for (const gap of gapsBetween(inPlace.filter((token) => !renamed.has(token))))
      releaseFalseRenames(pairing, gap, renamed);
    for (const gap of gapsBetween(inPlace.filter((token) => pairing.has(token)))) {
      budget?.checkTime();
      pairWithin(pairing, gap);
      for (const token of [...gap.old, ...gap.new]) settled.add(token);
    }
  }
}

/** A statement too short to be followed across a file can still be followed within its definition. */
export function pairShortMoves(pairing: Pairing, trees: Both<Tree>): void {
  const keys = new Map<SyntaxNode, string>();
  const loose = both((age) => {
    const nodes: SyntaxNode[] = [];
    trees[age].root.walk((node) => {
      if (pairing.has(node)) return true;
      if (!node.startsLine || !standsAlone(trees[age], node) || node.tokens().some((t) => pairing.has(t))) return false;
      const around = definitionsAt(trees[age], node.start).findLast(
        ({ node: outer }) => outer !== node && outer.contains(node),
      )?.node;
      keys.set(node, `${node.hash} in ${(around && age === "new" ? pairing.get(around) : around)?.start}`);
      nodes.push(node);
      return false;
    });
    return nodes;
  });
  const found = pairsByUniqueKey({ left: loose.old, right: loose.new }, (node) => keys.get(node));
  for (const [old, next] of found) pairing.addWhole(old, next);
}

/** When the last element of a list changes places, its separator changes sides. */
export function pairSeparator(pairing: Pairing, trees: Both<Tree>, move: Move): void {
  const { old, new: next } = both((age) =>
    [move[age].next, move[age].previous].find((token) => token && trees[age].isSeparator(token) && !pairing.has(token)),
  );
  if (old && old.kind === next?.kind) pairing.add(old, next);
}
