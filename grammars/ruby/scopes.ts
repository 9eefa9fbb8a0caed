import type { Parameter, Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { elementsOf } from "../common/nodes";
import { either, except } from "../common/selectors";
import { definedBy } from "../common/signatures";

const METHODS = "method|singleton_method";
const BLOCKS = "block|do_block";
const LOOPS = "while|until|for|while_modifier|until_modifier";
const KEYWORDS = "keyword_parameter|hash_splat_parameter";

function parameter(node: SyntaxNode): Parameter[] {
  const name = (node.child("name") ?? node).text;
  const isKeywordOnly = node.kind === "keyword_parameter";
  const rest = picks("splat_parameter|forward_parameter", node)
    ? "positional"
    : node.kind === "hash_splat_parameter"
      ? "keywords"
      : undefined;
  const own =
    node.kind === "block_parameter"
      ? []
      : [{ name, rest, isKeywordOnly, isOptional: picks("*[value]", node) } as const];
  // A method without keyword parameters takes keywords as a hash.
  const all = elementsOf(node.parent);
  const takesHash = node === all.at(-1) && !all.some((one) => picks(KEYWORDS, one));
  return takesHash ? [...own, { name: "**", rest: "keywords" }] : own;
}

export const scopes: Scopes = {
  names: {
    value: "identifier|constant|instance_variable|class_variable, pair[!value] key:, keyword_pattern[!value] key:",
  },
  word: /@{0,2}[\p{L}_][\p{L}\p{N}_]*[?!]?(?![=\w])|@{0,2}[\p{L}_][\p{L}\p{N}_]*/gu,
  ignored: "setter *, *[=_]",
  members: "call method:, scope_resolution name:",
  // An instance variable that nothing sets may be set by another class.
  ownMembers: "call[!receiver] method:, call[receiver=self] method:, instance_variable|class_variable",
  interpolations: [
    { literals: ({ role, text }) => role === "string" && text[0] !== "'", code: /(?<!\\)#\{[^{}'":]*/g },
  ],
  functions: METHODS,
  classes: "class|module",
  blocks: `${BLOCKS}|lambda`,
  binders: [
    {
      at: "assignment|operator_assignment left:instance_variable|class_variable, left_assignment_list instance_variable",
      in: "class",
      visible: "as-member",
      again: "overloads",
    },
    {
      at: "call[method=attr_reader|attr_accessor] argument_list simple_symbol",
      name: ({ text }) => text.slice(1),
      in: "class",
      again: "overloads",
    },
    { at: `${METHODS} name:`, in: "outer", again: "overloads", isMember: true },
    { at: "class|module name:", in: "outer", again: "overloads" },
    { at: "assignment|operator_assignment left:constant", in: "function", visible: "once-run", again: "overloads" },
    { at: "method_parameters|block_parameters|lambda_parameters *", again: "replaces" },
    {
      at: "assignment|operator_assignment left:, for|in_clause pattern:, exception_variable *",
      visible: "onward",
      again: "replaces",
      reusesOuter: true,
    },
  ],
  patternParts: either(
    except(
      "left_assignment_list|destructured_left_assignment|destructured_parameter|rest_assignment|array_pattern|hash_pattern|keyword_pattern|as_pattern *",
      "constant",
    ),
    `optional_parameter|splat_parameter|block_parameter|${KEYWORDS} name:`,
  ),
  sharesTopLevel: true,
  calls: listedCalls({
    definition: definedBy(METHODS),
    parameters: parameter,
    callees: "call method:",
    arguments: "argument_list",
    keyword: (argument) => (argument.kind === "pair" ? argument.child("key")?.text.replace(/^:/, "") : undefined),
    spreads: "splat_argument|hash_splat_argument|block_argument|forward_argument",
  }),
  flow: {
    exits: "return|break|next|retry|redo, call[method=raise][!receiver]",
    entries: "rescue|else|ensure",
    jumps: [{ at: "break|next", to: `${LOOPS}|${BLOCKS}` }, { at: "return" }],
    branches: "then|else, if_modifier|unless_modifier body:",
    loopBodies: `${LOOPS}|${BLOCKS} body:`,
    cases: "rescue",
    catchAll: "rescue[exceptions=Exception]",
  },
};
