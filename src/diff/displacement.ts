import { groupBy } from "../text/sequence";
import type { SyntaxNode } from "../syntax/node";
import type { Move, Pairs } from "./edits";
import { heaviestRisingRun } from "./order";

/** The innermost move that a token takes part in. */
interface Carrier {
  readonly move: Move;
  readonly outer: Carrier | undefined;
}

interface Passenger {
  readonly old: SyntaxNode;
  readonly new: SyntaxNode;
  readonly carrier: Carrier | undefined;
}

/** The file, or a displaced node: something within which order can be judged. */
export interface Frame {
  /** In the old tree. */
  readonly root: SyntaxNode;
  /** The old tokens that keep their place within it, in order. */
  readonly inPlace: readonly SyntaxNode[];
}

export interface Displacement {
  /** The moves that take code to another place in the text. The others only give it another parent. */
  readonly displaced: ReadonlySet<Move>;
  /** Inner ones first, so the file comes last. */
  readonly frames: readonly Frame[];
}

/** Tells the moves that a reader sees as moves from those of code that stays where it is while the tree shifts. */
export function findDisplacement(oldRoot: SyntaxNode, pairs: Pairs, moves: readonly Move[]): Displacement {
  const moveOf = new Map(moves.map((move) => [move.old, move]));
  const all: Passenger[] = [];
  const collect = (old: SyntaxNode, outer: Carrier | undefined): void => {
    const move = moveOf.get(old);
    const carrier = move ? { move, outer } : outer;
    if (old.isToken && pairs.has(old)) all.push({ old, new: pairs.get(old)!, carrier });
    for (const child of old.children) collect(child, carrier);
  };
  collect(oldRoot, undefined);
  const displaced = new Set(moves.filter((move) => pairs.get(move.old.parent!) === move.new.parent));

  const frames: Frame[] = [];
  const settle = (tokens: readonly Passenger[], frame: Carrier | undefined): void => {
    const frameOf = (token: Passenger): Carrier | undefined => {
      let outermost: Carrier | undefined;
      for (let at = token.carrier; at && at !== frame; at = at.outer) {
        const { start, end } = at.move.new;
        if (displaced.has(at.move) && token.new.start >= start && token.new.end <= end) outermost = at;
      }
      return outermost;
    };
    const candidates = tokens.filter((token) => !frameOf(token));
    const weightOf = (token: Passenger): number => (token.carrier === frame ? tokens.length : 1);
    const inOrder = new Set(heaviestRisingRun(candidates, (token) => token.new.start, weightOf));
    for (const token of candidates) if (!inOrder.has(token)) displaced.add(token.carrier!.move);
    const staying = candidates.filter((token) => !frameOf(token));
    for (const [inner, passengers] of groupBy(tokens, frameOf)) settle(passengers, inner);
    frames.push({ root: frame?.move.old ?? oldRoot, inPlace: staying.map((token) => token.old) });
  };
  settle(all, undefined);
  return { frames, displaced };
}
