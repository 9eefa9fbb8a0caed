import type { Language } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { grouping } from "../common/reshape";
import { duplicateInScopes } from "../common/scopes";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { importScopes } from "./imports";
import { member } from "./members";
import { gapMeaning } from "./hidden-space";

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

const ownAttributes = grouping("attributes", isKind("attribute_item"));
const BINDING_PARENTS = ["use_list", "use_declaration", "closure_parameters", "tuple_pattern", "tuple_struct_pattern"];

function nameUse(token: SyntaxNode): "declares" | "uses" | undefined {
  if (token.kind === "shorthand_field_identifier") return "declares";
  const parent = token.parent!;
  if (token.kind === "field_identifier") {
    if (token.field === "name") return "declares";
    return parent.kind === "field_expression" && parent.child("value")?.kind === "self" ? "uses" : undefined;
  }
  if (token.kind !== "identifier" && token.kind !== "type_identifier") return undefined;
  if (parent.kind.startsWith("scoped_") && token.field === "name") {
    return ["use_list", "use_declaration"].includes(parent.parent!.kind) ? "declares" : undefined;
  }
  if (parent.kind === "token_tree" && [".", "::"].includes(token.previous!.text)) return undefined;
  if (parent.kind === "struct_expression" || token.field === "type") return "uses";
  const isBound = ["name", "alias", "pattern"].includes(token.field ?? "") || BINDING_PARENTS.includes(parent.kind);
  return isBound ? "declares" : "uses";
}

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
  nameUse,
  rules: [duplicateInScopes(importScopes), syntaxErrorFromMerge],
  gapMeaning,
};
