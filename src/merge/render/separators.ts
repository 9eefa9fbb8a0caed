import type { SyntaxNode } from "../../syntax/node";
import { mergeValue, type Version, VERSIONS } from "../../versions";
import { lastLine, type Row } from "./gaps";
import { originOf, type Planned } from "../plan/plan";

/**
 * Mends `texts`, the text after each child of a list, so that one separator stands between two elements, and one
 * after the last if that is the list's style.
 */
export function placeSeparators(row: Row, texts: string[], separator: string): void {
  const places = row.children.flatMap((child, at) => (takesSeparator(row, child) ? at : []));
  const leadsLine = (text: string): boolean => text.includes("\n") && lastLine(text).includes(separator);
  const leading = texts.find(leadsLine);
  const isLeadingStyle = leading !== undefined;
  const remove = (at: number): void => {
    texts[at] = texts[at]!.replace(separator, leadsLine(texts[at]!) ? " ".repeat(separator.length) : "");
  };
  if (!VERSIONS.some((version) => edgeSeparator(row, version, "first"))) {
    for (let at = 0; at < (places[0] ?? texts.length); at++) remove(at);
  }

  places.forEach((place, index) => {
    const next = places[index + 1];
    const holders: number[] = [];
    for (let at = place; at < (next ?? texts.length); at++) if (texts[at]!.includes(separator)) holders.push(at);
    const wanted =
      next === undefined ? wantsTrailingSeparator(row, texts.slice(place).join("")) : !goUnseparated(row, place, next);
    const kept = wanted ? (isLeadingStyle ? holders.pop() : holders.shift()) : undefined;
    holders.forEach(remove);
    if (!wanted || kept !== undefined) return;
    if (next === undefined || !isLeadingStyle || !texts[next - 1]!.includes("\n"))
      texts[place] = separator + texts[place]!;
    else texts[next - 1] = texts[next - 1]!.replace(/[ \t]*$/, () => lastLine(leading));
  });
}

/** Directives and attributes stand among the elements of a list without separators of their own. */
function takesSeparator({ trees }: Row, child: Planned): boolean {
  const { version, node } = originOf(child);
  // To ask for its member would unfold it.
  if (node.isFolded && node.next && trees[version].isSeparator(node.next)) return true;
  const { barrier, attachesToNext } = trees[version].member(node);
  return node.isElement && !barrier && !attachesToNext;
}

/** Whether some version has these two elements with no separator between them. */
function goUnseparated({ trees, children }: Row, left: number, right: number): boolean {
  return VERSIONS.some((version) => {
    const [from, to] = [children[left]!.origins[version], children[right]!.origins[version]];
    if (!from || !to || from.parent !== to.parent || from.index >= to.index) return false;
    let at = from.next!;
    while (at !== to && !trees[version].isSeparator(at)) at = at.next!;
    return at === to;
  });
}

/** Whether a separator stands before the first, or after the last, element; undefined for an empty list. */
function edgeSeparator({ trees, parents }: Row, version: Version, edge: "first" | "last"): boolean | undefined {
  const children = parents[version]?.children ?? [];
  if (!children.some((child) => child.isElement)) return undefined;
  const tree = trees[version];
  const counts = (child: SyntaxNode): boolean =>
    (child.isElement && !tree.member(child).barrier) || tree.isSeparator(child);
  return (edge === "first" ? children.find(counts) : children.findLast(counts))?.isElement === false;
}

/** `tail` is the text between the last element and the end of the list. */
function wantsTrailingSeparator(row: Row, tail: string): boolean {
  const [base, ours, theirs] = VERSIONS.map((version) => edgeSeparator(row, version, "last"));
  // One that was there for a bracket on the next line goes when the bracket comes up.
  const isBeforeBreak = (version: Version): boolean => row.parents[version]!.children.at(-1)!.startsLine;
  const trailing = VERSIONS.filter((version) => edgeSeparator(row, version, "last"));
  if (!tail.includes("\n") && trailing.every(isBeforeBreak)) return false;
  return mergeValue({ base, ours: ours ?? base, theirs: theirs ?? base }) ?? false;
}
