import { diffSequences } from "../../text/sequence";
import { type Cluster, clusterHunks, haveClearOrder, inBaseOrder, sliceOf } from "../../text/three-way";
import { anchorOf, shiftedText } from "../../syntax/indentation";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { eachSide, mapVersions, SIDES, VERSIONS, type Versions, winningSide } from "../../versions";
import type { MergedToken } from "./plan";

type Pieces = Versions<readonly string[]>;

/** Merges three rows of lines or words. `settle` gets the stretches that both sides changed differently. */
function mergePieces(
  pieces: Pieces,
  settle: (cluster: Cluster) => readonly string[] | undefined,
): string[] | undefined {
  const merged: (readonly string[])[] = [];
  let done = 0;
  for (const cluster of clusterHunks(eachSide((side) => diffSequences(pieces.base, pieces[side])))) {
    const { ranges } = cluster;
    const winner = winningSide(
      mapVersions(ranges, (range, version) => JSON.stringify(sliceOf(pieces[version], range))),
    );
    const settled = winner ? sliceOf(pieces[winner], ranges[winner]) : settle(cluster);
    if (!settled) return undefined;
    merged.push(pieces.base.slice(done, ranges.base.from), settled);
    done = ranges.base.to;
  }
  return [...merged.flat(), ...pieces.base.slice(done)];
}

/** Within a passage of prose, two changes must have a word between them. */
function mergeWords(passage: Versions<string>): string | undefined {
  const words = mapVersions(passage, (text) => text.split(/(?<=\s)(?=\S)/));
  const merged = mergePieces(words, () => undefined);
  // A word that both sides put in, each at another place, was meant once.
  const count = (row: readonly string[], word: string): number => row.filter((one) => one === word).length;
  const isDoubled = (word: string): boolean =>
    count(merged!, word) > Math.max(count(words.ours, word), count(words.theirs, word));
  return merged?.some(isDoubled) ? undefined : merged?.join("");
}

/** Whether two passages that were added at one place are about different things. */
function areUnrelated(ours: string, theirs: string): boolean {
  const [a, b] = [ours, theirs].map((text) => new Set(text.toLowerCase().match(/\w+/g))) as [Set<string>, Set<string>];
  return 2 * [...a].filter((word) => b.has(word)).length < Math.min(a.size, b.size);
}

function mergeLines(lines: Pieces, isProse: boolean): string[] | undefined {
  return mergePieces(lines, ({ hunks, ranges }) => {
    if (hunks.ours.every((a) => hunks.theirs.every((b) => haveClearOrder(a, b)))) {
      return inBaseOrder(hunks).flatMap(({ side, hunk }) => lines[side].slice(hunk.otherFrom, hunk.otherTo));
    }
    const rows = mapVersions(ranges, (range, version) => sliceOf(lines[version], range));
    if (isProse && rows.base.length === 0 && areUnrelated(rows.ours.join("\n"), rows.theirs.join("\n")))
      return [...rows.ours, ...rows.theirs];
    const isDeleted = SIDES.some((side) => rows[side].length === 0);
    const merged = isProse && !isDeleted ? mergeWords(mapVersions(rows, (row) => row.join("\n"))) : undefined;
    return merged?.split("\n");
  });
}

/** One side changed the quotes of a string, as formatters do, and the other its content. */
function mergeQuotes(texts: Versions<string>): string | undefined {
  if (!Object.values(texts).every((text) => /^(["'])[^"'\\$#]*\1$/.test(text))) return undefined;
  const quote = winningSide(mapVersions(texts, (text) => text[0]));
  const inner = winningSide(mapVersions(texts, (text) => text.slice(1, -1)));
  return quote && inner && texts[quote][0]! + texts[inner].slice(1, -1) + texts[quote][0]!;
}

/** Merges a comment, string or block of text that both sides changed, if they changed separate parts of it. */
export function mergeProse(trees: Versions<Tree>, nodes: Versions<SyntaxNode>): MergedToken | undefined {
  if (nodes.base.role === "code") return undefined;
  const to = anchorOf(trees.ours, nodes.ours);
  const texts = mapVersions(nodes, (node, version) =>
    shiftedText(trees[version], node, { from: anchorOf(trees[version], node), to }),
  );
  const lines = mapVersions(texts, (text) => text.split("\n"));
  const text =
    (nodes.base.role === "string" ? mergeQuotes(texts) : undefined) ??
    mergeLines(lines, nodes.base.isComment || VERSIONS.some((version) => lines[version].length > 1))?.join("\n");
  return text === undefined ? undefined : { type: "token", origins: nodes, text };
}
