// Under which release each entry stands, in a merge and in its sides.
import type { Fault, Rule } from "../../src/language/rule";
import { similarity } from "../../src/match/similarity";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { groupBy } from "../../src/text/sequence";
import { headline } from "../../src/verify/nesting";
import { otherSide, type Side, SIDES, type Versions } from "../../src/versions";
import { oncePerTree } from "../common/analysis";
import { headOf } from "../common/lines/reader";
import { isUnreleased, nameOf, releasesIn } from "./releases";
import { saysUnreleased } from "./titles";

export interface Filed {
  readonly entry: SyntaxNode;
  readonly words: string;
  readonly release: SyntaxNode;
  readonly name: string;
  readonly isOpen: boolean;
}

/** An entry that is this much like one that is gone is that entry, reworded. */
const REWORDED = 0.5;

/** A bullet, or a paragraph that says more than the state of its release. */
const isEntry = (line: SyntaxNode): boolean =>
  line.kind === "entry" ||
  (line.kind === "text" && headOf(line).split(" ").length > 2 && !saysUnreleased(headOf(line)));

const filedIn = oncePerTree(({ root }) => {
  const all: Filed[] = [];
  for (const release of releasesIn(root)) {
    const [name, isOpen] = [nameOf(release), isUnreleased(release)];
    release.walk((entry) => {
      if (isEntry(entry)) all.push({ entry, words: headOf(entry).replace(/\s+/g, " "), release, name, isOpen });
    });
  }
  return { all, byWords: groupBy(all, ({ words }) => words) };
});

export const copiesIn = (tree: Tree, { words }: Filed): Filed[] => filedIn(tree).byWords.get(words) ?? [];

/** The entries that a side wrote anew, rather than moved or reworded. */
export function addedBy(side: Side, trees: Versions<Tree>): Filed[] {
  const [base, own] = [trees.base, trees[side]];
  const gone = filedIn(base).all.filter((old) => copiesIn(own, old).length === 0);
  return filedIn(own).all.filter((filed) => {
    const old = copiesIn(base, filed);
    if (old.length >= copiesIn(own, filed).length || old.some(({ name }) => name === filed.name)) return false;
    return !gone.some(({ entry }) => similarity(entry.children[0]!, filed.entry.children[0]!) > REWORDED);
  });
}

/** The release in which the other side shipped the section that `side` took to be still open. */
export function cutUnder(side: Side, { name, isOpen }: Filed, trees: Versions<Tree>): SyntaxNode | undefined {
  const other = trees[otherSide(side)];
  if (!isOpen) return undefined;
  const shipped = filedIn(trees.base)
    .all.filter((old) => old.name === name && old.isOpen)
    .flatMap((old) =>
      copiesIn(other, old).filter(
        (now) => !copiesIn(trees.base, old).some((was) => !was.isOpen && was.name === now.name),
      ),
    )
    .find((now) => !now.isOpen);
  return shipped?.release ?? releasesIn(other.root).find((one) => nameOf(one) === name && !isUnreleased(one));
}

function misfiledBy(side: Side, merged: Tree, trees: Versions<Tree>): Fault[] {
  const names = new Set(releasesIn(merged.root).map(nameOf));
  const isAsFiled = (now: Filed, was: Filed): boolean =>
    now.name === was.name ? now.isOpen || !was.isOpen : now.isOpen && was.isOpen && !names.has(was.name);
  return addedBy(side, trees).flatMap((added) => {
    const written = SIDES.flatMap((one) => copiesIn(trees[one], added));
    const stray = copiesIn(merged, added).find((now) => !written.some((was) => isAsFiled(now, was)));
    if (!stray) return [];
    const was = `${added.name === stray.name ? "the unreleased " : ""}\`${added.name}\``;
    const is = `${stray.isOpen ? "" : "the release "}\`${stray.name}\``;
    return {
      start: stray.entry.start,
      end: stray.entry.end,
      related: stray.release.children[0],
      message: `${side} filed \`${headline(stray.entry)}\` under ${was}, and it now stands under ${is}`,
    };
  });
}

export const misfiledEntry: Rule = {
  id: "misfiled-entry",
  family: "re-nested",
  description: "After the merge, an entry of a changelog stands under a release that its author did not put it in.",
  check: () => [],
  compare: (merged, trees) => SIDES.flatMap((side) => misfiledBy(side, merged, trees)),
};
