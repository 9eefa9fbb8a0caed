import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { elementsOf, spelling } from "../common/nodes";
import type { Binding } from "../common/scopes";
import { underConditions } from "./attributes";

/** Each path that a `use` tree brings in. Whole paths are compared, as a trait and a macro may share a last name. */
function pathsIn(node: SyntaxNode | undefined, prefix: string): Binding[] {
  if (!node || node.kind === "use_wildcard" || node.child("alias")?.text === "_") return [];
  if (node.kind === "use_list") return elementsOf(node).flatMap((element) => pathsIn(element, prefix));
  if (node.kind === "scoped_use_list") return pathsIn(node.child("list"), `${prefix}${spelling(node.child("path"))}::`);
  return [{ name: prefix + spelling(node), node }];
}

export function importScopes(tree: Tree): Binding[][] {
  const scopes = new Set(tree.nodesOfKind("use_declaration").map((node) => node.parent!));
  return [...scopes].map((scope) =>
    scope.children.flatMap((node) =>
      node.kind === "use_declaration" ? pathsIn(node.child("argument"), underConditions("", node)) : [],
    ),
  );
}
