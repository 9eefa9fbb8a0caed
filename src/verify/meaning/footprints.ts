import type { Scopes } from "../../language/scopes";
import { wordsIn } from "../../meaning/occurrences";
import { picks } from "../../meaning/selector";
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { otherSide, type Side } from "../../versions";
import { standsAlone } from "../nesting";
import { type Provenance, textOf } from "../provenance";

/** Where in a merged tree one side's changes lie, and what they speak of. */
export interface Footprint {
  /** The lines that it wrote, and the first lines of the lists that it changed, which name a function or a callee. */
  readonly lines: ReadonlySet<number>;
  /** The words of those lines and of the lines that it removed. */
  readonly words: ReadonlySet<string>;
  readonly removedWords: ReadonlySet<string>;
  /** The items that it changed: definitions and statements of the top level or of a class. */
  readonly items: ReadonlySet<SyntaxNode>;
}

export function itemAround(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  const { classes, functions } = tree.language.scopes!;
  const path: SyntaxNode[] = [];
  for (let above = node; above.parent; above = above.parent) path.unshift(above);
  let item: SyntaxNode | undefined;
  for (const above of path) {
    if (standsAlone(tree, above)) item ??= above;
    if (picks(functions, above)) return item ?? above;
    if (picks(classes, above)) item = undefined;
  }
  return item;
}

export function footprintOf(tree: Tree, scopes: Scopes, { toSide, inputs }: Provenance, side: Side): Footprint {
  const { source, root } = tree;
  const other = otherSide(side);
  const [lines, items] = [new Set<number>(), new Set<SyntaxNode>()];
  const touch = (line: number): void => {
    const column = source.lines[line]?.search(/\S/) ?? -1;
    if (column < 0) return;
    const node = root.nodeAt(source.lineStart(line) + column);
    const item = itemAround(tree, node);
    if (item) items.add(item);
    const list = node.ancestor((above) => above.line < line && tree.listStyle(above) !== undefined);
    if (list?.parent && tree.listStyle(list)!.separator) lines.add(list.parent.line);
  };
  let removed = "";
  for (const { from, to, otherFrom, otherTo } of toSide[other].hunks) {
    removed += textOf(inputs.sources[other], { from: otherFrom, to: otherTo });
    for (let line = from; line < to; line++) lines.add(line);
    for (let line = from === to ? from - 1 : from; line < Math.max(to, from + 1); line++) touch(line);
  }
  const setOf = (text: string): Set<string> => new Set(wordsIn(text, scopes).map(([word]) => word));
  const words = setOf(removed + [...lines].map((line) => source.lines[line]).join("\n"));
  return { lines, words, removedWords: setOf(removed), items };
}
