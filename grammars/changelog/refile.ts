import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { groupBy } from "../../src/text/sequence";
import { otherSide, type Side, SIDES, type Versions } from "../../src/versions";
import { lineAbove, linesUnder } from "../common/lines/reader";
import { addedBy, cutUnder } from "./filing";
import { isUnreleased, releasesIn, titleOf } from "./releases";

/** A node's text from the start of its line. */
const withMargin = (node: SyntaxNode): string => node.source.prefixAt(node.start) + node.text;

/** Whether the base is all that is left of a side without these entries, and the headings that came with them. */
function addsOnly(entries: readonly SyntaxNode[], side: Tree, base: Tree): boolean {
  const old = base.root.tokens();
  let next = 0;
  const isNew = ({ parent }: SyntaxNode): boolean =>
    entries.some((entry) => entry.contains(parent!) || (parent!.kind === "heading" && parent === lineAbove(entry)));
  const isExplained = side.root.tokens().every((token) => (token.hash === old[next]?.hash ? ++next : isNew(token)));
  return isExplained && next === old.length;
}

/** Where entries that stood under `from` go in the release `open`, and their text there. */
function insertion(open: SyntaxNode, from: SyntaxNode, entries: readonly SyntaxNode[]): { at: number; text: string } {
  const [head, block] = from.children as [SyntaxNode, SyntaxNode];
  const belowHeading = from.source.text.slice(head.end, from.source.lineStart(block.line));
  const text = entries.map(withMargin).join("\n");
  const isSame = (line: SyntaxNode): boolean => line.kind === "heading" && titleOf(line) === titleOf(from);
  const owner = from.kind === "release" ? open : linesUnder(open).find(isSame);
  if (!owner) return { at: open.end, text: `\n\n${head.text}${belowHeading}${text}` };
  const last = linesUnder(owner).findLast(({ kind }) => kind !== "heading");
  return { at: (last ?? owner.children[0]!).end, text: (last?.kind === "entry" ? "\n" : belowHeading) + text };
}

function refiledBy(side: Side, trees: Versions<Tree>): string | undefined {
  const added = addedBy(side, trees);
  const cuts = new Set(added.map((filed) => cutUnder(side, filed, trees)));
  const [cut] = cuts;
  const entries = added
    .map(({ entry }) => entry)
    .filter((entry) => entry.kind === "entry" && lineAbove(entry)!.kind !== "entry");
  if (!cut || cuts.size > 1 || !addsOnly(entries, trees[side], trees.base)) return undefined;
  const { root, source } = trees[otherSide(side)];
  const open = releasesIn(root).findLast((release) => release.start < cut.start && isUnreleased(release));
  if (!open) return undefined;
  const owners = groupBy(entries, (entry) => entry.ancestor(({ kind }) => kind === "heading" || kind === "release"));
  return [...owners]
    .map(([from, own]) =>
      insertion(
        open,
        from,
        own.filter((entry) => !open.text.includes(entry.text)),
      ),
    )
    .sort((a, b) => a.at - b.at)
    .reduceRight((text, { at, text: more }) => text.slice(0, at) + more.trimEnd() + text.slice(at), source.text);
}

/** Where one side cut a release and the other only added entries: the first side's text, with those still unreleased. */
export function refiled(trees: Versions<Tree>): string | undefined {
  return SIDES.map((side) => refiledBy(side, trees)).find(Boolean);
}
