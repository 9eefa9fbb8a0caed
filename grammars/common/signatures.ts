import type { Parameter, Selector } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import type { CallShapes } from "./calls";

/** For functions that hold their name and their list of parameters side by side. */
export const definedBy =
  (functions: Selector, list: Selector = "parameters:"): CallShapes["definition"] =>
  ({ parent, field }) =>
    field === "name" && picks(functions, parent!)
      ? { node: parent!, parameters: parent!.children.find((child) => picks(list, child)) }
      : undefined;

/** For parameters that have a `name`, or begin with it, and whose default follows a `=`. */
export const plainParameter =
  (rest?: Selector) =>
  (node: SyntaxNode): Parameter => ({
    name: (node.child("name") ?? node.childOfKind("identifier") ?? node).text,
    isOptional: node.childOfKind("=") !== undefined,
    rest: picks(rest, node) ? "positional" : undefined,
  });
