import type { Selector } from "../language/scopes";
import type { SyntaxNode } from "../syntax/node";

type Test = (node: SyntaxNode) => boolean;

const STEP = /^(?:(\w+):)?([^[]*)((?:\[[^\]]+\])*)$/;
const compiled = new Map<string, Test>();

function conditionOf(text: string): Test {
  const [, not, name, values] = /^(!?)([^=]*)(?:=(.*))?$/.exec(text)!;
  const texts = values?.split("|");
  const hasText: Test = (node) => !texts || texts.includes(node.text);
  const isIt: Test = (child) => (child.field === name || child.kind === name) && hasText(child);
  const holds: Test = name ? (node) => node.children.some(isIt) : hasText;
  return not ? (node) => !holds(node) : holds;
}

function stepOf(text: string): Test {
  const [, field, kindList, conditionList] = STEP.exec(text)!;
  const kinds = kindList && kindList !== "*" ? kindList.split("|") : undefined;
  const conditions = conditionList ? conditionList.slice(1, -1).split("][").map(conditionOf) : [];
  return (node) =>
    // A keyword has its text for a kind, which a named node may have too.
    (!kinds || (node.named && kinds.includes(node.kind))) &&
    (!field || node.field === field) &&
    conditions.every((holds) => holds(node));
}

function compile(selector: string): Test {
  const paths = selector.split(/,\s+/).map((path) => path.trim().split(/\s+/).map(stepOf).reverse());
  return (node) =>
    paths.some((steps) => {
      let at: SyntaxNode | undefined = node;
      for (const fits of steps) {
        if (!at || !fits(at)) return false;
        at = at.parent;
      }
      return true;
    });
}

/** Whether a selector picks a node. An absent one picks nothing. */
export function picks(selector: Selector | undefined, node: SyntaxNode): boolean {
  if (typeof selector !== "string") return selector?.(node) ?? false;
  let test = compiled.get(selector);
  if (!test) compiled.set(selector, (test = compile(selector)));
  return test(node);
}
