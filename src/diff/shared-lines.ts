// A quick guess, without parsing, at the files between which code moved.
import { asBuffer } from "../syntax/encoding";
import { groupBy } from "../text/sequence";
import { AGES } from "./alignment";
import type { FilePair } from "./file-pair";

/** Shorter lines recur by chance. */
const SHORTEST_LINE = 8;
/** How many characters of lines must leave one file and enter another. */
const LEAST_SHARED = 24;
/** A line that enters or leaves more files than this is boilerplate. */
const MOST_FILES = 8;

/** For each line, how many more times the new version has it than the old. */
function balanceOf(pair: FilePair): Map<string, number> {
  const balance = new Map<string, number>();
  for (const age of AGES) {
    for (const line of asBuffer(pair[age] ?? "")
      .toString("latin1")
      .split("\n")) {
      const code = line.trim();
      if (code.length >= SHORTEST_LINE) balance.set(code, (balance.get(code) ?? 0) + (age === "new" ? 1 : -1));
    }
  }
  return balance;
}

/** Each pair's group: itself, and the pairs that it is linked with through lines that left one and entered another. */
export function groupsSharingLines(pairs: readonly FilePair[]): Map<FilePair, FilePair[]> {
  const shifts = (pairs.length > 1 ? pairs : []).flatMap((pair, at) =>
    [...balanceOf(pair)].flatMap(([line, count]) => (count === 0 ? [] : { line, at, isGained: count > 0 })),
  );
  const leaders = pairs.map((_, at) => at);
  const leaderOf = (at: number): number => (leaders[at] === at ? at : (leaders[at] = leaderOf(leaders[at]!)));
  const shared = new Map<number, number>();
  for (const [line, all] of groupBy(shifts, (shift) => shift.line)) {
    if (all.length > MOST_FILES) continue;
    for (const from of all.filter(({ isGained }) => !isGained)) {
      for (const to of all.filter(({ isGained }) => isGained)) {
        const key = from.at * pairs.length + to.at;
        shared.set(key, (shared.get(key) ?? 0) + line.length);
        if (shared.get(key)! >= LEAST_SHARED) leaders[leaderOf(from.at)] = leaderOf(to.at);
      }
    }
  }
  const groups = groupBy(pairs, (_, at) => leaderOf(at));
  return new Map(pairs.map((pair, at) => [pair, groups.get(leaderOf(at))!]));
}
