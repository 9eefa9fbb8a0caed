import type { Language, Member } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind, spelling, unquoted } from "../common/nodes";
import { grouping } from "../common/reshape";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

/** Terraform's top-level blocks that are known by their labels. Other blocks may repeat, and count in order. */
const DECLARATIONS = ["resource", "data", "module", "variable", "output"];

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (node.kind === "attribute")
    return { name: node.children[0]!.text, noun: "attribute", unique: "always", section: 0 };
  if (node.kind === "object_elem")
    return { name: unquoted(spelling(node.child("key"))), noun: "key", unique: "merge", section: 0 };
  if (node.kind !== "block") return undefined;
  const words = node.children.filter(isKind("identifier", "string_lit")).map(({ text }) => unquoted(text));
  const isDeclaration = !list.parent && words.length > 1 && DECLARATIONS.includes(words[0]!);
  return { name: `${words.join(" ")} {…}`, noun: "block", ...(isDeclaration && { unique: "merge", section: 1 }) };
}

/** An object's entries are parted by commas or by line ends. */
function groupEntries(children: SyntaxNode[]): SyntaxNode[] {
  const isOneLine = children[0]!.line === children.at(-1)!.line;
  return [SyntaxNode.branch({ kind: isOneLine || children.some(isKind(",")) ? "entries" : "entry_lines" }, children)];
}

export const language: Language = {
  id: "hcl",
  name: "HCL",
  aliases: ["terraform"],
  extensions: [".hcl", ".tf", ".tfvars", ".nomad"],
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-hcl",
    wasm: "tree-sitter-hcl.wasm",
    comments: ["comment"],
    strings: ["string_lit", "quoted_template", "heredoc_template"],
    transparent: [
      "block_start",
      "block_end",
      "tuple_start",
      "tuple_end",
      "object_start",
      "object_end",
      "literal_value",
      "collection_value",
      "template_expr",
      "operation",
      "body",
    ],
    reshape: { object: groupEntries, block: grouping("block_body", isKind("{", "}")) },
  },
  offside: false,
  isData: true,
  lists: {
    config_file: {},
    block_body: {},
    entry_lines: {},
    entries: commas,
    tuple: commas,
    function_arguments: commas,
  },
  member,
  scopes,
  isIndivisible: isKind("binary_operation", "unary_operation", "conditional"),
  gapMeaning,
};
