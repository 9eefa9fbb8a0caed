// Builds a profile's `calls` from selectors, for languages whose parameters and arguments stand in lists.
import type { Calls, Parameter, Selector } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf } from "./nodes";

export interface CallShapes {
  /** The function that a binding's token names, and its list of parameters. */
  readonly definition: (name: SyntaxNode) => { node: SyntaxNode; parameters: SyntaxNode | undefined } | undefined;
  /** One element of that list may declare several parameters, or none. */
  readonly parameters: (element: SyntaxNode) => Parameter | readonly Parameter[];
  readonly async?: Selector;
  /** The nodes between a called name and its call that only say where the name lives, such as `a.name`. */
  readonly paths?: Selector;
  /** What is called: the name, or its path. Its parent is the call. */
  readonly callees: Selector;
  /** The list of arguments among the children of a call. */
  readonly arguments: Selector;
  readonly keyword?: (argument: SyntaxNode) => string | undefined;
  readonly spreads?: Selector;
  readonly takesAnyCount?: boolean;
}

export function listedCalls(shapes: CallShapes): Calls {
  return {
    takesAnyCount: shapes.takesAnyCount ?? false,
    signature(name) {
      const found = shapes.definition(name);
      if (!found?.parameters) return undefined;
      return {
        parameters: elementsOf(found.parameters).flatMap(shapes.parameters),
        isAsync: picks(shapes.async, found.node),
      };
    },
    call(name) {
      const isLastOfPath = picks(shapes.paths, name.parent!) && name.end === name.parent!.end;
      const callee = isLastOfPath ? name.parent! : name;
      const list =
        picks(shapes.callees, callee) && callee.parent!.children.find((child) => picks(shapes.arguments, child));
      if (!list) return undefined;
      const all = elementsOf(list);
      const keywords = all.flatMap((argument) => shapes.keyword?.(argument) ?? []);
      const hasSpread = all.some((argument) => picks(shapes.spreads, argument));
      return { node: callee.parent!, positional: all.length - keywords.length, keywords, hasSpread };
    },
  };
}
