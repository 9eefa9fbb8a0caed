import type { Language, Member } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, elementsOf, isKind, perNode } from "../common/nodes";
import { grouping } from "../common/reshape";
import { gapMeaning } from "./hidden-space";
import { keyOf } from "./data";

const [PAIRS, TABLES] = [0, 1];
const isTable = isKind("table", "table_array_element");
const pairs = grouping("pairs", isKind("pair"));

/** `[fruit.colour]` after `[[fruit]]` is part of that one fruit, so it goes inside it. */
function nestTables(children: SyntaxNode[]): SyntaxNode[] {
  const nested: SyntaxNode[] = [];
  for (let at = 0, end = 1; at < children.length; at = end++) {
    const child = children[at]!;
    const prefix = child.kind === "table_array_element" ? `${keyOf(child)}.` : undefined;
    for (let next = end; prefix && next < children.length; next++) {
      if (children[next]!.isComment) continue;
      if (!isTable(children[next]!) || !keyOf(children[next]!).startsWith(prefix)) break;
      end = next + 1;
    }
    const below = nestTables(children.slice(at + 1, end));
    const subtables = below.length > 0 && SyntaxNode.branch({ kind: "subtables" }, below);
    nested.push(subtables ? SyntaxNode.branch(child, [...child.children, subtables]) : child);
  }
  return nested;
}

const arraysIn = perNode((list) => new Set(list.children.filter(isKind("table_array_element")).map(keyOf)));

/** Whether a table belongs to an array element that stands further up, so that its place decides which. */
function dependsOnPlace(key: string, list: SyntaxNode): boolean {
  return [...key.matchAll(/\./g)].some(({ index }) => arraysIn(list).has(key.slice(0, index)));
}

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const key = keyOf(node);
  switch (node.kind) {
    case "pair":
      return { name: key, noun: "key", unique: "always", section: PAIRS };
    case "table":
      return dependsOnPlace(key, list) ? undefined : { name: key, noun: "table", unique: "always", section: TABLES };
    case "table_array_element": {
      const label = node.childOfKind("pairs")?.children.find((pair) => ["name", "id"].includes(keyOf(pair)));
      return label && { name: `[[${key}]] ${elementsOf(label).at(-1)!.text}`, noun: "table" };
    }
    default:
      return undefined;
  }
}

export const language: Language = {
  id: "toml",
  name: "TOML",
  extensions: [".toml"],
  isData: true,
  fileNames: ["Cargo.lock", "Pipfile", "poetry.lock", "uv.lock"],
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-toml",
    wasm: "tree-sitter-toml.wasm",
    comments: ["comment"],
    strings: ["string", "quoted_key"],
    reshape: { document: nestTables, table: pairs, table_array_element: pairs },
  },
  offside: false,
  lists: { document: {}, subtables: {}, pairs: {}, inline_table: commas, array: commas },
  member,
  gapMeaning,
};
