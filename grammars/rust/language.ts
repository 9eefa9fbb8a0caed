import type { Language } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { grouping, joiningBetweenCommas } from "../common/reshape";
import { member } from "./members";
import { gapMeaning } from "./hidden-space";
import { rules } from "./rules";
import { scopes } from "./scopes";

/** The grammar leaves attributes beside their item. They become its first part, and so move and go with it. */
function attachAttributes(children: SyntaxNode[]): SyntaxNode[] {
  const result: SyntaxNode[] = [];
  let pending: SyntaxNode[] = [];
  for (const child of children) {
    if (child.kind === "attribute_item" || (child.isComment && pending.length > 0)) {
      pending.push(child);
      continue;
    }
    if (pending.length > 0 && child.children.length > 0) {
      result.push(SyntaxNode.branch(child, [SyntaxNode.branch({ kind: "attributes" }, pending), ...child.children]));
    } else result.push(...pending, child);
    pending = [];
  }
  return result.concat(pending);
}

/** The grammar reads the traits of a `derive` as bare tokens. */
function listDerives(children: SyntaxNode[]): SyntaxNode[] {
  const [name, list] = children;
  if (children.length !== 2 || name!.text !== "derive" || list!.children[0]?.kind !== "(") return children;
  return [name!, SyntaxNode.branch({ kind: "derive_list" }, joiningBetweenCommas("trait_path")([...list!.children]))];
}

const ownAttributes = grouping("attributes", isKind("attribute_item"));

export const language: Language = {
  id: "rust",
  name: "Rust",
  extensions: [".rs"],
  interpreters: ["rust-script"],
  reader: {
    package: "tree-sitter-rust",
    wasm: "tree-sitter-rust.wasm",
    comments: ["line_comment", "block_comment"],
    strings: ["string_literal", "raw_string_literal", "char_literal"],
    reshape: {
      source_file: attachAttributes,
      declaration_list: attachAttributes,
      block: attachAttributes,
      field_declaration_list: attachAttributes,
      enum_variant_list: attachAttributes,
      parameters: attachAttributes,
      arguments: attachAttributes,
      array_expression: attachAttributes,
      attribute: listDerives,
      match_arm: ownAttributes,
      field_initializer: ownAttributes,
      shorthand_field_initializer: ownAttributes,
    },
  },
  offside: false,
  lists: {
    source_file: {},
    declaration_list: {},
    block: {},
    match_block: {},
    attributes: {},
    derive_list: commas,
    use_list: commas,
    field_declaration_list: commas,
    field_initializer_list: commas,
    enum_variant_list: commas,
    parameters: commas,
    arguments: commas,
    array_expression: commas,
    tuple_expression: commas,
  },
  member,
  // A macro's arguments are bare tokens, which may well be a sum or a condition.
  isIndivisible: isKind("binary_expression", "unary_expression", "compound_assignment_expr", "let_chain", "token_tree"),
  scopes,
  rules,
  gapMeaning,
};
