import type { SyntaxNode } from "../../../src/syntax/node";
import type { Tree } from "../../../src/syntax/tree";
import type { Fault, Rule } from "../../../src/language/rule";
import { MISPLACED_STATEMENT } from "../../common/rules";

const FUNCTION = /^((generator_)?function(_declaration|_expression)?|arrow_function|method_definition)$/;
const LOOP = /^(for|for_in|while|do)_statement$/;

const isFunction = ({ kind }: SyntaxNode): boolean => FUNCTION.test(kind);

type Complaint = Pick<Fault, "message" | "onlyFromMerge"> | undefined;

function jump(node: SyntaxNode): Complaint {
  const keyword = node.children[0]!.text;
  const label = node.child("label")?.text;
  const isTarget = (outer: SyntaxNode): boolean =>
    label === undefined
      ? LOOP.test(outer.kind) || (keyword === "break" && outer.kind === "switch_statement")
      : outer.kind === "labeled_statement" && outer.child("label")?.text === label;
  const found = node.ancestor((outer) => isFunction(outer) || isTarget(outer));
  if (found && !isFunction(found)) return undefined;
  return {
    message: `\`${keyword}\` is outside any ${label === undefined ? "loop" : `statement labelled \`${label}\``}`,
  };
}

// CommonJS wraps each file in a function.
const returning = (node: SyntaxNode): Complaint =>
  node.ancestor(isFunction) ? undefined : { message: "`return` is outside any function", onlyFromMerge: true };

/** Outside such a function the word is a plain name, which a bracket or an operator may follow. */
const needsFunction =
  (mark: string, what: string, mayBeTopLevel: boolean) =>
  (node: SyntaxNode): Complaint => {
    const owner = node.ancestor(isFunction);
    if (owner ? owner.childOfKind(mark) : mayBeTopLevel) return undefined;
    const operand = node.children[1];
    const mayBeName = !operand || operand.line > node.line || !/^[\w$"']/.test(operand.text);
    return { message: `\`${node.children[0]!.text}\` is outside any ${what}`, onlyFromMerge: mayBeName };
  };

function moduleLevel(node: SyntaxNode): Complaint {
  const owner = node.parent!.parent;
  if (!owner || /module|ambient/.test(owner.kind)) return undefined;
  return { message: `\`${node.children[0]!.text}\` is not at the top level` };
}

const COMPLAINTS: Readonly<Record<string, (node: SyntaxNode) => Complaint>> = {
  break_statement: jump,
  continue_statement: jump,
  return_statement: returning,
  await_expression: needsFunction("async", "async function", true),
  yield_expression: needsFunction("*", "generator", false),
  import_statement: moduleLevel,
};

/** After a parse error, what encloses the code that follows is a guess. */
function isGuess(node: SyntaxNode, tree: Tree): boolean {
  const top = node.ancestor(({ parent }) => parent === tree.root) ?? node;
  const owner = node.ancestor(isFunction);
  return tree.hasErrorIn(owner ?? { start: (top.previous ?? top).start, end: (top.next ?? top).end });
}

export const misplacedStatement: Rule = {
  ...MISPLACED_STATEMENT,
  check: (tree) =>
    Object.entries(COMPLAINTS).flatMap(([kind, complain]) =>
      tree.nodesOfKind(kind).flatMap((node) => {
        const complaint = node.isToken ? undefined : complain(node);
        return complaint && !isGuess(node, tree) ? { start: node.start, end: node.end, ...complaint } : [];
      }),
    ),
};
