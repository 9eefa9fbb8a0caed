import type { Scopes } from "../../src/language/scopes";
import { listedCalls } from "../common/calls";
import { statementFlow } from "../common/flow";
import { either, except, following, inside } from "../common/selectors";
import { definedBy, plainParameter } from "../common/signatures";

const TYPES = "class_declaration|struct_declaration|interface_declaration|record_declaration|enum_declaration";
const METHODS = "method_declaration|local_function_statement";
const LOOPS = "for_statement|foreach_statement|while_statement|do_statement";
const ALIAS = "using_directive name:";
const ASYNC = "*[modifier=async]";

const local = { visible: "onward", again: "overloads" } as const;

export const scopes: Scopes = {
  names: { value: "identifier|implicit_parameter" },
  ignored: either(
    except(inside("using_directive"), ALIAS),
    `*[=_], argument|attribute|attribute_argument|tuple_element|constructor_declaration|namespace_declaration name:,
     goto_statement|labeled_statement|preproc_if|preproc_elif identifier, file_scoped_namespace_declaration name:`,
  ),
  members: `member_access_expression|member_binding_expression|qualified_name name:, subpattern identifier,
    member_access_expression|member_binding_expression name:generic_name identifier, with_initializer identifier,
    initializer_expression assignment_expression left:, anonymous_object_creation_expression identifier`,
  ownMembers: "member_access_expression[expression=this] name:",
  writes: "assignment_expression left:",
  interpolations: [{ literals: "interpolated_string_expression", code: /(?<!\{)\{[^{}'":]*/g }],
  functions: `${METHODS}|constructor_declaration|operator_declaration|conversion_operator_declaration|indexer_declaration|accessor_declaration|delegate_declaration|lambda_expression|anonymous_method_expression`,
  classes: TYPES,
  blocks: `block|switch_body|switch_expression_arm|catch_clause|using_statement|query_expression|${LOOPS}`,
  binders: [
    { at: ALIAS, from: (token) => token.next?.next?.text },
    { at: `${TYPES}|${METHODS}|delegate_declaration name:`, in: "outer", again: "overloads" },
    { at: "field_declaration[modifier=const] * variable_declarator name:", isConstant: true, again: "overloads" },
    {
      at: `field_declaration|event_field_declaration * variable_declarator name:,
        property_declaration|event_declaration|enum_member_declaration|type_parameter name:`,
      again: "overloads",
    },
    { at: "local_declaration_statement[modifier=const] * variable_declarator name:", ...local, isConstant: true },
    {
      at: either(
        `variable_declarator|parameter|tuple_pattern|declaration_expression|declaration_pattern|recursive_pattern|var_pattern|catch_declaration|from_clause name:,
         foreach_statement left:, implicit_parameter, parenthesized_variable_designation *`,
        following("identifier", "let", "join", "into"),
      ),
      ...local,
    },
  ],
  wildcards: /^\s*(?:global )?using [^=(]*;/m,
  sharesTopLevel: true,
  calls: listedCalls({
    definition: definedBy(METHODS),
    // An extension method is called without its first parameter.
    parameters: (node) => (/^this\s/.test(node.text) ? [] : plainParameter("*[params]")(node)),
    async: ASYNC,
    paths: "member_access_expression",
    callees: "invocation_expression function:",
    arguments: "argument_list",
    keyword: (argument) => argument.child("name")?.text,
  }),
  flow: {
    ...statementFlow(LOOPS, "switch_statement"),
    entries: either("labeled_statement|local_function_statement|break_statement", ({ kind }) =>
      kind.startsWith("preproc_"),
    ),
    awaits: "await_expression",
    async: ASYNC,
    cases: "switch_section|switch_expression_arm|catch_clause",
    catchAll: "switch_expression_arm[discard][!when_clause], catch_clause[!catch_declaration][!catch_filter_clause]",
    fallsThrough: "switch_section[!case_body]",
  },
};
