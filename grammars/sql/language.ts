import type { Gap, Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { breaksLine, touches } from "../common/space";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { reader } from "./reader";

const CREATES =
  /^create\s+(?:\w+\s+){0,3}?(table|view|index|function|procedure|trigger|type|sequence)\s+(?:if\s+not\s+exists\s+)?([^\s(;]+)/i;

/** Statements run in order, and the order of columns shows in `SELECT *`, so no order is free. */
function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const statement = list.parent ?? node;
  const [head, noun, name] = CREATES.exec(statement.source.text.slice(statement.start, statement.start + 200)) ?? [];
  if (!head) return undefined;
  if (!list.parent) return { name, noun: noun!.toLowerCase() };
  const isColumnList = noun!.toLowerCase() === "table" && list.previous?.end === statement.start + head.length;
  const first = node.children[0];
  const isColumn = isColumnList && first?.named && !/^(exclude|fulltext|spatial)$/i.test(first.text);
  return isColumn ? { name: first.text.toLowerCase(), noun: "column", unique: "merge" } : undefined;
}

/** A prefix that touches a string, a variable or a template's bracket is part of it. A line break joins two strings. */
function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  if (before.kind === "string" && after.kind === "string") return breaksLine(gap);
  const isJoint =
    (after.role === "string" && before.kind === "word") || /[:@$#&}]$/.test(before.text) || after.kind === "{";
  return touches(gap) && (isJoint || (before.kind === "number" && after.kind === "word"));
}

export const language: Language = {
  id: "sql",
  name: "SQL",
  extensions: [".sql"],
  reader,
  offside: false,
  lists: { file: {}, group: commas },
  member,
  isIndivisible: isKind("statement", "item"),
  gapMeaning,
  rules: [syntaxErrorFromMerge],
};
