import type { Calls, Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import { childrenIn, isKind } from "../common/nodes";
import { either, following, oneOf, preceding } from "../common/selectors";

const calls: Calls = {
  takesAnyCount: true,
  signature: (name) =>
    picks("function_declaration_left *", name)
      ? {
          parameters: childrenIn(name.parent!, "pattern")
            .filter(({ named }) => named)
            .map(({ text }) => ({ name: text })),
        }
      : undefined,
  call(name) {
    if (name.previous || name.next || !picks("function_call_expr target: * *", name)) return undefined;
    const node = name.parent!.parent!.parent!;
    return { node, positional: childrenIn(node, "arg").filter(({ named }) => named).length, keywords: [] };
  },
};

export const scopes: Scopes = {
  names: {
    module: either(preceding("upper_case_identifier", "dot"), "moduleName: upper_case_identifier, as_clause name:"),
    type: "type_ref * upper_case_identifier, type_declaration|type_alias_declaration name:, exposed_type upper_case_identifier",
    value: "lower_case_identifier|upper_case_identifier",
  },
  ignored: either(
    following("*", "dot"),
    `field|field_type name:, field_access_expr|field_accessor_function_expr lower_case_identifier,
     type_variable|lower_type_name *, module_declaration name: *, import_clause[asClause] moduleName: *`,
  ),
  functions: "value_declaration[functionDeclarationLeft], anonymous_function_expr",
  blocks: "let_in_expr|case_of_branch",
  binders: [
    // `import A.B` and `import A.C` do not clash, and several modules may share one alias.
    { at: "moduleName: *, as_clause name:", again: "overloads", from: () => "" },
    {
      at: "import_clause exposing_list * *",
      isOfAnyKind: true,
      again: "overloads",
      from: (token) => token.ancestor(isKind("import_clause"))!.child("moduleName")?.text,
    },
    { at: "function_declaration_left lower_case_identifier", in: "outer", again: "overloads" },
    { at: "type_alias_declaration name:", isOfAnyKind: true, again: "overloads" },
    { at: "type_declaration|port_annotation name:", again: "overloads" },
    { at: "union_variant name:" },
    { at: "lower_pattern *" },
  ],
  wildcards: /^import .*\(\.\.\)/m,
  predefined: oneOf("Basics List Maybe Result String Char Tuple Debug Platform Cmd Sub Program Just Nothing Ok Err"),
  calls,
  flow: {
    branches: either("case_of_branch expr:", following("if_else_expr exprList:", "then", "else")),
    cases: "case_of_branch",
    catchAll: "case_of_branch[pattern=_]",
  },
};
