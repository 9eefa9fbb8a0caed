// The flow of the languages that took their statements from C, whose grammars name them alike.
import type { Flow, Selector } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, holds, type NodeTest } from "./nodes";
import { either, except } from "./selectors";

export const EXITS = "return_statement|throw_statement|break_statement|continue_statement|goto_statement";
const NEVER_RETURNS = /^[\w.:]*(?:exit|abort|die|panic|fatal|unreachable|throw)/i;

/** Whether a case surely has a way into the next. One that ends in an `if` with exits, or in a call of `abort`, may not. */
export function runsOn(node: SyntaxNode): boolean {
  let last = elementsOf(node.childOfKind("case_body")).at(-1);
  while (last && picks("block|compound_statement", last)) last = elementsOf(last).at(-1);
  const leaves = (part: SyntaxNode): boolean => picks(`${EXITS}|yield_statement`, part);
  return !last || !(holds(last, leaves) || NEVER_RETURNS.test(last.text));
}

/** Whether control neither falls into a case nor out of it, so that it may stand anywhere. */
export function isClosedCase(node: SyntaxNode, isClosed: NodeTest): boolean {
  let before = node.previous;
  while (before?.isComment) before = before.previous;
  return isClosed(node) && (!before?.isElement || isClosed(before));
}

/** The arms of conditionals and the bodies of cases. An `else if` only leads to further arms. */
export const armsOf = (arms: Selector): NodeTest =>
  except(either(arms, "case_body"), (node) => !node.isElement || picks("if_statement|if_expression|else_clause", node));

/** A jump that holds a label, or a number of levels, says itself where it goes. */
export function statementFlow(loops: string, switches: string): Flow {
  const bare = (kind: string): NodeTest => except(kind, (jump) => elementsOf(jump).length > 0);
  return {
    exits: EXITS,
    jumps: [
      { at: bare("break_statement"), to: `${loops}|${switches}` },
      { at: bare("continue_statement"), to: loops },
      { at: "return_statement" },
    ],
    branches: armsOf("if_statement consequence:, if_statement alternative:, else_clause *"),
    loopBodies: `${loops} body:`,
  };
}
