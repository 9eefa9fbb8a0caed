import type { Fault } from "../../../src/language/rule";
import type { Tree } from "../../../src/syntax/tree";
import { elementsOf } from "../../common/nodes";
import { parameterTypes } from "../scopes";

/** A type synonym can hide arrows, so this is a fault only where a merge brought the two together. */
export function clausesBeyondSignature(tree: Tree): Fault[] {
  return tree.nodesOfKind("definition").flatMap((definition) => {
    const [signature, clause] = [definition.childOfKind("signature"), definition.childOfKind("function")];
    if (!signature || !clause) return [];
    if (elementsOf(clause.child("patterns")).length <= parameterTypes(signature.child("type")).length) return [];
    const message = `\`${signature.children[0]!.text}\` has more arguments than its signature`;
    return { start: clause.start, end: clause.end, related: signature, message, onlyFromMerge: true };
  });
}
