import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { syntaxError } from "../../src/verify/faults";
import { gapMeaning, hiddenSpace } from "./hidden-space";

function member(node: SyntaxNode): Member | undefined {
  if (node.kind === "atx_heading") return { name: node.text, noun: "heading" };
  if (node.kind !== "link_reference_definition") return undefined;
  const name = /^\[(\\.|[^\]])*\]/.exec(node.text)?.[0].toLowerCase().replace(/\s+/g, " ");
  return { name, noun: "link label", unique: "merge", section: 0 };
}

export const language: Language = {
  id: "markdown",
  name: "Markdown",
  aliases: ["md"],
  extensions: [".md", ".markdown"],
  isData: true,
  isProse: true,
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-markdown",
    wasmPackage: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-markdown.wasm",
    comments: [],
    // Only blocks are read: two edits to one line of prose are left to a person.
    strings: [
      "atx_heading",
      "setext_heading",
      "block_quote",
      "html_block",
      "indented_code_block",
      "link_reference_definition",
      "minus_metadata",
      "plus_metadata",
      "pipe_table_header",
      "pipe_table_delimiter_row",
      "pipe_table_row",
    ],
    texts: ["paragraph", "fenced_code_block"],
    // Adding a heading above another's new paragraph is everyday editing, so a section does not own its text.
    transparent: ["section"],
  },
  offside: false,
  lists: { document: {}, list: {}, list_item: {}, pipe_table: {} },
  member,
  // Every text is Markdown.
  rules: [{ ...syntaxError, check: () => [] }],
  hiddenSpace,
  gapMeaning,
  isQuotation: (token) => token.kind === "fenced_code_block",
};
