// It holds TypeScript's kinds too. Types and values share one namespace here, as an import may bind either.
import type { Parameter, Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { type CallShapes, listedCalls } from "../common/calls";
import { elementsOf } from "../common/nodes";

const DECLARED = "function_declaration|generator_function_declaration|function_signature";
const ANONYMOUS = "function_expression|generator_function|arrow_function";
const METHODS = "method_definition|method_signature|abstract_method_signature";
const TYPES = "interface_declaration|type_alias_declaration|enum_declaration";
const CLASSES = "class_declaration|abstract_class_declaration";
const FUNCTIONS = `${DECLARED}|${ANONYMOUS}|${METHODS}|function_type|call_signature`;
const BLOCKS = `statement_block|switch_body|catch_clause|for_statement|for_in_statement|${TYPES}`;
const LOOPS = "for_statement|for_in_statement|while_statement|do_statement";
const EXITS = "return_statement|throw_statement|break_statement|continue_statement";

/** Those that code also imports, for the sake of older runtimes. */
const GLOBALS =
  /^(?:Promise|Map|Set|WeakMap|Symbol|URL|URLSearchParams|Buffer|process|console|fetch|performance|crypto|Text(?:En|De)coder|AbortController|set(?:Immediate|Timeout)|describe|it|test|expect|jest|(?:before|after)(?:Each|All)?|React)$/;

function functionNamed(name: SyntaxNode): SyntaxNode | undefined {
  const node = name.parent!;
  if (picks(`${DECLARED}|${METHODS} name:`, name)) return node;
  if (picks(`${CLASSES} name:`, name))
    return elementsOf(node.child("body")).find((member) => member.child("name")?.text === "constructor");
  const value = picks("variable_declarator name:", name) ? node.child("value") : undefined;
  return value && picks(ANONYMOUS, value) ? value : undefined;
}

function parameter(node: SyntaxNode): Parameter | [] {
  const pattern = node.child("pattern") ?? node.child("left") ?? node;
  if (pattern.kind === "this") return [];
  return {
    name: pattern.isToken || pattern.kind === "rest_pattern" ? pattern.text : "{…}",
    isOptional: picks("optional_parameter|assignment_pattern, required_parameter[value]", node),
    rest: pattern.kind === "rest_pattern" ? "positional" : undefined,
  };
}

export const callShapes: CallShapes = {
  definition(name) {
    const node = functionNamed(name);
    return node && { node, parameters: node.child("parameters") };
  },
  parameters: parameter,
  async: "*[async]",
  paths: "member_expression",
  callees: "call_expression function:, new_expression constructor:",
  arguments: "arguments",
  spreads: "spread_element",
};

function endsInExit(list: SyntaxNode | undefined): boolean {
  const last = elementsOf(list).at(-1);
  return last !== undefined && (last.kind === "statement_block" ? endsInExit(last) : picks(EXITS, last));
}

export const fallsThrough = (node: SyntaxNode): boolean => !endsInExit(node.childOfKind("case_body"));

const sourceOf = (token: SyntaxNode): string | undefined =>
  token
    .ancestor(({ kind }) => kind === "import_statement")
    ?.child("source")
    ?.text.slice(1, -1);

const isRequired = (target: SyntaxNode): boolean =>
  picks("lexical_declaration[const] variable_declarator name:", target) &&
  /^require\(/.test(target.parent!.child("value")?.text ?? "");

export const scopes: Scopes = {
  names: {
    value: "identifier|type_identifier|shorthand_property_identifier|shorthand_property_identifier_pattern",
    member: "property_identifier|private_property_identifier",
  },
  word: /[\p{L}_$#][\p{L}\p{N}_$]*/gu,
  ignored: (token) =>
    picks(
      `import_specifier[alias] name:, export_specifier alias:, export_statement[source] export_clause * *, pair_pattern key:,
       nested_type_identifier name:, jsx_closing_element *, jsx_attribute *`,
      token,
    ) ||
    (picks("jsx_opening_element|jsx_self_closing_element name:", token) && /^[a-z]/.test(token.text)),
  members: "property_identifier|private_property_identifier",
  ownMembers: "member_expression[object=this] property:",
  writes: "assignment_expression|augmented_assignment_expression left:, update_expression argument:",
  interpolations: [{ literals: "template_string", code: /\$\{[^{}'"`]*/g }],
  functions: FUNCTIONS,
  classes: `${CLASSES}|class`,
  // The body of a function is one scope with its parameters.
  blocks: (node) => picks(BLOCKS, node) && !(node.field === "body" && picks(FUNCTIONS, node.parent!)),
  binders: [
    { at: `${DECLARED}|${TYPES} name:`, in: "outer", again: "overloads" },
    { at: `${CLASSES} name:`, in: "outer", visible: "once-run" },
    { at: "function_expression|generator_function|class|type_parameter name:", again: "overloads" },
    {
      at: isRequired,
      visible: "once-run",
      isConstant: true,
      from: (token) => token.ancestor(({ kind }) => kind === "variable_declarator")?.child("value")?.text,
    },
    { at: "lexical_declaration[const] variable_declarator name:", visible: "once-run", isConstant: true },
    { at: "lexical_declaration variable_declarator name:", visible: "once-run" },
    {
      at: "variable_declaration variable_declarator name:, for_in_statement[kind=var] left:",
      in: "function",
      visible: "once-run",
      again: "replaces",
    },
    { at: "for_in_statement[kind] left:" },
    { at: "formal_parameters *, arrow_function|catch_clause parameter:" },
    { at: "import_clause|namespace_import|import_specifier identifier", isConstant: true, from: sourceOf },
    {
      at: "public_field_definition name:, field_definition property:",
      in: "class",
      visible: "once-run",
      again: "overloads",
    },
    {
      at: "assignment_expression left:member_expression[object=this] property:",
      in: "class",
      visible: "as-member",
      again: "replaces",
    },
    { at: `class_body ${METHODS} name:`, in: "class", visible: "as-member", again: "overloads" },
    {
      at: `${METHODS}|property_signature|enum_assignment|enum_body name:, pair key:property_identifier, assignment_expression left: property:`,
      in: "file",
      visible: "as-member",
      again: "overloads",
    },
  ],
  patternParts: `required_parameter|optional_parameter pattern:, object_pattern|array_pattern|rest_pattern *, pair_pattern value:,
    assignment_pattern|object_assignment_pattern left:`,
  predefined: GLOBALS,
  calls: listedCalls({ ...callShapes, takesAnyCount: true }),
  flow: {
    exits: EXITS,
    entries: `${DECLARED}|${TYPES}|empty_statement`,
    jumps: [
      { at: "break_statement[!label]", to: `${LOOPS}|switch_statement` },
      { at: "continue_statement[!label]", to: LOOPS },
      { at: "return_statement|yield_expression" },
      { at: "this", passes: "arrow_function", sharedBy: "method_definition[!static]" },
    ],
    awaits: "await_expression",
    async: "*[async]",
    branches: (node) =>
      node.isElement &&
      node.kind !== "if_statement" &&
      picks("if_statement consequence:, else_clause *, case_body", node),
    loopBodies: `${LOOPS} body:`,
    cases: "switch_case|switch_default",
    fallsThrough,
  },
};
