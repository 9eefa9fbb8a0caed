import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import { listedCalls } from "../common/calls";
import { isKind, type NodeTest, spelling } from "../common/nodes";
import { either, except, following, inside, oneOf, preceding, spelt } from "../common/selectors";
import { definedBy } from "../common/signatures";

const FUNCTIONS = "function_item|function_signature_item";
const TYPES = "struct_item|enum_item|union_item|type_item";
const LOOPS = "for_expression|while_expression|loop_expression";
const JUMPS = "return_expression|break_expression|continue_expression";

/** The prelude, and the types that have a module of their name. Code imports them too, for older editions or to replace them. */
const PRELUDE =
  oneOf(`Result Option Box Vec String ToString ToOwned Default Iterator IntoIterator FromIterator From Into
  TryFrom TryInto AsRef Ord PartialOrd Future size_of size_of_val align_of drop str char [iuf]\\d+ [iu]size`);
/** Macros and derives that share their name with something to import. */
const BUILT_IN = oneOf("env vec panic write format file line concat matches assert_eq assert_ne Debug Hash Clone");

const capitalised = spelt("identifier", /^[A-Z]/);
/** In a pattern a capital marks a constant or a variant. */
const pattern = (selector: string): NodeTest => except(selector, either(capitalised, "type:, condition:"));

const endsImportPath = either(
  "use_list identifier, use_list|use_declaration scoped_identifier name:, use_as_clause|extern_crate_declaration alias:",
  (token) =>
    picks("scoped_use_list path:identifier, scoped_use_list path: name:", token) &&
    picks("*[self]", token.ancestor(isKind("scoped_use_list"))!.child("list")!),
);

function moduleOf(token: SyntaxNode): string {
  const own = token.field === "alias" ? token.parent!.child("path") : token.parent!;
  const parts = own?.kind === "scoped_identifier" ? [own.child("path")] : [];
  for (let above = token.parent; above; above = above.parent)
    if (above.kind === "scoped_use_list" && above.child("list")!.contains(token)) parts.unshift(above.child("path"));
  return parts.map((part) => spelling(part)).join("::");
}

/** What an inner module takes from the one around it is found there without the import. */
const isImported: NodeTest = (token) =>
  endsImportPath(token) && !(token.field !== "alias" && inside("mod_item")(token) && moduleOf(token) === "super");

/** A macro's arguments are bare tokens. A name that looks like a key, or that they seem to bind, is left alone. */
function isMacroSyntax(token: SyntaxNode): boolean {
  if (token.parent!.kind !== "token_tree") return false;
  const call = token.ancestor(({ kind }) => kind !== "token_tree")!;
  if (call.kind !== "macro_invocation" || [":", "=", "=>", "!"].includes(token.next?.kind ?? "")) return true;
  const binding = `(?:\\|[\\w\\s,&()]*|\\b(?:let|for|fn|ref|mut)\\s[\\w\\s,(]*)\\b${token.text}\\b|\\b${token.text}\\b[\\w\\s,)}]*(?:=>|\\bif\\b)`;
  return token.previous!.kind === "'" || (!capitalised(token) && new RegExp(binding).test(call.text));
}

const isAsync: NodeTest = (node) => picks("*[async]", node.childOfKind("function_modifiers") ?? node);

export const scopes: Scopes = {
  names: {
    value: either(
      except("identifier", either(capitalised, preceding("*", "::", "!"), "mod_item name:")),
      "shorthand_field_identifier, call_expression|generic_function function:field_expression field:",
    ),
    field: "field_identifier",
    macro: "macro_invocation macro:",
    type: "identifier|type_identifier",
  },
  ignored: either(
    "label|lifetime|attribute|macro_definition|trait_path *, extern_crate_declaration name:, type_binding name:",
    except(inside("use_declaration"), isImported),
    spelt("macro:, derive_list *", BUILT_IN),
    isMacroSyntax,
  ),
  members: either("field_identifier", following("*", "::", ".")),
  ownMembers: "field_expression[value=self] field:, scoped_identifier[path=Self] name:",
  writes: "assignment_expression|compound_assignment_expr left:",
  interpolations: [
    {
      literals: (token) =>
        picks("macro_invocation token_tree string_literal|raw_string_literal", token) &&
        /print|format|write|panic|assert|bail|anyhow|todo|unreachable|^(?:trace|debug|info|warn|error)$/.test(
          token.parent!.parent!.child("macro")!.text,
        ) &&
        // A named argument is no variable.
        !token.parent!.childOfKind("="),
      code: /(?<=(?<![{u])\{)[a-z_]\w*(?=[:}])/g,
    },
  ],
  functions: `${FUNCTIONS}|closure_expression|async_block`,
  // What is gone from a module may still come through its `use super::*`, as what is gone from a class may be inherited.
  classes: "impl_item|trait_item, mod_item declaration_list",
  blocks: except(`block|match_arm|if_expression|function_type|${LOOPS}|${TYPES}`, "function_item block"),
  binders: [
    { at: isImported, isOfAnyKind: true, again: "overloads", from: moduleOf },
    {
      at: `impl_item|trait_item declaration_list ${FUNCTIONS}|const_item|type_item|associated_type name:`,
      in: "class",
      visible: "as-member",
      again: "overloads",
    },
    { at: "enum_variant|field_declaration name:", in: "file", visible: "as-member", again: "overloads" },
    { at: `${FUNCTIONS}|${TYPES}|trait_item name:`, in: "outer", again: "overloads" },
    { at: "const_item|static_item|mod_item|type_parameter|const_parameter name:", again: "overloads" },
    {
      at: "let_declaration[value][!mutable_specifier] pattern:identifier",
      visible: "after",
      again: "replaces",
      isConstant: true,
    },
    { at: pattern("let_declaration|let_condition pattern:"), visible: "after", again: "replaces" },
    { at: pattern("parameter|for_expression pattern:, closure_parameters|match_pattern *"), again: "overloads" },
  ],
  patternParts: pattern(`field_pattern pattern:, field_pattern shorthand_field_identifier,
    tuple_pattern|tuple_struct_pattern|struct_pattern|slice_pattern|or_pattern|ref_pattern|mut_pattern|reference_pattern|captured_pattern *`),
  wildcards: /(?<!^\s+use super)::\*|[{,]\s*\*\s*[,}]|\binclude!|^\w+! ?[{(]/m,
  predefined: PRELUDE,
  calls: listedCalls({
    definition: definedBy(FUNCTIONS),
    parameters: (node) => {
      const name = node.child("pattern")?.text.replace(/^_(?=\w)/, "");
      return name === undefined || name === "self" ? [] : { name };
    },
    async: isAsync,
    paths: "field_expression|scoped_identifier",
    callees: "call_expression function:",
    arguments: "arguments",
    spreads: "*[attributes], attribute_item",
  }),
  flow: {
    exits: (node) => picks(JUMPS, picks("expression_statement", node) ? node.children[0]! : node),
    entries: ({ kind }) => /_item$|^use_declaration$|^empty_statement$|^macro_definition$/.test(kind),
    jumps: [{ at: "break_expression|continue_expression[!label]", to: LOOPS }, { at: "return_expression" }],
    awaits: "await_expression",
    async: isAsync,
    branches: "if_expression|else_clause|match_arm block",
    loopBodies: `${LOOPS} body:`,
    cases: "match_arm",
    catchAll: "match_arm[pattern=_][!attributes]",
  },
};
