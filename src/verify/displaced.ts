import { scopeKind } from "../meaning/occurrences";
import type { SyntaxNode } from "../syntax/node";
import { indentationOf, widthOf } from "../text/source";
import type { Tree } from "../syntax/tree";
import { eachSide, otherSide, type Side, SIDES } from "../versions";
import { findStrayLines } from "./stray-lines";
import { nodeStarting, ownerOf, standsAlone } from "./nesting";
import type { Origins } from "./origins";
import { displacementFault, type Place, placeOf } from "./place";
import type { Provenance } from "./provenance";
import type { RuleFault } from "../language/rule";

/**
 * Finds the lines of a merged text that stand under another parent, or within other boundaries, than in the side that
 * they come from. With `followWraps`, a line that went into or out of a block along with both its neighbours is fine.
 */
export function findDisplaced(origins: Origins, followWraps: boolean): RuleFault[] {
  const { merged, provenance } = origins;
  if (!changesMeet(merged, provenance)) return [];
  const faults = new Displacement(origins, followWraps).faults();
  return faults.length > 0 || followWraps ? faults : findStrayLines(merged, provenance);
}

/** Changes in top-level items that are not even neighbours cannot bear on each other's nesting. Needs no side's tree. */
function changesMeet({ root, source }: Tree, { toSide }: Provenance): boolean {
  const items = root.children.filter((child) => !child.isComment);
  const touched = eachSide((side) => {
    const indexes = new Set<number>();
    let at = 0;
    for (const { from, to } of toSide[side].hunks) {
      while (at < items.length && items[at]!.end < source.lineStart(from)) at++;
      let end = at;
      while (end < items.length && items[end]!.start < source.lineStart(to)) end++;
      for (let index = at - 1; index <= end; index++) indexes.add(index);
    }
    return indexes;
  });
  return [...touched.ours].some((index) => touched.theirs.has(index));
}

class Displacement {
  private readonly merged: Tree;
  private readonly provenance: Provenance;

  constructor(
    private readonly origins: Origins,
    private readonly followWraps: boolean,
  ) {
    this.merged = origins.merged;
    this.provenance = origins.provenance;
  }

  faults(): RuleFault[] {
    const faults: RuleFault[] = [];
    let reported: Place | undefined;
    for (let line = 0; line < this.merged.source.lines.length; line++) {
      const node = nodeStarting(this.merged, line);
      if (!node || (reported && node.start < reported.node.end)) continue;
      const place = placeOf(this.merged, node);
      const fault = this.check(line, place);
      if (!fault && this.isIntact(node)) line = node.lastLine;
      if (!fault) continue;
      const continuesRun =
        reported &&
        reported.owner === place.owner &&
        node.index - reported.node.index <= 2 &&
        node.parent === reported.node.parent;
      if (continuesRun) faults.push({ ...faults.pop()!, end: node.end });
      else faults.push(fault);
      reported = place;
    }
    return faults;
  }

  /** Whether a side has this very node, so that all within it stands as that side wrote it. */
  private isIntact(node: SyntaxNode): boolean {
    return SIDES.some((side) => {
      const own = this.provenance.toSide[side].exactlyAt(node.line);
      const original = own === undefined ? undefined : nodeStarting(this.origins.tree(side), own);
      return original?.text === node.text && (original.hash === node.hash || original.size === node.size);
    });
  }

  private check(line: number, place: Place): RuleFault | undefined {
    const written: { side: Side; place: Place }[] = [];
    for (const side of SIDES) {
      const own = this.provenance.toSide[side].at(line);
      if (own === undefined) continue;
      const node = nodeStarting(this.origins.tree(side), own);
      if (!node) return undefined;
      const original = placeOf(this.origins.tree(side), node);
      if (this.agreesByLines(side, original, place)) return undefined;
      written.push({ side, place: original });
    }
    if (written.length === 0 || written.some(({ side, place: original }) => this.isExcused(side, original, place)))
      return undefined;
    return displacementFault(written[0]!.side, written[0]!.place, place);
  }

  private agreesByLines(side: Side, original: Place, place: Place): boolean {
    if (original.isAlone !== place.isAlone) return false;
    if (!original.owner || !place.owner) return original.owner === place.owner;
    return (
      this.provenance.toSide[side].at(place.owner.line) === original.owner.line && this.isSameBlockKind(original, place)
    );
  }

  /** Under one header, a language may have several kinds of block, such as statements and arguments. */
  private isSameBlockKind(original: Place, place: Place): boolean {
    const [was, is] = [original.node.parent!, place.node.parent!];
    return (
      was.kind === is.kind ||
      !(this.merged.listStyle(was)?.aligned && this.merged.listStyle(is)?.aligned) ||
      (was.start === original.node.start && [was, is].some((list) => standsAlone(this.merged, list)))
    );
  }

  /** Lines are a coarse guide: the trees can show that nothing went astray after all. */
  private isExcused(side: Side, original: Place, place: Place): boolean {
    const tree = this.origins.tree(side);
    if (this.provenance.isMisread(place.node.line)) return true;
    if (!this.hasOtherOwner(side, original, place) && this.agreesByTrees(side, original, place)) return true;

    // The line was only edited here, and it is the other side that gave it its new place.
    const other = otherSide(side);
    const counterpart = this.provenance.inputs.comparison.across(side, original.node);
    const hasRemark = original.node.next?.isComment && !original.node.next.startsLine;
    if (counterpart && (hasRemark || counterpart.hash !== original.node.hash)) {
      // Or it gave the statement a new first line, such as an annotation.
      if (!place.isAlone && place.owner && this.provenance.toSide[other].at(place.owner.line) === counterpart.line)
        return true;
      const theirPlace = placeOf(this.origins.tree(other), counterpart);
      if (this.agreesByLines(other, theirPlace, place) || this.agreesByTrees(other, theirPlace, place)) return true;
    }
    if (this.wasRenamed(side, original, place)) return true;
    const isTrusted = this.followWraps || !tree.language.offside;
    return (isTrusted || tree.language.scopes !== undefined) && this.wentAlong(side, original, place, isTrusted);
  }

  /** Whether the line's parent is gone, and its new one stood beside that in the side. The matcher may confuse the two. */
  private hasOtherOwner(side: Side, original: Place, { owner }: Place): boolean {
    const lines = this.provenance.toSide[side];
    const namesake = owner && lines.at(owner.line);
    if (namesake === undefined || !original.owner || lines.back(original.owner.line) !== undefined) return false;
    const isKeptWhole = (line: number): boolean => lines.back(line) !== undefined;
    const sibling = nodeStarting(this.origins.tree(side), namesake);
    return (
      sibling !== undefined &&
      sibling.parent === original.owner.parent &&
      isKeptWhole(sibling.lastLine) &&
      sibling.lastLine > namesake
    );
  }

  private agreesByTrees(side: Side, original: Place, place: Place): boolean {
    if (original.isAlone !== place.isAlone || !this.isSameBlockKind(original, place)) return false;
    if (
      place.isAlone &&
      !place.isAttachment &&
      this.origins.matching(side).partner(place.node.parent!) === original.node.parent
    )
      return true;
    // An attribute has no content that would tell the matcher whose it is.
    const isStillThere =
      place.isAttachment && original.owner && this.provenance.toSide[side].back(original.owner.line) !== undefined;
    return !isStillThere && this.isSameOwner(side, original.owner, place.owner);
  }

  private isSameOwner(side: Side, original: SyntaxNode | undefined, owner: SyntaxNode | undefined): boolean {
    if (!original || !owner) return original === owner;
    const lines = this.provenance.toSide[side];
    if (lines.at(owner.line) === original.line || lines.isRewritten(owner.line, original.line)) return true;
    return this.origins.matching(side).partner(owner) === original;
  }

  /** Whether the new parent is the old one under a new header, though the old header may live on elsewhere. */
  private wasRenamed(side: Side, original: Place, { node, owner }: Place): boolean {
    const lines = this.provenance.toSide[side];
    if (!owner || !original.owner || !original.isAlone) return false;
    if (original.isAttachment || node.parent!.kind !== original.node.parent!.kind) return false;
    // A brace at the end of the header moves with its length.
    const depth = (of: SyntaxNode): number => widthOf(indentationOf(of.source.lines[of.line]!));
    if (owner.kind !== original.owner.kind || depth(owner) !== depth(original.owner)) return false;
    const namesake = lines.at(owner.line);
    if (namesake !== undefined)
      return lines.back(original.owner.line) === undefined && this.tookHeaderOf(side, namesake, original, node);
    const survivors = original.node.parent!.children.flatMap((sibling) => {
      const isOld = sibling.isElement && this.provenance.inputs.toBase[side].at(sibling.line) !== undefined;
      return (isOld ? lines.back(sibling.line) : undefined) ?? [];
    });
    return survivors.length > 0 && survivors.every((line) => nodeStarting(this.merged, line)?.parent === node.parent);
  }

  /** In a chain of renames a block takes the header at `line`. Its statements then show that it is another block. */
  private tookHeaderOf(side: Side, line: number, original: Place, node: SyntaxNode): boolean {
    const { toSide } = this.provenance;
    const old = node.parent!.children.filter(
      (sibling) => sibling.isElement && toSide[otherSide(side)].at(sibling.line) !== undefined,
    );
    const countIn = (root: SyntaxNode | undefined): number => {
      const hashes = new Set<number>();
      root?.walk(({ hash }) => void hashes.add(hash));
      return old.filter(({ hash }) => hashes.has(hash)).length;
    };
    return (
      countIn(original.node.parent) > Math.max(countIn(nodeStarting(this.origins.tree(side), line)), old.length / 2)
    );
  }

  /**
   * Whether the other side wrapped, unwrapped or moved the siblings on both sides of a new line. Unless `mayBeAtEdge`,
   * there must be one on each side. That the line keeps its meaning there is checked apart.
   */
  private wentAlong(side: Side, original: Place, place: Place, mayBeAtEdge: boolean): boolean {
    if (!original.isAlone || !place.isAlone) return false;
    // An attribute that has lost what it stood on was not unwrapped.
    if (original.isAttachment && original.owner && !this.origins.matching(side).partner(original.owner)) return false;
    const { toBase } = this.provenance.inputs;
    const byLines = (node: SyntaxNode): SyntaxNode | undefined =>
      toBase[side].at(node.line) === undefined ? undefined : this.origins.nodeFrom(side, node);
    const isOld = (node: SyntaxNode): boolean =>
      node.isElement && (byLines(node) ?? this.provenance.inputs.comparison.across(side, node)) !== undefined;
    const siblings = original.node.parent!.children;
    const neighbours = [
      siblings.slice(0, original.node.index).findLast(isOld),
      siblings.slice(original.node.index + 1).find(isOld),
    ];
    const isAlong = (node: SyntaxNode | undefined): boolean =>
      node !== undefined && (byLines(node) ?? this.origins.matching(side).partner(node))?.parent === place.node.parent;
    const isUnwrapped = original.owner !== undefined && !this.origins.matching(side).partner(original.owner);
    const isMovedWhole = neighbours.some(isAlong) && neighbours.every((node) => !node || isAlong(node));
    if (isUnwrapped && mayBeAtEdge) return isMovedWhole;
    if (!neighbours.every(isAlong)) return false;
    // A member is known by its class, so in another one it is another member.
    const { scopes } = this.merged.language;
    const isMember = scopes && original.owner && scopeKind(scopes, original.owner) === "class";
    if (scopes && !original.isAttachment && !isMember) return true;
    let owner = place.owner;
    while (owner && !this.isSameOwner(side, original.owner, owner)) owner = ownerOf(this.merged, owner);
    return owner !== undefined || original.owner === undefined || this.followWraps;
  }
}
