import type { Parameter, Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { statementFlow } from "../common/flow";
import { childrenIn, elementsOf, isKind, type NodeTest } from "../common/nodes";
import { either, except, oneOf, preceding } from "../common/selectors";
import { definedBy } from "../common/signatures";

const FUNCTIONS = "function_declaration|method_declaration|func_literal|function_type|method_elem";
const SWITCHES = "expression_switch_statement|type_switch_statement|select_statement";
const CASES = "expression_case|type_case|default_case|communication_case";

const defined = preceding("left:", ":=");
const isLocal: NodeTest = (token) => token.ancestor(isKind("block")) !== undefined;

/** The key of a map is a value. That of a literal whose type has a name is taken for a field. */
const isFieldKey: NodeTest = (token) =>
  picks("keyed_element key: identifier", token) && !picks("composite_literal[map_type] literal_value * * *", token);

const isOfReceiver: NodeTest = (token) =>
  picks("selector_expression field:", token) &&
  token.parent!.child("operand")!.text ===
    elementsOf(token.ancestor(isKind("method_declaration"))?.child("receiver"))[0]?.child("name")?.text;

function parameters(node: SyntaxNode): Parameter[] {
  const names = childrenIn(node, "name").filter(({ named }) => named);
  const rest = node.kind === "variadic_parameter_declaration" ? "positional" : undefined;
  return names.length > 0 ? names.map(({ text }) => ({ name: text, rest })) : [{ name: "_", rest }];
}

export const fallsThrough: NodeTest = (node) =>
  node.childOfKind("case_body")?.childOfKind("fallthrough_statement") !== undefined;

const imported = {
  mustBeUsed: true,
  from: (token: SyntaxNode) => token.ancestor(isKind("import_spec"))!.child("path")?.text,
};
const variable = { visible: "after", mustBeUsed: true } as const;

export const scopes: Scopes = {
  names: { value: "identifier|type_identifier|field_identifier|package_identifier|package_name" },
  ignored: "*[=_], package_clause *, qualified_type name:",
  members: either("field_identifier", isFieldKey),
  ownMembers: isOfReceiver,
  writes: "assignment_statement left: *, inc_statement|dec_statement *",
  functions: FUNCTIONS,
  // The body of a function is one scope with its parameters.
  blocks: except(`block|if_statement|for_statement|type_spec|${SWITCHES}|${CASES}`, `${FUNCTIONS} block`),
  binders: [
    { at: "package_name, import_spec name:", ...imported },
    // By custom the package in `go-yaml` or `yaml.v2` is `yaml`.
    {
      at: "import_spec[!name] path:interpreted_string_literal",
      name: ({ text }) => /(\w+)(?:[./]v\d+)?"$/.exec(text.replace(/[.-]go"$/, '"'))?.[1],
      ...imported,
      again: "overloads",
    },
    {
      at: "method_declaration|method_elem|field_declaration name:",
      in: "file",
      visible: "as-member",
      again: "overloads",
    },
    { at: "function_declaration|type_spec name:", in: "outer", again: "overloads" },
    { at: "const_spec name:", isConstant: true, again: "overloads" },
    { at: (token) => picks("var_spec name:", token) && isLocal(token), ...variable },
    { at: "var_spec|type_alias|type_parameter_declaration name:", again: "overloads" },
    { at: "parameter_declaration|variadic_parameter_declaration name:" },
    // Of several names, only one has to be new.
    { at: (list) => defined(list) && elementsOf(list).length > 1, ...variable, again: "replaces" },
    { at: defined, ...variable },
    { at: "type_switch_statement alias:" },
  ],
  patternParts: "expression_list identifier",
  wildcards: /^\s*(?:import\s+)?\.\s+"/m,
  sharesTopLevel: true,
  predefined: oneOf("any min max clear"),
  calls: listedCalls({
    definition: definedBy(FUNCTIONS),
    parameters,
    paths: "selector_expression",
    callees: "call_expression function:",
    arguments: "argument_list",
    // A call that is the only argument may give several values.
    spreads: either(
      "variadic_argument",
      (node) => node.kind === "call_expression" && elementsOf(node.parent).length === 1,
    ),
  }),
  flow: {
    ...statementFlow("for_statement", SWITCHES),
    entries: "labeled_statement",
    cases: CASES,
    fallsThrough,
  },
};
