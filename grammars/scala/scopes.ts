import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { armsOf } from "../common/flow";
import { isKind, type NodeTest } from "../common/nodes";
import { either, except, following, inside, oneOf, preceding, spelt } from "../common/selectors";
import { definedBy, plainParameter } from "../common/signatures";

const TYPES = "class_definition|trait_definition|object_definition|enum_definition";
const METHODS = "function_definition|function_declaration";
const NAMED_ARGUMENT = "arguments assignment_expression left:identifier";

/** In a pattern a capital marks a constant. */
const pattern = (selector: string): NodeTest => except(selector, spelt("identifier", /^[A-Z`]/));

const isImported = either(
  "import_declaration namespace_selectors identifier, import_declaration * alias:, import_declaration * * alias:",
  except("import_declaration identifier", preceding("*", ".")),
);

function packageOf(token: SyntaxNode): string {
  const declaration = token.ancestor(isKind("import_declaration"))!;
  const before = declaration.text.slice(0, token.start - declaration.start);
  return /([\w.]+)\.(?:\{[^}]*|\w+ as )?$/.exec(before)?.[1] ?? "";
}

export const scopes: Scopes = {
  names: { value: "identifier|type_identifier" },
  ignored: either(
    except(inside("import_declaration|export_declaration|package_identifier"), isImported),
    `${NAMED_ARGUMENT}, end_marker *, *[=this|super]`,
  ),
  members: either("field_expression field:, infix_expression operator:", following("*", ".")),
  ownMembers: "field_expression[value=this] field:",
  writes: "assignment_expression left:",
  interpolations: [{ literals: "interpolated_string", code: /(?<!\$)\$(?:\w+|\{[^{}'"]*)/g }],
  functions: `${METHODS}|lambda_expression`,
  classes: `${TYPES}|given_definition, instance_expression template_body`,
  blocks: "block|indented_block|case_clause|for_expression|type_definition|full_enum_case",
  binders: [
    { at: isImported, again: "overloads", from: packageOf },
    {
      at: `${TYPES}|${METHODS}|given_definition|type_definition|full_enum_case name:`,
      in: "outer",
      again: "overloads",
    },
    { at: "val_definition[modifiers] pattern:", again: "overloads" },
    { at: "val_definition pattern:", visible: "once-run", again: "overloads", isConstant: true },
    { at: "var_definition pattern:", visible: "once-run", again: "overloads" },
    {
      at: `parameter|class_parameter|binding|simple_enum_case|val_declaration|var_declaration|type_parameters|covariant_type_parameter|contravariant_type_parameter name:,
        lambda_expression parameters:identifier`,
      again: "overloads",
    },
    { at: pattern("case_clause pattern:"), again: "overloads" },
    { at: preceding(pattern("enumerator *"), "<-", "="), visible: "after", again: "overloads" },
  ],
  patternParts: pattern(`tuple_pattern|alternative_pattern|identifiers *, capture_pattern name:, infix_pattern left:,
    infix_pattern right:, case_class_pattern|typed_pattern|capture_pattern|repeat_pattern pattern:`),
  // The file's own package is open too.
  wildcards: /^\s*(?:import .*[.,{ ][_*]\s*}?$|package )/m,
  sharesTopLevel: true,
  predefined: oneOf("Seq Map Set List Vector Iterable IndexedSeq Iterator Either Left Right StringBuilder"),
  calls: listedCalls({
    definition: definedBy(METHODS, "parameters[!using][!implicit]"),
    parameters: plainParameter("*[repeated_parameter_type]"),
    paths: "field_expression",
    callees: "call_expression function:",
    arguments: "arguments[!using]",
    keyword: (argument) => argument.children.find((child) => picks(NAMED_ARGUMENT, child))?.text,
    spreads: spelt("*", /\*$/),
  }),
  flow: {
    exits: "return_expression|throw_expression",
    entries: `${METHODS}|${TYPES}`,
    branches: armsOf("if_expression consequence:, if_expression alternative:"),
    loopBodies: "while_expression|for_expression body:",
    cases: "case_clause",
    catchAll: "case_clause[pattern=_][!guard]",
  },
};
