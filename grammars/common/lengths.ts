import type { Fault, Rule } from "../../src/language/rule";
import type { SyntaxNode } from "../../src/syntax/node";
import { counted } from "../../src/text/counted";
import { elementsOf } from "./nodes";

interface Arrays {
  /** The kind of the lists of elements. */
  readonly kind: string;
  /** The length that is declared for a list, if each of its elements is sure to take one place. */
  readonly lengthOf: (list: SyntaxNode) => SyntaxNode | undefined;
  /** Places that are left over are filled with zeros. */
  readonly isPadded?: boolean;
}

export function lengthMismatch({ kind, lengthOf, isPadded }: Arrays): Rule {
  return {
    id: "length-mismatch",
    family: "malformed",
    description: "The declared length of an array does not fit its list of elements.",
    check: (tree) =>
      tree.nodesOfKind(kind).flatMap((list): Fault | [] => {
        const length = lengthOf(list);
        if (!length || !/^[1-9]\d*$/.test(length.text) || tree.hasErrorIn(list)) return [];
        const count = elementsOf(list).length;
        if (isPadded ? count <= Number(length.text) : count === Number(length.text)) return [];
        const message = `the length is ${length.text}, and the list has ${counted(count, "element")}`;
        return { start: length.start, end: length.end, block: { start: length.start, end: list.end }, message };
      }),
  };
}
