import type { ListStyle } from "../../language/profile";
import type { SyntaxNode } from "../../syntax/node";
import { otherSide, type Version, winningSide } from "../../versions";
import { belongsToPrevious } from "../../syntax/attachments";
import { type Gap, gapBeside, type Row, SIDES_FIRST } from "./gaps";
import { Margins } from "./indentation";
import { originOf, type Planned } from "../plan/plan";
import { placeSeparators } from "./separators";

/**
 * The text to put after each child of a merged node, from how each version spaces them. `anchor` is the indentation
 * that the node's lines hang from in the result.
 */
export function spacingOf(row: Row, anchor: string): string[] {
  const version = SIDES_FIRST.find((one) => row.parents[one])!;
  const style = row.trees[version].listStyle(row.parents[version]!);
  const margins = new Margins(row, anchor);
  const spacing = new Spacing(row, style, margins);
  const texts = row.children.map((child, at) => {
    const gap = at + 1 < row.children.length ? spacing.between(child, row.children[at + 1]!) : "";
    return typeof gap === "string" ? gap : margins.indent(gap, row.children[at + 1]!);
  });
  if (style?.separator) placeSeparators(row, texts, style.separator);
  return texts;
}

const withoutIndentation = (text: string): string => text.replace(/\n[ \t]+/g, "\n");
const breaksLine = (gap: Gap): boolean => gap.text.includes("\n");

/** Given one gap from each version, the one that a three-way merge takes comes first. */
function winnerFirst(gaps: Gap[]): Gap[] {
  const [ours, theirs, base] = gaps;
  if (!ours || !theirs || !base) return gaps;
  const winner = winningSide(
    { base, ours, theirs },
    (a, b) => withoutIndentation(a.text) === withoutIndentation(b.text),
  );
  return winner === "theirs" ? [theirs, ours, base] : gaps;
}

/** Where both sides padded a column to make room for a longer name, the wider padding has room for both. */
function widenedByBoth(gaps: readonly Gap[]): Gap | undefined {
  const [narrowest, middle, widest] = gaps.toSorted((a, b) => a.text.length - b.text.length);
  const isPadding = gaps.every(({ text }) => /^ +$/.test(text));
  return isPadding && narrowest!.version === "base" && narrowest!.text !== middle!.text ? widest : undefined;
}

/** Where a side took the padding out of a column, a part that the other side replaced gets none either. */
function unpaddedBy(gaps: readonly Gap[]): Gap | undefined {
  const wasPadded = gaps.some(({ version, text }) => version === "base" && text.length > 1);
  const isPadding = gaps.length === 3 && gaps.every(({ text }) => /^ +$/.test(text));
  return isPadding && wasPadded ? gaps.find(({ text }) => text === " ") : undefined;
}

/** False beside a bracket, and for the gaps that tie a comment to its element. */
function isBetweenPeers({ before, after }: Gap): boolean {
  return before.named && after.named && !belongsToPrevious(after) && !(before.isComment && before.startsLine);
}

/** Several elements to a line; or a line each, with the separator at its end or at its start. */
type Layout = "run-on" | "broken" | "leading";

class Spacing {
  private readonly layouts = new Map<Version, Layout | undefined>();

  constructor(
    private readonly row: Row,
    private readonly style: ListStyle | undefined,
    private readonly margins: Margins,
  ) {}

  between(left: Planned, right: Planned): Gap | string {
    const following = this.gapsBeside(left, "next");
    const exact = following.filter((gap) => gap.after === right.origins[gap.version]);
    if (exact.length === 3) {
      const widest = widenedByBoth(exact);
      if (widest) return widest;
      // Separators are put right afterwards, and trailing spaces are nobody's intent.
      const shapes = new Set(exact.map(({ text }) => text.replace(/\S/g, "").replace(/[ \t\r]*\n[ \t]*/g, "\n")));
      const version = shapes.size === 3 ? this.row.settleClash() : exact[0]!.version;
      return exact.find((gap) => gap.version === version)!;
    }
    const [before, after] = [originOf(left).node, originOf(right).node];
    const preceding = this.gapsBeside(right, "previous");

    if (before.isComment) {
      const endsLine = following.length === 0 || following.some(breaksLine);
      const gaps = [...exact, ...preceding.filter(breaksLine), ...following];
      return gaps.find((gap) => !endsLine || breaksLine(gap)) ?? `\n${this.margins.anchor}`;
    }
    const unpadded = this.style ? undefined : (unpaddedBy(following) ?? unpaddedBy(preceding));
    if (unpadded) return unpadded;
    if (!this.style || belongsToPrevious(after))
      return exact[0] ?? preceding[0] ?? (after.isComment ? undefined : following[0]) ?? " ";
    // In a list that has become empty, the closing bracket keeps its place.
    if (!before.named && !after.named && preceding.length > 0) return exact[0] ?? preceding[0]!;
    if (!before.named && following.length > 0) return atBracket(exact, following, (gap) => gap.after);
    if (!after.named && preceding.length > 0) return atBracket(exact, preceding, (gap) => gap.before);

    const peers = [...preceding, ...following].filter(isBetweenPeers);
    const { separator = "" } = this.style;
    const gap = exact[0] ?? peers.find(({ text }) => text.includes(separator)) ?? peers[0];
    return gap ? this.restyled(gap) : this.usualGap(SIDES_FIRST);
  }

  private gapsBeside(child: Planned, step: "next" | "previous"): Gap[] {
    return winnerFirst(
      SIDES_FIRST.flatMap((version) => gapBeside(this.row, version, child.origins[version], step) ?? []),
    );
  }

  /** How a version lays its list out; undefined for an empty list. */
  private layoutOf(version: Version): Layout | undefined {
    if (!this.layouts.has(version)) {
      const children = this.row.parents[version]?.children ?? [];
      const elements = children.filter((child) => child.isElement);
      const areApart = elements.every((element, at) => at === 0 || element.line > elements[at - 1]!.lastLine);
      const isBroken = elements.length > 1 ? areApart : elements[0]?.startsLine;
      const leads = children.some((child) => this.row.trees[version].isSeparator(child) && child.startsLine);
      this.layouts.set(
        version,
        isBroken === undefined ? undefined : leads ? "leading" : isBroken ? "broken" : "run-on",
      );
    }
    return this.layouts.get(version);
  }

  /** Where the other side laid the list out anew, a new element follows suit. */
  private restyled(gap: Gap): Gap | string {
    if (!this.style?.separator || gap.version === "base" || !gap.before.isElement || !gap.after.isElement) return gap;
    const other = otherSide(gap.version);
    const [was, now] = [this.layoutOf("base"), this.layoutOf(other)];
    const isOutdated = was !== undefined && now !== undefined && was !== now && this.layoutOf(gap.version) === was;
    return isOutdated ? this.usualGap([other]) : gap;
  }

  /** How these versions part two elements. */
  private usualGap(versions: readonly Version[]): Gap | string {
    for (const version of versions) {
      const children = this.row.parents[version]?.children ?? [];
      for (let at = children.length - 1; at > 0; at--) {
        const gap = children[at]!.isElement ? gapBeside(this.row, version, children[at], "previous") : undefined;
        if (gap?.before.isElement) return gap;
      }
    }
    for (const version of versions) {
      const element = this.row.parents[version]?.children.find((child) => child.isElement);
      if (element?.startsLine) return `\n${this.margins.shifted(version, element.source.prefixAt(element.start))}`;
    }
    return this.style?.aligned ? `\n${this.margins.anchor}` : " ";
  }
}

/** Beside a bracket, the spacing is the bracket's, whichever element comes to stand there. */
function atBracket(exact: Gap[], all: Gap[], inner: (gap: Gap) => SyntaxNode): Gap {
  const ordinary = all.filter((gap) => inner(gap).isElement);
  const special = exact.find((gap) => !inner(gap).isElement);
  return special ?? (ordinary.length === 3 ? ordinary[0]! : (exact[0] ?? ordinary[0] ?? all[0]!));
}
