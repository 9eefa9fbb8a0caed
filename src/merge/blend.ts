import { diffSequences } from "../match/sequence";
import { clusterHunks, haveClearOrder, inBaseOrder, sliceOf } from "../match/three-way";
import { anchorOf, shiftedText } from "../syntax/indentation";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { eachSide, mapVersions, type Versions, winningSide } from "../versions";
import type { Blend } from "./plan";

function blendLines(lines: Versions<string[]>): string[] | undefined {
  const merged: string[][] = [];
  let done = 0;
  for (const { hunks, ranges } of clusterHunks(eachSide((side) => diffSequences(lines.base, lines[side])))) {
    merged.push(lines.base.slice(done, ranges.base.from));
    done = ranges.base.to;
    const winner = winningSide(mapVersions(ranges, (range, version) => JSON.stringify(sliceOf(lines[version], range))));
    if (winner) merged.push(sliceOf(lines[winner], ranges[winner]));
    else if (!hunks.ours.every((a) => hunks.theirs.every((b) => haveClearOrder(a, b)))) return undefined;
    else for (const { side, hunk } of inBaseOrder(hunks)) merged.push(lines[side].slice(hunk.otherFrom, hunk.otherTo));
  }
  return [...merged.flat(), ...lines.base.slice(done)];
}

/** One side changed the quotes of a string, as formatters do, and the other its content. */
function blendQuotes(texts: Versions<string>): string | undefined {
  if (!Object.values(texts).every((text) => /^(["'])[^"'\\$#]*\1$/.test(text))) return undefined;
  const quote = winningSide(mapVersions(texts, (text) => text[0]));
  const inner = winningSide(mapVersions(texts, (text) => text.slice(1, -1)));
  return quote && inner && texts[quote][0]! + texts[inner].slice(1, -1) + texts[quote][0]!;
}

/** Merges a comment, string or block of text that both sides changed, if they changed separate lines of it. */
export function blendTokens(trees: Versions<Tree>, nodes: Versions<SyntaxNode>): Blend | undefined {
  if (nodes.base.role === "code") return undefined;
  const to = anchorOf(trees.ours, nodes.ours);
  const texts = mapVersions(nodes, (node, version) =>
    shiftedText(trees[version], node, { from: anchorOf(trees[version], node), to }),
  );
  const lines = mapVersions(texts, (text) => text.split("\n"));
  const text = (nodes.base.role === "string" ? blendQuotes(texts) : undefined) ?? blendLines(lines)?.join("\n");
  return text === undefined ? undefined : { type: "blend", origins: nodes, text };
}
