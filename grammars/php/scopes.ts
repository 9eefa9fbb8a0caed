import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { armsOf, EXITS, runsOn, statementFlow } from "../common/flow";
import { isKind, type NodeTest } from "../common/nodes";
import { either, except, following, inside } from "../common/selectors";
import { definedBy, plainParameter } from "../common/signatures";

const TYPES = "class_declaration|interface_declaration|trait_declaration|enum_declaration";
const NAMED = "function_definition|method_declaration";
const CALLS = "member_call_expression|nullsafe_member_call_expression|scoped_call_expression";
const ACCESSES = "member_access_expression|nullsafe_member_access_expression";
const LOOPS = "for_statement|foreach_statement|while_statement|do_statement";
const PROPERTIES = "property_element|scoped_property_access_expression name:variable_name name";

const isImported = either(
  "namespace_use_clause alias:, namespace_use_clause[!alias] qualified_name name",
  // A global function or constant needs no import.
  "namespace_use_clause[!alias][!type] name",
);

/** Of `A\B\C` only `A` can be an import. */
const isInPath: NodeTest = (token) =>
  picks("qualified_name name, namespace_name name", token) && (token.index > 0 || token.parent!.index > 0);

function namespaceOf(token: SyntaxNode): string {
  const clause = token.ancestor(isKind("namespace_use_clause"))!;
  const group = clause.parent!.parent!.childOfKind("namespace_name")?.text;
  const path = (clause.childOfKind("qualified_name") ?? clause.childOfKind("name"))?.text;
  return (
    [group, path]
      .filter(Boolean)
      .join("\\")
      .replace(/\\?\w+$/, "") || "\\"
  );
}

const variable = { in: "function", visible: "once-run", again: "replaces" } as const;
const keyless = plainParameter("variadic_parameter");

export const scopes: Scopes = {
  names: {
    variable: except("variable_name name", PROPERTIES),
    property: `${PROPERTIES}, ${ACCESSES} name:name`,
    function: `${NAMED}|${CALLS} name:name, function_call_expression function:name, namespace_use_clause[type=function] qualified_name name`,
    type: "name",
  },
  ignored: except(
    either(
      isInPath,
      inside("namespace_use_declaration"),
      "argument name:, variable_name name[=this], goto_statement|named_label_statement *",
    ),
    isImported,
  ),
  members: either(`${ACCESSES}|${CALLS} name:name, ${PROPERTIES}`, following("name", "::")),
  ownMembers: either(
    `${ACCESSES}|${CALLS}[object=$this] name:name, scoped_call_expression[scope=self|static] name:name`,
    following("class_constant_access_expression[relative_scope=self|static] name", "::"),
  ),
  interpolations: [{ literals: "encapsed_string|heredoc|shell_command_expression", code: /(?<=(?<!\\)\$)\w+/g }],
  functions: `${NAMED}|anonymous_function|arrow_function`,
  classes: `${TYPES}|anonymous_class`,
  blocks: "namespace_definition[body]",
  binders: [
    { at: (token) => isImported(token) && token.field === "alias", isOfAnyKind: true, from: namespaceOf },
    { at: isImported, from: namespaceOf },
    {
      at: "method_declaration name:, property_element name:, enum_case name:",
      in: "class",
      visible: "as-member",
      again: "overloads",
    },
    { at: (token) => picks("const_element name", token) && token.index === 0, again: "overloads" },
    { at: `${TYPES}|function_definition name:`, in: "outer", again: "overloads" },
    {
      at: "simple_parameter|variadic_parameter|property_promotion_parameter name:, anonymous_function_use_clause|global_declaration *",
      again: "replaces",
    },
    {
      at: either(
        "assignment_expression|reference_assignment_expression left:, catch_clause|static_variable_declaration name:",
        following("foreach_statement *", "as"),
      ),
      ...variable,
    },
  ],
  patternParts: "variable_name name, list_literal|by_ref|pair *",
  // The file's own namespace is open too.
  wildcards: /^namespace |\bextract\(|^\s*(?:include|require)\b/m,
  sharesTopLevel: true,
  calls: listedCalls({
    definition: definedBy(NAMED),
    parameters: (node) => ({ ...keyless(node), name: keyless(node).name.replace(/^&?\$/, "") }),
    callees: `function_call_expression function:, ${CALLS} name:`,
    arguments: "arguments",
    keyword: (argument) => argument.child("name")?.text,
    spreads: "argument[variadic_unpacking], variadic_placeholder",
    takesAnyCount: true,
  }),
  flow: {
    ...statementFlow(LOOPS, "switch_statement"),
    exits: `${EXITS}, expression_statement[throw_expression]`,
    entries: `${TYPES}|function_definition|named_label_statement|break_statement|text_interpolation|empty_statement`,
    branches: armsOf("if_statement|else_if_clause|else_clause body:"),
    cases: "case_statement|default_statement",
    fallsThrough: runsOn,
  },
};
