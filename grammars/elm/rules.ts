import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import type { Fault, Rule } from "../../src/language/rule";
import { missingBinding } from "../haskell/rules/missing-binding";
import { ruleFrom } from "../common/analysis";
import { type CodeLine, codeLines } from "../common/code-lines";
import { BAD_DEDENT, EMPTY_BLOCK, UNEXPECTED_INDENT } from "../common/rules";
import { readColumns } from "./columns";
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

function loneAnnotations(tree: Tree): Fault[] {
  return tree
    .nodesOfKind("type_annotation")
    .filter((node) => node.parent!.kind !== "definition" && !tree.hasErrorIn(node.parent!))
    .map((node) => at(node, `the annotation of \`${boundName(node)}\` is not followed by its definition`));
}

export const rules: readonly Rule[] = [
  { ...EMPTY_BLOCK, check: (tree) => codeLines(tree).flatMap((line, index, all) => emptyBlock(line, all[index + 1])) },
  ruleFrom(UNEXPECTED_INDENT, readColumns),
  ruleFrom(BAD_DEDENT, readColumns),
  { ...missingBinding, check: loneAnnotations },
];
