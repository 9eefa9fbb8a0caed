import { commonPairs, hunksBetween, type Pair } from "../text/sequence";
import { bestPairsInOrder, type Gap } from "../match/siblings";
import { runsOf } from "./order";

/** A word or a token. */
export interface Piece {
  readonly key: string;
  /** How much it says about whether two lines are the same line. */
  readonly weight: number;
}

type Line<T> = readonly T[];
type PiecePair<T> = readonly [T, T];

/** How alike two lines must be for what they share to be shown as kept. Below this it is shared by chance. */
const ALIKE = { line: 0.5, onlyLine: 0.3, passage: 0.7, prose: 0.6, inRuns: 0.4 };
/** How much more a comparison that ignores line breaks must keep, to be preferred. */
const REFLOW_GAIN = 1.15;
const LOPSIDED = 5;
/** In characters. */
const SHORTEST_RUN = 10;

const weigh = (pieces: readonly Piece[]): number => pieces.reduce((sum, piece) => sum + piece.weight, 0);
const weighPairs = (pairs: readonly PiecePair<Piece>[]): number => weigh(pairs.map(([piece]) => piece));

/** Names and words are paired first, so that two brackets never outweigh one of them. */
function sharedPieces<T extends Piece>(left: Line<T>, right: Line<T>): PiecePair<T>[] {
  const common = (a: Line<T>, b: Line<T>): Pair[] =>
    commonPairs(
      a.map(({ key }) => key),
      b.map(({ key }) => key),
    );
  const [lefts, rights] = [left, right].map((line) => [...line.keys()].filter((at) => line[at]!.weight >= 1)) as [
    number[],
    number[],
  ];
  const heavy = common(
    lefts.map((at) => left[at]!),
    rights.map((at) => right[at]!),
  ).map(([a, b]): Pair => [lefts[a]!, rights[b]!]);
  const light = hunksBetween(heavy, left.length, right.length).flatMap(({ from, to, otherFrom, otherTo }) =>
    common(left.slice(from, to), right.slice(otherFrom, otherTo)).map(([a, b]): Pair => [from + a, otherFrom + b]),
  );
  return [...heavy, ...light].sort((a, b) => a[0] - b[0]).map(([a, b]) => [left[a]!, right[b]!]);
}

/** Of some pairs, those in runs that are too long to be shared by chance. */
function inLongRuns<T extends Piece>(pairs: readonly PiecePair<T>[], left: Line<T>, right: Line<T>): PiecePair<T>[] {
  const places = new Map([left, right].flatMap((line) => line.map((piece, at) => [piece, at] as const)));
  const follows = (a: T, b: T): boolean => places.get(b) === places.get(a)! + 1;
  return runsOf(pairs, (a, b) => follows(a[0], b[0]) && follows(a[1], b[1]))
    .filter((run) => run.reduce((sum, [{ key }]) => sum + key.trim().length, 0) >= SHORTEST_RUN)
    .flat();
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

/** The pieces that survive when some lines give way to others, in order. In prose, line breaks count for nothing. */
export function keptPieces<T extends Piece>(lines: Gap<Line<T>>, isProse = false): PiecePair<T>[] {
  if (lines.left.length === 0 || lines.right.length === 0) return [];
  const byLine = lineByLine(lines);
  const [left, right] = [lines.left.flat(), lines.right.flat()];
  const [most, total] = [Math.min(weigh(left), weigh(right)), weigh(left) + weigh(right)];
  const needed = (alike: number): number =>
    Math.max((alike * total) / 2, (isProse ? 1 : REFLOW_GAIN) * weighPairs(byLine));
  // A short line may be made of a longer one, but is found in a long passage by chance.
  const neededInRuns = needed(total < LOPSIDED * most ? (ALIKE.inRuns * 2 * most) / total : ALIKE.inRuns);
  if (most < neededInRuns) return byLine;
  const reflowed = sharedPieces(left, right);
  if (weighPairs(reflowed) >= needed(isProse ? ALIKE.prose : ALIKE.passage)) return reflowed;
  const runs = inLongRuns(reflowed, left, right);
  return weighPairs(runs) >= neededInRuns ? runs : byLine;
}
