import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import { listedCalls } from "../common/calls";
import { runsOn, statementFlow } from "../common/flow";
import type { NodeTest } from "../common/nodes";
import { either, except, following, spelt } from "../common/selectors";
import { definedBy, plainParameter } from "../common/signatures";

const TYPES = "class_declaration|interface_declaration|enum_declaration|record_declaration|annotation_type_declaration";
const LOOPS = "for_statement|enhanced_for_statement|while_statement|do_statement";
const IMPORTED = "import_declaration[!asterisk] scoped_identifier name:";

const referred = following("method_reference identifier", "::");
const isFinal: NodeTest = (token) => token.parent!.parent!.childOfKind("modifiers")?.childOfKind("final") !== undefined;
const FIELDS = "field_declaration|constant_declaration variable_declarator name:";
const LOCALS = "local_variable_declaration variable_declarator name:";
/** One without a value is assigned later. */
const final =
  (variables: string): NodeTest =>
  (token) =>
    picks(variables, token) && isFinal(token) && token.parent!.child("value") !== undefined;

const field = { visible: "once-run", again: "overloads" } as const;
const local = { visible: "onward", again: "overloads" } as const;

export const scopes: Scopes = {
  names: {
    method: either("method_declaration|method_invocation name:", referred),
    value: "identifier|type_identifier",
  },
  word: /[\p{L}_$][\p{L}\p{N}_$]*/gu,
  ignored: either(
    except("scoped_identifier *", IMPORTED),
    `import_declaration|package_declaration|break_statement|continue_statement|labeled_statement identifier,
     element_value_pair key:, constructor_declaration|annotation_type_element_declaration name:`,
  ),
  // A label may name a constant of an enumeration without its type.
  members: either(
    "field_access field:, method_invocation[object] name:, switch_label identifier",
    following("scoped_type_identifier *", "."),
    referred,
  ),
  ownMembers: "field_access[object=this] field:, method_invocation[object=this] name:",
  writes: "assignment_expression left:, update_expression identifier, assignment_expression left:field_access field:",
  functions: "method_declaration|constructor_declaration|compact_constructor_declaration|lambda_expression",
  classes: `${TYPES}, object_creation_expression|enum_constant class_body`,
  blocks: `block|constructor_body|switch_block|switch_rule|catch_clause|try_with_resources_statement|${LOOPS}`,
  binders: [
    { at: IMPORTED, isOfAnyKind: true, again: "overloads", from: (token) => token.parent!.child("scope")?.text },
    { at: `${TYPES}|method_declaration name:`, in: "outer", again: "overloads" },
    { at: final(FIELDS), ...field, isConstant: true },
    { at: FIELDS, ...field },
    { at: "enum_constant name:, type_parameter type_identifier", again: "overloads" },
    { at: final(LOCALS), ...local, isConstant: true },
    {
      at: `variable_declarator|formal_parameter|catch_formal_parameter|resource|enhanced_for_statement|instanceof_expression name:,
        lambda_expression parameters:, inferred_parameters|type_pattern|record_pattern_component identifier`,
      ...local,
    },
  ],
  // The file's own package is open too.
  wildcards: /^(?:import .*\*\s*;|package )/m,
  sharesTopLevel: true,
  calls: listedCalls({
    definition: definedBy("method_declaration"),
    parameters: plainParameter("spread_parameter"),
    callees: "method_invocation name:",
    arguments: "argument_list",
  }),
  flow: {
    ...statementFlow(LOOPS, "switch_expression"),
    cases: "switch_block_statement_group|catch_clause",
    catchAll: spelt("catch_clause", /^catch\s*\(\s*(?:final )?Throwable\b/),
    fallsThrough: (node) => node.kind !== "catch_clause" && runsOn(node),
  },
};
