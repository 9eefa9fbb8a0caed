import type { Member } from "../../../src/language/profile";
import type { SyntaxNode } from "../../../src/syntax/node";

/** Tells the elements of a list apart by how they begin. Both patterns see a `headOf`. */
export interface Declaration extends Omit<Member, "name"> {
  /** Its groups, joined by spaces, are the name. */
  readonly pattern: RegExp;
  /** What must lead up to the list, its opening bracket included. Anywhere, unless given. */
  readonly within?: RegExp;
}

/** Nothing leads up to the top level of a file. */
export const TOP_LEVEL = /^$/;

/** Bounds the work of the patterns. */
const LONGEST_HEAD = 400;

/** The code of `node` before `end`, without comments, and with one space for any white space. */
export function headOf(node: SyntaxNode, end: number = node.end): string {
  let [head, last] = ["", node.start];
  const visit = (inner: SyntaxNode): boolean => {
    if (inner.start >= end || head.length > LONGEST_HEAD) return false;
    if (inner.isComment) return true;
    if (!inner.isToken) return inner.children.every(visit);
    head += (head && inner.start > last ? " " : "") + inner.text.slice(0, LONGEST_HEAD);
    last = inner.end;
    return true;
  };
  visit(node);
  return head;
}

export function isStatement(node: SyntaxNode): boolean {
  return node.named && (node.kind === "statement" || node.kind === "clause" || node.kind === "item");
}

const leads = new WeakMap<SyntaxNode, string>();

/** The code from the start of the statement that owns `list` up to its first element. */
export function leadOf(list: SyntaxNode): string {
  let lead = leads.get(list);
  if (lead === undefined) {
    const owner = list.ancestor(isStatement);
    const opener = list.children[0]!;
    leads.set(list, (lead = owner ? headOf(owner, opener.named ? list.start : opener.end) : ""));
  }
  return lead;
}

export function declared(declarations: readonly Declaration[], node: SyntaxNode, list: SyntaxNode): Member | undefined {
  let head: string | undefined;
  for (const { pattern, within, ...member } of declarations) {
    if (within && !within.test(leadOf(list))) continue;
    const match = pattern.exec((head ??= headOf(node, node.child("body")?.start)));
    if (match) return { ...member, name: match.slice(1).filter(Boolean).join(" ") || undefined };
  }
  return undefined;
}
