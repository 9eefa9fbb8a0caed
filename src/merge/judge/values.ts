// Edits to different members that still bear on each other, through a value.
import type { SyntaxNode } from "../../syntax/node";
import type { Tree } from "../../syntax/tree";
import { groupBy } from "../../text/sequence";
import { standsAlone } from "../../verify/nesting";
import { SIDES, type Sides, type Versions } from "../../versions";
import { type Edit, isBlock } from "./edits";

const INTEGER = /^-?(?:\d[\d_]*|0x[\da-f_]+)[a-z]{0,3}\d{0,2}$/i;
const PLACEHOLDER = /%[-\d.]*[a-z]|\{\d*\}/g;
const ASSIGNMENT = /^([\w$@.>[\]"'-]+) *=(?![=>])/;
const IDENTIFYING_KEY = /^["']?(?:name|id|key)["']?$/i;
/** A definition with more literals than this is no constant. */
const MOST_LITERALS = 2;

const tokensOf = (nodes: readonly SyntaxNode[]): SyntaxNode[] => nodes.flatMap((node) => node.tokens());

/** Whether an edit changes a number, or how many values a format string takes. */
export function changesCount({ old, now }: Edit): boolean {
  const counts = (nodes: readonly SyntaxNode[]): number[] =>
    tokensOf(nodes).flatMap(({ text, role }) =>
      INTEGER.test(text) ? parseInt(text) : (role === "string" && text.match(PLACEHOLDER)?.length) || [],
    );
  if ([...old, ...now].some((node) => node.line < node.lastLine)) return false;
  const [before, after] = [counts(old), counts(now)];
  return before.length === after.length && before.some((count, at) => count !== after[at]);
}

/** The literals by which a constant or a tagged member differs from its siblings. */
function valuesOf(tree: Tree, member: SyntaxNode): string[] {
  const { claims, name, noun, attachesToNext, isIdentity } = tree.member(member);
  if (claims !== undefined) return [claims];
  if ((name === undefined && !attachesToNext) || noun === "import" || isIdentity) return [];
  const values: string[] = [];
  let hasCode = false;
  member.walk((node) => {
    const isString = node.role === "string" && tree.member(member).noun !== "key" && !node.text.includes(name ?? "\0");
    if (node.isToken && (INTEGER.test(node.text) || isString)) values.push(node.text);
    hasCode ||= isBlock(tree, node) && node.line < node.lastLine;
    return !hasCode;
  });
  return hasCode || values.length > MOST_LITERALS ? [] : values;
}

/** A value that each side gave to a new member of its own, in a list where no two old members share one. */
export function valueTakenTwice(
  trees: Versions<Tree>,
  base: readonly SyntaxNode[],
  added: Sides<readonly SyntaxNode[]>,
): string | undefined {
  for (const ours of added.ours) {
    for (const value of valuesOf(trees.ours, ours)) {
      const isRival = (theirs: SyntaxNode): boolean =>
        theirs.kind === ours.kind &&
        trees.theirs.member(theirs).name !== trees.ours.member(ours).name &&
        valuesOf(trees.theirs, theirs).includes(value);
      if (!added.theirs.some(isRival)) continue;
      const old = base.flatMap((node) =>
        node.kind === ours.kind && node.isElement ? valuesOf(trees.base, node).join() || [] : [],
      );
      if (old.length > 0 && new Set(old).size === old.length && !old.includes(value)) return value;
    }
  }
  return undefined;
}

/** What a new statement of each side assigns to, if that is the same thing. */
export function targetAssignedTwice(edits: Sides<readonly Edit[]>): string | undefined {
  const targetOf = ({ text }: SyntaxNode): string | undefined => ASSIGNMENT.exec(text)?.[1];
  const added = ({ old, now }: Edit): SyntaxNode[] =>
    now.filter((node) => !old.some((was) => targetOf(was) === targetOf(node)));
  const theirs = groupBy(edits.theirs.flatMap(added), targetOf);
  const isRivalled = (node: SyntaxNode): boolean =>
    theirs.get(targetOf(node) ?? "")?.every(({ hash }) => hash !== node.hash) ?? false;
  const found = edits.ours.flatMap(added).find(isRivalled);
  return found && targetOf(found);
}

/** The side that made an entry another one: it changed the entry's key, or the `name` of a record in a list. */
export function changerOfIdentity(
  trees: Versions<Tree>,
  node: SyntaxNode,
  edits: Sides<readonly Edit[]>,
): Edit | undefined {
  const tree = trees.base;
  const holder = standsAlone(tree, node) ? node : node.ancestor((above) => standsAlone(tree, above));
  const { name, noun = "" } = holder ? tree.member(holder) : {};
  const isRecord = tree.listStyle(node) && holder?.parent?.parent && (name === undefined || IDENTIFYING_KEY.test(noun));
  const isRename = ({ old }: Edit): boolean =>
    isRecord
      ? old.some((member) => IDENTIFYING_KEY.test(tree.member(member).name ?? "") && isKey(tree, member))
      : isKey(tree, node) && old[0]?.index === 0;
  const [first, second] = SIDES.flatMap((side) => edits[side].find(isRename) ?? []);
  return second ? undefined : first;
}

const isKey = (tree: Tree, node: SyntaxNode): boolean =>
  ["key", "property"].includes(tree.member(node).noun ?? "") && node.child("body") === undefined;
