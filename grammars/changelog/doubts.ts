// Merges of a changelog that file every entry as written, and that only its authors can call right.
import type { Tree } from "../../src/syntax/tree";
import { headline } from "../../src/verify/nesting";
import { eachSide, otherSide, SIDES, type Versions } from "../../src/versions";
import { addedBy, copiesIn, cutUnder, type Filed } from "./filing";
import { isUnreleased, nameOf, releasesIn } from "./releases";
import { UNRELEASED } from "./titles";

const wordsOf = ({ words }: Filed): Set<string> => new Set(words.toLowerCase().match(/[\p{L}\p{N}]+/gu));

/** An entry that holds every word of another one is about the same change. */
function retells(one: Filed, other: Filed): boolean {
  if (one.name !== other.name) return false;
  const [a, b] = [wordsOf(one), wordsOf(other)];
  return new Set([...a, ...b]).size === Math.max(a.size, b.size);
}

/** Whether the coming release stands there both with a number and without one. */
function hasRivalSections({ root }: Tree): boolean {
  const open = releasesIn(root).filter(isUnreleased).map(nameOf);
  return open.length > 1 && open.includes(UNRELEASED);
}

export function doubt(result: Tree, trees: Versions<Tree>): string | undefined {
  const own = eachSide((side) =>
    addedBy(side, trees).filter((filed) => copiesIn(trees[otherSide(side)], filed).length === 0),
  );
  for (const side of SIDES) {
    const cut = own[side].map((filed) => cutUnder(side, filed, trees)).find(Boolean);
    if (cut) return `${otherSide(side)} released \`${nameOf(cut)}\` while ${side} added to the unreleased changes`;
  }
  const twice = own.ours.find((ours) => own.theirs.some((theirs) => retells(ours, theirs)));
  if (twice) return `both sides wrote an entry like \`${headline(twice.entry)}\``;
  return hasRivalSections(result) && !SIDES.some((side) => hasRivalSections(trees[side]))
    ? "each side opened a section for the coming release"
    : undefined;
}
