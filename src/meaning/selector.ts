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

interface Step {
  readonly kinds: readonly string[] | undefined;
  readonly field: string | undefined;
  readonly conditions: readonly Test[];
}

function stepOf(text: string): Step {
  const [, field, kindList, conditionList] = STEP.exec(text)!;
  const kinds = kindList && kindList !== "*" ? kindList.split("|") : undefined;
  return { kinds, field, conditions: conditionList ? conditionList.slice(1, -1).split("][").map(conditionOf) : [] };
}

/** The steps lead from the node upwards. */
function fitsPath(steps: readonly Step[], node: SyntaxNode | undefined): boolean {
  for (let at = 0; at < steps.length; at++, node = node.parent) {
    const { kinds, field, conditions } = steps[at]!;
    // A keyword has its text for a kind, which a named node may have too.
    if (!node || (kinds && !(node.named && kinds.includes(node.kind))) || (field && node.field !== field)) return false;
    for (let each = 0; each < conditions.length; each++) if (!conditions[each]!(node)) return false;
  }
  return true;
}

function compile(selector: string): Test {
  const paths = selector.split(/,\s+/).map((path) => path.trim().split(/\s+/).map(stepOf).reverse());
  return (node) => {
    for (let at = 0; at < paths.length; at++) if (fitsPath(paths[at]!, node)) return true;
    return false;
  };
}

/** Whether a selector picks a node. An absent one picks nothing. */
export function picks(selector: Selector | undefined, node: SyntaxNode): boolean {
  if (typeof selector !== "string") return selector?.(node) ?? false;
  let test = compiled.get(selector);
  if (!test) compiled.set(selector, (test = compile(selector)));
  return test(node);
}
