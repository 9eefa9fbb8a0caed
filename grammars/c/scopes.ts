// Serves C and C++, whose grammars share their kinds.
import type { Parameter, Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { runsOn, statementFlow } from "../common/flow";
import type { NodeTest } from "../common/nodes";
import { either, except, spelt } from "../common/selectors";
import { coreOf } from "./members";

const TAGGED = "struct_specifier|union_specifier|enum_specifier|class_specifier";
const LOOPS = "for_statement|for_range_loop|while_statement|do_statement";
const PARAMETERS = "parameter_declaration|optional_parameter_declaration|variadic_parameter_declaration";

const ownerOf = (node: SyntaxNode): SyntaxNode => node.ancestor(({ kind }) => !kind.endsWith("_declarator"))!;

/** The parameters of a mere declaration are seen by nothing else. */
const isPrototypeList: NodeTest = (node) =>
  node.kind === "parameter_list" && !picks("function_definition|lambda_expression|catch_clause", ownerOf(node));

/** A `const` before a pointer or an array is about what that holds. */
const isConstant: NodeTest = (node) =>
  picks("declaration[type_qualifier=const|constexpr] init_declarator", node) &&
  node.child("declarator")!.kind === "identifier";

function parameter(node: SyntaxNode): Parameter | [] {
  if (node.text === "void") return [];
  const rest = node.kind.startsWith("variadic") ? "positional" : undefined;
  return { name: coreOf(node)?.text ?? "_", isOptional: node.child("default_value") !== undefined, rest };
}

// Conditionals and prototypes let any name be declared twice.
const onward = { visible: "onward", again: "overloads" } as const;

export const scopes: Scopes = {
  names: { value: except("identifier|type_identifier|field_identifier", `${TAGGED} name:`), tag: "type_identifier" },
  ignored: "attribute|attribute_specifier *, using_declaration identifier",
  members: `field_expression field:, field_designator|field_initializer *, qualified_identifier name:,
    qualified_identifier|field_expression template_function|template_type|template_method name:`,
  ownMembers: "field_expression[argument=this] field:, field_initializer field_identifier",
  writes: "assignment_expression left:, update_expression argument:",
  interpolations: [{ literals: "preproc_def|preproc_function_def preproc_arg", code: /(?<!["\w>#])[\w.]+/g }],
  functions: "function_definition|lambda_expression|preproc_function_def",
  classes: "field_declaration_list",
  blocks: either(
    `compound_statement|if_statement|switch_statement|catch_clause|template_parameter_list|${LOOPS}`,
    isPrototypeList,
  ),
  binders: [
    { at: "preproc_def|preproc_function_def name:", in: "file", ...onward },
    { at: `${TAGGED}[body] name:`, isOfAnyKind: true, again: "overloads" },
    { at: "enumerator name:", isMember: true, again: "overloads" },
    { at: "field_declaration declarator:", again: "overloads" },
    { at: "field_declaration_list function_definition declarator:", in: "outer", again: "overloads" },
    { at: "function_definition declarator:", in: "outer", ...onward },
    { at: isConstant, ...onward, isConstant: true },
    {
      at: `declaration|type_definition|for_range_loop|${PARAMETERS} declarator:, alias_declaration name:,
        lambda_capture_initializer left:, preproc_params *`,
      ...onward,
    },
  ],
  patternParts: either(
    (node) => node.field === "declarator" && node.parent!.kind.endsWith("_declarator"),
    "parenthesized_declarator|reference_declarator|structured_binding_declarator|variadic_declarator *",
  ),
  sharesTopLevel: true,
  calls: listedCalls({
    definition(name) {
      const node = name.parent!;
      // Within a function, `T name(a)` makes an object.
      const isFunction = node.kind === "function_declarator" && ownerOf(node).parent?.kind !== "compound_statement";
      const parameters = node.child("parameters");
      // The `...` of C++ is no element of its list.
      return isFunction && !parameters?.childOfKind("...") ? { node, parameters } : undefined;
    },
    parameters: parameter,
    paths: "field_expression|qualified_identifier",
    callees: "call_expression function:",
    arguments: "argument_list",
    // A macro may stand for several arguments.
    spreads: either("parameter_pack_expansion", spelt("*", /^[A-Z_]*ARGS\b/)),
  }),
  flow: {
    ...statementFlow(LOOPS, "switch_statement"),
    entries: either("labeled_statement|break_statement|declaration", ({ kind }) => kind.startsWith("preproc_")),
    cases: "case_statement|catch_clause",
    catchAll: "catch_clause[parameters=(...)]",
    fallsThrough: (node) => node.kind === "case_statement" && runsOn(node),
  },
};
