import type { Language, ListStyle } from "../../../src/language/profile";
import type { SyntaxNode } from "../../../src/syntax/node";
import { BLOCK_KINDS } from "../../../src/syntax/outline/parts";
import { readOutline } from "../../../src/syntax/outline/reader";
import { bracketsOf, kindOfGroup, type OutlineSyntax } from "../../../src/syntax/outline/syntax";
import { gapMeaning } from "./hidden-space";
import { type Declaration, declared } from "./members";
import { type Checks, layoutRules } from "./rules";

/** A language as data for the outline reader. */
export interface Outline extends OutlineSyntax, Checks {
  /** The first that fits describes an element of a list. */
  readonly declarations?: readonly Declaration[];
  /** The lists that `shape` and `regroup` build. */
  readonly lists?: Language["lists"];
}

function listsOf(outline: Outline): Language["lists"] {
  const lists: Record<string, ListStyle> = { file: {}, clauses: {}, names: { separator: "," }, ...outline.lists };
  for (const kind of BLOCK_KINDS) lists[kind] = { aligned: true };
  for (const bracket of bracketsOf(outline)) {
    const { holds = "items", separator = "," } = bracket;
    if (holds !== "block") lists[kindOfGroup(bracket)] = holds === "items" ? { separator } : {};
  }
  return lists;
}

function isIndivisible(node: SyntaxNode): boolean {
  if (node.kind === "operator_block") return node.children.some((line) => line.tokens()[0]!.kind === "operator");
  return node.kind === "expression" && node.childOfKind("operator") !== undefined;
}

type Profile = Pick<Language, "reader" | "offside" | "lists" | "member" | "isIndivisible" | "gapMeaning" | "rules">;

/** The parts of a `Language` that follow from its outline. */
export function outlineProfile(outline: Outline): Profile {
  return {
    reader: { read: (source, budget) => readOutline(outline, source, budget) },
    offside: outline.offside,
    lists: listsOf(outline),
    member: (node, list) => declared(outline.declarations ?? [], node, list),
    isIndivisible,
    gapMeaning,
    rules: layoutRules(outline),
  };
}
