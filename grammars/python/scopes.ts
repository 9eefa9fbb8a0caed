import type { Parameter, Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { elementsOf } from "../common/nodes";

/** Those that code also imports or defines, for the sake of another version of Python. */
const BUILT_INS =
  /^(?:abs|all|any|ascii|basestring|bool|bytes|callable|chr|dict|enumerate|filter|float|format|frozenset|hex|input|int|iter|list|long|map|max|min|next|object|open|pow|print|range|reduce|reversed|round|set|sorted|str|sum|super|tuple|type|unichr|unicode|xrange|zip|_|(?:File|Module)NotFoundError|(?:Base)?ExceptionGroup|(?:Connection|Permission|Recursion|Timeout|Windows)Error)$/;

const KEEPS_SIGNATURE = /^@\s*(?:staticmethod|classmethod)\b/;
const decoratorsOf = (definition: SyntaxNode): SyntaxNode[] =>
  definition.parent!.children.filter(({ kind }) => kind === "decorator");

/** What a call of this name runs: a function, or the `__init__` of a class. A decorator may change what either takes. */
function functionNamed(name: SyntaxNode): SyntaxNode | undefined {
  const node = name.parent!;
  if (!picks("function_definition|class_definition name:", name)) return undefined;
  if (!decoratorsOf(node).every(({ text }) => KEEPS_SIGNATURE.test(text))) return undefined;
  if (node.kind === "function_definition") return node;
  return elementsOf(node.child("body")).find((member) => member.child("name")?.text === "__init__");
}

function parameter(node: SyntaxNode): Parameter | [] {
  const name = node.child("declared")?.children[0]!.text;
  const before = elementsOf(node.parent).filter(({ start }) => start < node.start);
  const definition = node.parent!.parent!;
  const isMethod = picks("class_definition block *, class_definition block decorated_definition *", definition);
  const isStatic = decoratorsOf(definition).some(({ text }) => text.includes("staticmethod"));
  if (name === undefined || (isMethod && !isStatic && before.length === 0 && name[0] !== "*")) return [];
  const rest = name.startsWith("**") ? "keywords" : name.startsWith("*") ? "positional" : undefined;
  const isKeywordOnly = before.some(({ text }) => text.startsWith("*"));
  return { name, rest, isKeywordOnly, isOptional: node.child("value") !== undefined };
}

function importedFrom(token: SyntaxNode): string {
  const statement = token.ancestor(({ kind }) => kind.endsWith("_statement"))!;
  const original = token.field === "alias" ? token.parent!.child("name")! : token;
  return `${statement.child("module_name")?.text ?? ""} ${original.text}`;
}

const isImported = (token: SyntaxNode): boolean =>
  token.field === "alias" || (token.index === 0 && picks("import_statement|import_names name:dotted_name *", token));
const isInImport = (token: SyntaxNode): boolean => token.ancestor(({ kind }) => kind.includes("import")) !== undefined;
const isCapture = (token: SyntaxNode): boolean =>
  picks("case_pattern|keyword_pattern dotted_name *, splat_pattern *", token) &&
  token.parent!.childOfKind(".") === undefined;

const variable = { in: "function", visible: "once-run", again: "replaces" } as const;

export const scopes: Scopes = {
  names: { value: "identifier" },
  ignored: (token) =>
    picks("keyword_argument name:, keyword_pattern identifier", token) || (isInImport(token) && !isImported(token)),
  members: "attribute attribute:",
  ownMembers: "attribute[object=self|cls] attribute:",
  nonlocal: "global_statement|nonlocal_statement *",
  interpolations: [
    { literals: ({ kind, text }) => kind === "string" && /^r?[ft]/i.test(text), code: /(?<!\{)\{[^{}'"!:]*/g },
    { literals: "*[left=__all__] right: string", code: /\w+/g },
  ],
  functions: "function_definition|lambda",
  classes: "class_definition",
  blocks: "list_comprehension|set_comprehension|dictionary_comprehension|generator_expression",
  hidesClassScope: true,
  binders: [
    {
      at: "assignment left:attribute[object=self|cls] attribute:, pattern_list attribute[object=self] attribute:",
      in: "class",
      visible: "as-member",
      again: "replaces",
    },
    { at: "function_definition|class_definition name:", ...variable, in: "outer" },
    {
      at: "declared name:, declared list_splat_pattern|dictionary_splat_pattern, lambda_parameters identifier|list_splat_pattern|dictionary_splat_pattern, default_parameter name:",
      again: "replaces",
    },
    { at: "for_in_clause left:", again: "replaces" },
    { at: "assignment|for_statement left:, as_pattern_target *, named_expression name:", ...variable },
    { at: isCapture, ...variable },
    { at: (token) => token.isToken && isInImport(token), ...variable, from: importedFrom },
  ],
  patternParts:
    "pattern_list|tuple_pattern|list_pattern|list_splat_pattern|dictionary_splat_pattern *, as_pattern_target tuple|list *",
  wildcards: /^\s*from \S+ import \*/m,
  predefined: BUILT_INS,
  calls: listedCalls({
    definition(name) {
      const node = functionNamed(name);
      return node && { node, parameters: node.child("parameters") };
    },
    parameters: parameter,
    async: "*[async]",
    paths: "attribute",
    callees: "call function:",
    arguments: "argument_list",
    keyword: (argument) => (argument.kind === "keyword_argument" ? argument.child("name")?.text : undefined),
    spreads: "list_splat|dictionary_splat",
  }),
  flow: {
    exits: "return_statement|raise_statement|break_statement|continue_statement",
    jumps: [
      { at: "break_statement|continue_statement", to: "for_statement|while_statement" },
      { at: "return_statement|yield" },
    ],
    awaits: "await, for_statement|with_statement[async]",
    async: "*[async]",
    branches: "if_statement|elif_clause|else_clause|case_clause block",
    loopBodies: "for_statement|while_statement block",
    cases: "case_clause|except_clause",
    catchAll: "case_clause[case_pattern=_][!guard], except_clause[!value]",
  },
};
