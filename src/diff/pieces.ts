import { commonPairs } from "../text/sequence";
import { bestPairsInOrder, type Gap } from "../match/siblings";

/** A word or a token. */
export interface Piece {
  readonly key: string;
  /** How much it says about whether two lines are the same line. */
  readonly weight: number;
}

type Line<T> = readonly T[];
type PiecePair<T> = readonly [T, T];

/** How alike two lines must be for what they share to be shown as kept. Below this it is shared by chance. */
const ALIKE = { line: 0.5, onlyLine: 0.3, passage: 0.7 };
/** How much more a comparison that ignores line breaks must keep, to be preferred. */
const REFLOW_GAIN = 1.15;

const weigh = (pieces: readonly Piece[]): number => pieces.reduce((sum, piece) => sum + piece.weight, 0);
const weighPairs = (pairs: readonly PiecePair<Piece>[]): number => weigh(pairs.map(([piece]) => piece));

function sharedPieces<T extends Piece>(left: Line<T>, right: Line<T>): PiecePair<T>[] {
  const keys = (line: Line<T>): string[] => line.map((piece) => piece.key);
  return commonPairs(keys(left), keys(right)).map(([a, b]) => [left[a]!, right[b]!]);
}

function bagOf<T extends Piece>(line: Line<T>): { line: Line<T>; weights: Map<string, number>; total: number } {
  const weights = new Map<string, number>();
  for (const { key, weight } of line) weights.set(key, (weights.get(key) ?? 0) + weight);
  return { line, weights, total: weigh(line) };
}

function lineByLine<T extends Piece>({ left, right }: Gap<Line<T>>): PiecePair<T>[] {
  const needed = left.length === 1 && right.length === 1 ? ALIKE.onlyLine : ALIKE.line;
  const similar = bestPairsInOrder({ left: left.map(bagOf), right: right.map(bagOf) }, (a, b) => {
    if (2 * Math.min(a.total, b.total) < needed * (a.total + b.total)) return 0;
    let shared = 0;
    a.weights.forEach((weight, key) => (shared += Math.min(weight, b.weights.get(key) ?? 0)));
    const likeness = (2 * shared) / (a.total + b.total);
    return likeness >= needed ? likeness * Math.sqrt(shared) : 0;
  });
  return similar.flatMap(([a, b]) => sharedPieces(a.line, b.line));
}

/** The pieces that survive when some lines give way to others, in order. */
export function keptPieces<T extends Piece>(lines: Gap<Line<T>>): PiecePair<T>[] {
  if (lines.left.length === 0 || lines.right.length === 0) return [];
  const byLine = lineByLine(lines);
  const [left, right] = [lines.left.flat(), lines.right.flat()];
  const [most, total] = [Math.min(weigh(left), weigh(right)), weigh(left) + weigh(right)];
  const needed = Math.max((ALIKE.passage * total) / 2, REFLOW_GAIN * weighPairs(byLine));
  if (most < needed) return byLine;
  const reflowed = sharedPieces(left, right);
  return weighPairs(reflowed) >= needed ? reflowed : byLine;
}
