import type { SyntaxNode } from "../syntax/node";
import type { Tree } from "../syntax/tree";

export interface Definition {
  readonly node: SyntaxNode;
  readonly name: string;
  readonly noun: string | undefined;
}

/** The longest run of comments that is taken to describe the code below it. */
const LONGEST_PREFACE = 100;

function subjectAt(tree: Tree, offset: number): SyntaxNode {
  const found = tree.root.nodeAt(offset);
  let node = found;
  for (let step = 0; step < LONGEST_PREFACE && node.isComment && node.startsLine; step++) {
    if (node.next?.line !== node.lastLine + 1) return found;
    node = node.next;
  }
  return node;
}

/** Whether a node is a named thing of several lines. */
export function isDefinition(tree: Tree, node: SyntaxNode): boolean {
  return !node.isToken && node.line < node.lastLine && tree.member(node).name !== undefined;
}

/** The named things of several lines that hold `offset`, outermost first. A comment goes with what it precedes. */
export function definitionsAt(tree: Tree, offset: number): Definition[] {
  const chain: Definition[] = [];
  for (let node: SyntaxNode | undefined = subjectAt(tree, offset); node; node = node.parent) {
    const { name, noun } = tree.member(node);
    if (name !== undefined && node.line < node.lastLine) chain.unshift({ node, name, noun });
  }
  // Inside a function, the keys of its literals and the names of its arguments are too fine a grain.
  const isListed = ({ node }: Definition): boolean => tree.listStyle(node.parent!)?.separator !== undefined;
  const firstProper = chain.findIndex((definition) => !isListed(definition));
  return chain.filter((definition, index) => firstProper < 0 || index < firstProper || !isListed(definition));
}

/** Such as `Store › save`. */
export function titleOf(names: readonly string[]): string {
  return names.join(" › ").replace(/\s+/g, " ");
}

export function namesOf(chain: readonly Definition[]): string[] {
  return chain.map(({ name }) => name);
}
