import type { SyntaxNode } from "../../../src/syntax/node";
import { BLOCK_KINDS, isBlock } from "../../../src/syntax/outline/parts";
import { bracketsOf, endOfMarker, type OutlineSyntax } from "../../../src/syntax/outline/syntax";
import type { Tree } from "../../../src/syntax/tree";
import { syntaxError } from "../../../src/verify/faults";
import type { Fault, Rule } from "../../../src/language/rule";
import {
  BAD_DEDENT,
  EMPTY_BLOCK,
  MIXED_INDENTATION,
  ORPHAN_CLAUSE,
  UNBALANCED_BRACKET,
  UNEXPECTED_INDENT,
} from "../rules";
import { headOf, leadOf } from "./members";

/** What the layout rules hold a language to. */
export interface Checks {
  /** Keywords and symbols that cannot end a statement or clause. */
  readonly needsBody?: readonly string[];
  /** The beginnings of statements that must have a block, though no keyword at the end of the line says so. */
  readonly needsBlock?: RegExp;
  /** Excuses a missing body. `head` is the statement up to `last`, the part that a body would follow. */
  readonly mayBeEmpty?: (head: string, last: SyntaxNode) => boolean;
  /** The keywords of clauses that can never start a statement. */
  readonly neverFirst?: readonly string[];
  /** What leads up to a block in which they may all the same. */
  readonly holdsBranches?: RegExp;
  /** How a line may start that is left of the block above, and yet inside the block's owner. Has the `y` flag. */
  readonly resumes?: RegExp;
  /** Keywords that close a block from the end of its last line, so that the next line may start anywhere. */
  readonly blockEnders?: readonly string[];
  /** A directive such as `#else`. Both of its arms may close one bracket, so only a merge is blamed for that. */
  readonly alternative?: RegExp;
  /** The beginnings of statements whose first indented lines may be more of their head. */
  readonly longHeads?: RegExp;
  /** Further rules. */
  readonly rules?: readonly Rule[];
}

type Spec = OutlineSyntax & Checks;

const nodesOf = (tree: Tree, kinds: readonly string[]): SyntaxNode[] =>
  kinds.flatMap((kind) => tree.nodesOfKind(kind)).filter((node) => !node.isToken);

function edgeToken(node: SyntaxNode, edge: 0 | -1): SyntaxNode {
  while (!node.isToken) node = node.children.at(edge)!;
  return node;
}

export function nextCode(node: SyntaxNode): SyntaxNode | undefined {
  let next = node.next;
  while (next?.isComment) next = next.next;
  return next;
}

export function nextToken(node: SyntaxNode): SyntaxNode | undefined {
  const next = node.next ?? node.ancestor((outer) => outer.next !== undefined)?.next;
  return next && edgeToken(next, 0);
}

/** The statement that comes next after `last`, if it stands in the same block as the statement that `last` ends. */
export function statementBelow(last: SyntaxNode): SyntaxNode | undefined {
  let node = last;
  while (node.kind !== "statement" && node.parent && !nextCode(node)) node = node.parent;
  const next = node.kind === "statement" ? nextCode(node) : undefined;
  return next?.isElement ? next : undefined;
}

function faultAt({ start, end }: SyntaxNode, message: string, block?: SyntaxNode): Fault {
  return { start, end, message, block };
}

function emptyBlocks(tree: Tree, { needsBody = [], needsBlock, mayBeEmpty }: Spec): Fault[] {
  return nodesOf(tree, ["statement", "clause"]).flatMap((statement) => {
    const part = statement.children.findLast((child) => child.kind !== "clauses" && !child.isComment)!;
    if (isBlock(part)) return [];
    const last = edgeToken(part, -1);
    const isCutShort = !last.named && needsBody.includes(last.kind);
    if (!isCutShort && !needsBlock) return [];
    const head = headOf(statement, part.end);
    if ((!isCutShort && !needsBlock?.test(head)) || mayBeEmpty?.(head, part)) return [];
    const message = isCutShort
      ? `nothing follows \`${last.text}\`, which needs a body`
      : `the block of this \`${edgeToken(statement, 0).text}\` is empty`;
    return faultAt(last, message, statement);
  });
}

function followsBlock(node: SyntaxNode): boolean {
  let previous = node.previous;
  while (previous?.isComment) previous = previous.previous;
  return previous !== undefined && isBlock(previous);
}

function unexpectedIndents(tree: Tree): Fault[] {
  const first = tree.root.children.find((child) => child.isElement);
  const blocks = nodesOf(tree, ["stray_block"]).filter((block) => !followsBlock(block));
  return [...(first?.startsLine && first.column > 0 ? [first] : []), ...blocks].map((node) => {
    const line = isBlock(node) ? node.children.find((child) => child.isElement)! : node;
    const owner = isBlock(node) ? node.parent : node;
    return faultAt(edgeToken(line, 0), "this line is indented, but the line above opens no block", owner);
  });
}

function badDedents(tree: Tree, { resumes, joinsPrevious, longHeads, blockEnders }: Spec): Fault[] {
  return nodesOf(tree, BLOCK_KINDS).flatMap((block) => {
    const next = nextCode(block);
    if (!next || next.kind === "clauses" || !["statement", "clause"].includes(block.parent!.kind)) return [];
    const token = edgeToken(isBlock(next) ? next.children.find((child) => child.isElement)! : next, 0);
    const isExcused = [resumes, joinsPrevious].some((start) => endOfMarker(start, tree.source.text, token.start) >= 0);
    if (!token.startsLine || isExcused || longHeads?.test(headOf(block.parent!))) return [];
    if (blockEnders?.includes(edgeToken(block, -1).text)) return [];
    return faultAt(token, "this line goes back to a column where no enclosing block stands", block.parent);
  });
}

function mixedIndentation(tree: Tree): Fault[] {
  const { source } = tree;
  if (!source.text.includes("\t")) return [];
  return nodesOf(tree, BLOCK_KINDS).flatMap((block) => {
    const lines = block.children.filter((child) => child.isElement && child.startsLine);
    const odd = lines.find((line) => source.prefixAt(line.start) !== source.prefixAt(lines[0]!.start));
    return odd ? faultAt(edgeToken(odd, 0), "this line mixes tabs and spaces unlike the rest of its block", block) : [];
  });
}

function orphanClauses(tree: Tree, { neverFirst = [], holdsBranches, clauses = {} }: Spec): Fault[] {
  return nodesOf(tree, ["statement"]).flatMap((statement) => {
    const first = edgeToken(statement, 0);
    if (!first.named && neverFirst.includes(first.kind) && !holdsBranches?.test(leadOf(statement.parent!))) {
      const owners = clauses[first.kind]!.map((keyword) => `\`${keyword}\``).join(" or ");
      return faultAt(first, `this \`${first.kind}\` follows no ${owners}`, statement);
    }
    const { attachesToNext, noun = "attribute" } = tree.member(statement);
    if (!attachesToNext || nextCode(statement)?.isElement) return [];
    return faultAt(statement, `this ${noun} has nothing to attach to`);
  });
}

function unbalanced(tree: Tree, spec: Spec): Fault[] {
  const onlyFromMerge = tree.errors.length > 0 && (spec.alternative?.test(tree.source.text) ?? false);
  return tree.errors.map(({ start, end }) => {
    const token = tree.root.nodeAt(start);
    if (token.named) return { start, end, message: `this ${token.isComment ? "comment" : "string"} is never closed` };
    const opens = bracketsOf(spec).some(({ open }) => open === token.kind);
    return {
      start,
      end,
      message: `this \`${token.kind}\` ${opens ? "is never closed" : "closes nothing"}`,
      onlyFromMerge,
    };
  });
}

/** The rules that the description of a language gives a meaning to. */
export function layoutRules(spec: Spec): Rule[] {
  const needsAlignment = spec.offside && !spec.raggedBlocks && spec.otherIndented !== "block";
  const rules: (Rule | false | undefined)[] = [
    { ...UNBALANCED_BRACKET, check: (tree) => unbalanced(tree, spec) },
    // The reader has no other errors, so the common rule would only say each of those again.
    { ...syntaxError, check: () => [] },
    spec.needsBody && { ...EMPTY_BLOCK, check: (tree) => emptyBlocks(tree, spec) },
    { ...ORPHAN_CLAUSE, check: (tree) => orphanClauses(tree, spec) },
    spec.otherIndented === "stray_block" && { ...UNEXPECTED_INDENT, check: unexpectedIndents },
    needsAlignment && { ...BAD_DEDENT, check: (tree) => badDedents(tree, spec) },
    spec.otherIndented === "stray_block" && { ...MIXED_INDENTATION, check: mixedIndentation },
  ];
  return [...rules.filter((rule) => !!rule), ...(spec.rules ?? [])];
}
