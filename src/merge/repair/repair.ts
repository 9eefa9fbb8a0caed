import { anchorOf, shiftIndentation, startsInString } from "../../syntax/indentation";
import type { SyntaxNode } from "../../syntax/node";
import { indentationOf, type Span } from "../../text/source";
import type { Tree } from "../../syntax/tree";
import type { Inputs } from "../../verify/inputs";
import type { Levels } from "../../verify/severity";
import { type Verdict, verify } from "../../verify/verify";
import { otherSide, type Side, SIDES } from "../../versions";
import { areOrderFree, withAttachments } from "../../syntax/attachments";

/** A change to git's text that might mend it. It counts only once it has been verified. */
export interface Repair {
  readonly text: string;
  /** From 0, in `text`. */
  readonly line: number;
  readonly message: string;
}

/** The nodes that a side added under a parent that was already there. */
function addedNodes({ provenance: { inputs } }: Verdict, side: Side): SyntaxNode[] {
  const matching = inputs.comparison.matchings[side];
  const added: SyntaxNode[] = [];
  inputs.tree(side).root.walk((node) => {
    const base = matching.partner(node);
    if (!base) added.push(node);
    return base !== undefined && base.hash !== node.hash;
  });
  return added;
}

/** Moves the lines that `side` added as far as the other side moved their siblings. Gives the lines that it moved. */
function reindent(verdict: Verdict, side: Side, lines: string[]): number[] {
  const { inputs, toSide } = verdict.provenance;
  const [tree, otherTree] = [inputs.tree(side), inputs.tree(otherSide(side))];
  const moved = new Set<number>();
  for (const node of addedNodes(verdict, side)) {
    if (node.isComment && inputs.toBase[side].at(node.line) !== undefined) continue;
    const siblings = tree.listStyle(node.parent!) ? node.parent!.children : [];
    const isKnown = (sibling: SyntaxNode): boolean =>
      sibling.isElement && inputs.comparison.across(side, sibling) !== undefined;
    const guide =
      siblings.slice(0, node.index).findLast(isKnown) ?? siblings.slice(node.index).find(isKnown) ?? node.parent!;
    const counterpart = inputs.comparison.across(side, guide);
    if (!counterpart) continue;
    const shift = { from: anchorOf(tree, guide), to: anchorOf(otherTree, counterpart) };
    if (shift.from === shift.to) continue;
    for (let own = node.startsLine ? node.line : node.line + 1; own <= node.lastLine; own++) {
      const line = toSide[side].back(own);
      if (
        line === undefined ||
        lines[line] !== tree.source.lines[own] ||
        lines[line]!.trim() === "" ||
        startsInString(tree, own)
      )
        continue;
      const indentation = indentationOf(lines[line]!);
      lines[line] = shiftIndentation(indentation, shift) + lines[line]!.slice(indentation.length);
      moved.add(line);
    }
  }
  return [...moved];
}

function reindentation(verdict: Verdict): Repair | undefined {
  const lines = [...verdict.tree.source.lines];
  const moved = SIDES.map((side) => ({ side, lines: reindent(verdict, side, lines) })).filter(
    (one) => one.lines.length > 0,
  );
  if (moved.length === 0) return undefined;
  const counts = moved.map(
    ({ side, lines: { length } }) => `${length} ${length === 1 ? "line" : "lines"} from ${side}`,
  );
  return {
    text: lines.join(""),
    line: moved[0]!.lines[0]!,
    message: `re-indented ${counts.join(" and ")} to stay under the same parent`,
  };
}

/** The text to cut so that these siblings go, along with one of the gaps beside them. */
function cutsFor(nodes: readonly SyntaxNode[], tree: Tree): Span[] {
  const items = tree.items(nodes[0]!.parent!);
  const [first, last] = [nodes[0]!, nodes.at(-1)!];
  const [before, after] = [items[items.indexOf(first) - 1], items[items.indexOf(last) + 1]];
  return [
    ...(before?.named ? [{ start: before.end, end: last.end }] : []),
    ...(after?.named ? [{ start: first.start, end: after.start }] : []),
  ];
}

function memberAt(tree: Tree, span: Span): SyntaxNode | undefined {
  const token = tree.root.nodeAt(span.start);
  const isMember = (node: SyntaxNode): boolean => node.end >= span.end && tree.member(node).unique !== undefined;
  return isMember(token) ? token : token.ancestor(isMember);
}

/** Whether one of two equal siblings does for both: its place means nothing, and nothing between them runs or switches. */
function areInterchangeable(tree: Tree, first: SyntaxNode, second: SyntaxNode): boolean {
  const stretch = first.parent!.children.slice(first.index, second.index + 1).filter((node) => !tree.isSeparator(node));
  const isDeclaration = (node: SyntaxNode): boolean =>
    tree.member(node).unique !== undefined && !tree.member(first).isVariable;
  const isInert = (node: SyntaxNode): boolean => areOrderFree(tree, [node]) || isDeclaration(node);
  return (
    first.parent === second.parent &&
    first.startsLine &&
    second.startsLine &&
    areOrderFree(tree, [first, second]) &&
    stretch.every(isInert)
  );
}

function* removalsOfCopy({ errors, tree }: Verdict): Generator<Repair> {
  const fault = errors.find(({ rule, related }) => rule.family === "duplicate" && related);
  const [first, second] = fault ? [memberAt(tree, fault.related!), memberAt(tree, fault)] : [];
  if (!first || !second || first === second || first.hash !== second.hash || !areInterchangeable(tree, first, second))
    return;
  const [earlier, later] = [withAttachments(tree, first), withAttachments(tree, second)];
  const { name, noun = "name" } = tree.member(second);
  const { text } = tree.source;
  const codeCount = (nodes: readonly SyntaxNode[]): number => nodes.filter((node) => !node.isComment).length;
  for (const [stays, goes] of [
    [earlier, later],
    [later, earlier],
  ] as const) {
    const hashes = new Set(stays.map(({ hash }) => hash));
    if (!goes.every(({ hash }) => hashes.has(hash)) || codeCount(goes) !== codeCount(stays)) continue;
    for (const { start, end } of cutsFor(goes, tree)) {
      const message = `both sides added the same ${noun} \`${name}\`; kept one copy`;
      yield { text: text.slice(0, start) + text.slice(end), line: earlier[0]!.line, message };
    }
  }
}

/** The repairs worth trying: other leading white space, or one of two identical copies dropped. */
function* repairsFor(verdict: Verdict): Generator<Repair> {
  yield* removalsOfCopy(verdict);
  const reindented = reindentation(verdict);
  if (reindented) yield reindented;
}

/** More faults than this are not the stray kind that a repair is for. */
const MAX_REPAIRS = 20;

/** The repairs that, one after another, leave a text with neither a fault nor a doubt. */
export function repair(inputs: Inputs, first: Verdict, levels: Levels): Repair[] | undefined {
  const repairs: Repair[] = [];
  let verdict = first;
  while (verdict.errors.length > 0) {
    const before = verdict;
    for (const candidate of repairs.length < MAX_REPAIRS ? repairsFor(before) : []) {
      const after = verify(inputs, candidate.text, levels);
      if (after.errors.length >= before.errors.length) continue;
      repairs.push(candidate);
      verdict = after;
      break;
    }
    if (verdict === before) return undefined;
  }
  return verdict.doubts.length === 0 ? repairs : undefined;
}
