import type { Rule } from "../../src/language/rule";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { lengthMismatch } from "../common/lengths";
import { elementsOf, spelling } from "../common/nodes";
import { type Binding, duplicateInScopes } from "../common/scopes";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { importScopes } from "./imports";

/** The traits that each item derives, over all its attributes. */
function derivedTraits(tree: Tree): Binding[][] {
  return tree
    .nodesOfKind("attributes")
    .map((attributes) =>
      attributes.children
        .flatMap((item) => elementsOf(item.childOfKind("attribute")?.childOfKind("derive_list")))
        .map((node) => ({ name: spelling(node), node })),
    );
}

function lengthOf(list: SyntaxNode): SyntaxNode | undefined {
  // A `cfg` may take an element away.
  if (list.child("length") || list.text.includes("#[cfg")) return undefined;
  const isBorrowed = list.parent!.kind === "reference_expression";
  const value = isBorrowed ? list.parent! : list;
  const type = picks("const_item|static_item|let_declaration value:", value) ? value.parent!.child("type") : undefined;
  return (isBorrowed ? type?.child("type") : type)?.child("length");
}

export const rules: readonly Rule[] = [
  duplicateInScopes((tree) => [...importScopes(tree), ...derivedTraits(tree)]),
  lengthMismatch({ kind: "array_expression", lengthOf }),
  syntaxErrorFromMerge,
];
