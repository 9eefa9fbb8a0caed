import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import { listedCalls } from "../common/calls";
import { isKind, type NodeTest } from "../common/nodes";
import { either, except, following, inside, preceding } from "../common/selectors";
import { definedBy, plainParameter } from "../common/signatures";

const TYPES = "class_declaration|object_declaration";
const LOOPS = "for_statement|while_statement|do_while_statement";
const JUMPS = "identifier[=break|continue]";

const isImported: NodeTest = (token) =>
  picks("import identifier", token) || (picks("import[!as][!*] qualified_identifier identifier", token) && !token.next);
const selected = following("identifier", ".", "?.", "::");
const isCalled: NodeTest = (token) =>
  picks("call_expression *", token) || (selected(token) && picks("call_expression navigation_expression *", token));
/** A constructor is called by the name of its type. */
const isFunction: NodeTest = (token) =>
  token.kind === "identifier" &&
  /^[a-z]/.test(token.text) &&
  (picks("function_declaration name:", token) || isCalled(token));

export const scopes: Scopes = {
  names: { value: except("identifier", isFunction), function: "identifier" },
  ignored: either(
    except(inside("import|package_header"), isImported),
    preceding("value_argument identifier", "="),
    `${JUMPS}, *[=_], label:, this_expression|super_expression *`,
  ),
  members: selected,
  ownMembers: "navigation_expression[this_expression] identifier",
  writes: "assignment left:",
  interpolations: [{ literals: "string_literal|multiline_string_literal", code: /(?<!\\)\$(?:\w+|\{[^{}'"]*)/g }],
  functions: "function_declaration|secondary_constructor|anonymous_function|getter|setter",
  classes: `${TYPES}|object_literal`,
  // A lambda that is inlined runs in place, and a `return` in it leaves the function around.
  blocks: `block|lambda_literal|catch_block|when_expression|function_type|type_alias|${LOOPS}`,
  binders: [
    {
      at: isImported,
      isOfAnyKind: true,
      again: "overloads",
      from: (token) =>
        token
          .ancestor(isKind("import"))!
          .childOfKind("qualified_identifier")
          ?.text.replace(/\.\w+$/, ""),
    },
    { at: `${TYPES}|function_declaration name:, type_alias type:`, in: "outer", again: "overloads" },
    {
      at: "source_file|class_body property_declaration variable_declaration, enum_entry|type_parameter identifier",
      again: "overloads",
    },
    {
      at: preceding("property_declaration[val] variable_declaration", "="),
      visible: "after",
      again: "overloads",
      isConstant: true,
    },
    {
      at: "property_declaration variable_declaration|multi_variable_declaration",
      visible: "after",
      again: "overloads",
    },
    {
      at: either(
        preceding("parameter|class_parameter|catch_block identifier", ":"),
        "for_statement|lambda_parameters|when_subject variable_declaration|multi_variable_declaration",
      ),
      again: "overloads",
    },
  ],
  patternParts: "variable_declaration identifier, multi_variable_declaration *",
  // The file's own package is open too.
  wildcards: /^(?:import .*\*|package )/m,
  sharesTopLevel: true,
  calls: listedCalls({
    definition: definedBy("function_declaration", "function_value_parameters"),
    parameters: plainParameter("*[parameter_modifiers=vararg]"),
    paths: "navigation_expression",
    // A lambda after the brackets is one more argument, for the last parameter.
    callees: except("call_expression *", "call_expression[annotated_lambda] *, call_expression[annotated_lambda] * *"),
    arguments: "value_arguments",
    keyword: (argument) => (argument.childOfKind("=") ? argument.children[0]!.text : undefined),
    spreads: "*[spread_expression]",
  }),
  flow: {
    exits: `return_expression|throw_expression, ${JUMPS}`,
    jumps: [{ at: JUMPS, to: LOOPS }, { at: "return_expression[!label]" }],
    branches: "if_expression|when_entry block",
    loopBodies: `${LOOPS} block`,
    cases: "when_entry",
    catchAll: "when_entry[else][!guard_condition]",
  },
};
