import type { Flow } from "../language/scopes";
import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";
import { picks } from "./selector";

const flowOf = (tree: Tree): Flow => tree.language.scopes?.flow ?? {};
const isFunction = (tree: Tree, node: SyntaxNode): boolean => picks(tree.language.scopes?.functions, node);

/** The nearest ancestor that passes `test`, short of the function around the node. */
function within(tree: Tree, node: SyntaxNode, test: (above: SyntaxNode) => boolean): SyntaxNode | undefined {
  const found = node.ancestor((above) => test(above) || isFunction(tree, above));
  return found && test(found) ? found : undefined;
}

export function isJump(tree: Tree, node: SyntaxNode): boolean {
  return flowOf(tree).jumps?.some(({ at }) => picks(at, node)) ?? false;
}

/** The loop, switch or function that a jump leaves. */
export function targetOfJump(tree: Tree, jump: SyntaxNode): SyntaxNode | undefined {
  const {
    to = tree.language.scopes!.functions,
    passes,
    sharedBy,
  } = flowOf(tree).jumps!.find(({ at }) => picks(at, jump))!;
  const end = jump.ancestor((above) => !picks(passes, above) && (picks(to, above) || isFunction(tree, above)));
  if (!end || !picks(to, end)) return undefined;
  return picks(sharedBy, end) ? end.parent : end;
}

/** Whether a node waits, in a function that cannot. */
export function awaitsInVain(tree: Tree, node: SyntaxNode): boolean {
  const { awaits, async } = flowOf(tree);
  const owner = picks(awaits, node) ? node.ancestor((above) => isFunction(tree, above)) : undefined;
  return owner !== undefined && !picks(async, owner);
}

/** The earlier sibling that keeps control from a statement or a case: an exit, or a case that takes everything. */
export function blockerOf(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  const { exits, entries, cases, catchAll } = flowOf(tree);
  const isCase = picks(cases, node);
  if (!node.isElement || !(isCase || (node.parent && tree.listStyle(node.parent)))) return undefined;
  for (let at: SyntaxNode | undefined = node; at; at = at.previous) {
    if (at.isComment) continue;
    if (at !== node && picks(isCase ? catchAll : exits, at)) return at;
    if ((!isCase && picks(entries, at)) || (at.isToken && tree.member(at).barrier)) return undefined;
  }
  return undefined;
}

/** The case from which control falls into this one. */
export function fallerInto(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  const { cases, fallsThrough } = flowOf(tree);
  if (!fallsThrough || !picks(cases, node)) return undefined;
  let before = node.previous;
  while (before?.isComment) before = before.previous;
  return before && picks(cases, before) && picks(fallsThrough, before) ? before : undefined;
}

export function isBranch(tree: Tree, node: SyntaxNode): boolean {
  return picks(flowOf(tree).branches, node);
}

/** The innermost branch that a node stands in. */
export function branchOf(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  return within(tree, node, (above) => isBranch(tree, above));
}

/** The innermost block around a node that may not run at all. */
export function optionalBlockOf(tree: Tree, node: SyntaxNode): SyntaxNode | undefined {
  return within(tree, node, (above) => isBranch(tree, above) || picks(flowOf(tree).loopBodies, above));
}

/** Whether a statement holds a branch that ends in an exit, as a guard clause does. */
export function isGuard(tree: Tree, statement: SyntaxNode): boolean {
  let found = false;
  statement.walk((node) => {
    found ||= picks(flowOf(tree).exits, node) && (isBranch(tree, node) || isBranch(tree, node.parent!));
    return !found && !isFunction(tree, node);
  });
  return found;
}
