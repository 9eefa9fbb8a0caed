import { alignSequences, type Hunk, hunksOf } from "./sequence";

type Lines = readonly string[];

const known = new WeakMap<Lines, WeakMap<Lines, Int32Array>>();

/** As `alignSequences`, but remembered: the parser, the merge and the checks all compare the same few texts. */
export function alignLines(left: Lines, right: Lines): Int32Array {
  const alignments = known.get(left) ?? new WeakMap<Lines, Int32Array>();
  if (!alignments.has(right)) known.set(left, alignments.set(right, alignSequences(left, right)));
  return alignments.get(right)!.slice();
}

export function diffLines(left: Lines, right: Lines): Hunk[] {
  return hunksOf(alignLines(left, right), right.length);
}

/** The lines of each text that the other does not have in their place. */
export function differingLines(left: Lines, right: Lines): [Lines, Lines] {
  const hunks = diffLines(left, right);
  return [
    hunks.flatMap(({ from, to }) => left.slice(from, to)),
    hunks.flatMap(({ otherFrom, otherTo }) => right.slice(otherFrom, otherTo)),
  ];
}
