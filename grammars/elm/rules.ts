import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import type { Fault, Rule } from "../../src/verify/rule";
import { type CodeLine, codeLines } from "../shared/code-lines";
import { elementsOf } from "../shared/nodes";
import { BAD_DEDENT, EMPTY_BLOCK, ORPHAN_CLAUSE, UNEXPECTED_INDENT } from "../shared/rules";
import { boundName } from "./reshape";

const OPENERS = ["=", "->", "of", "let", "in", "then", "else"];
const CLOSERS = ["in", "then", "else", "of", ")", "]", "}", ","];

const at = ({ start, end }: SyntaxNode, message: string): Fault => ({ start, end, message });

function emptyBlock(line: CodeLine, next: CodeLine | undefined): Fault[] {
  const opener = line.tokens.at(-1)!;
  if (!OPENERS.includes(opener.text)) return [];
  if (next && next.indentation > 0 && !CLOSERS.includes(next.tokens[0]!.text)) return [];
  return [{ start: line.tokens[0]!.start, end: opener.end, message: `nothing follows this \`${opener.text}\`` }];
}

/** The declarations and branches that stand to one side of the first of their block: 1 for right, -1 for left. */
function outliers(tree: Tree, side: number): SyntaxNode[] {
  return [tree.root, ...tree.nodesOfKind("let_block"), ...tree.nodesOfKind("branches")].flatMap((block) => {
    if (tree.hasErrorIn(block)) return [];
    const entries = elementsOf(block).flatMap((node) => (node.kind === "definition" ? elementsOf(node) : node));
    const column = block === tree.root ? 0 : entries[0]!.column;
    return entries.filter((entry) => Math.sign(entry.column - column) === side);
  });
}

function loneAnnotations(tree: Tree): Fault[] {
  return tree
    .nodesOfKind("type_annotation")
    .filter((node) => node.parent!.kind !== "definition" && !tree.hasErrorIn(node.parent!))
    .map((node) => at(node, `the annotation of \`${boundName(node)}\` is not followed by its definition`));
}

export const rules: readonly Rule[] = [
  { ...EMPTY_BLOCK, check: (tree) => codeLines(tree).flatMap((line, index, all) => emptyBlock(line, all[index + 1])) },
  {
    ...UNEXPECTED_INDENT,
    check: (tree) => outliers(tree, 1).map((node) => at(node, "this stands to the right of the others in its block")),
  },
  {
    ...BAD_DEDENT,
    check: (tree) => outliers(tree, -1).map((node) => at(node, "this stands to the left of the others in its block")),
  },
  { ...ORPHAN_CLAUSE, check: loneAnnotations },
];
