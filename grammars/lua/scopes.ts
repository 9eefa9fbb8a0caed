import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import { listedCalls } from "../common/calls";
import { either, except, oneOf, preceding } from "../common/selectors";
import { definedBy, plainParameter } from "../common/signatures";

const LOOPS = "for_statement|while_statement|repeat_statement";
const GLOBAL = "function_declaration[!local] name:identifier";

/** Those that code copies into locals, for speed. */
const BUILT_INS =
  oneOf(`assert error ipairs next pairs pcall print rawget rawset require select [gs]etmetatable tonumber
  tostring type unpack xpcall coroutine debug io math os string table utf8 ngx vim`);

export const scopes: Scopes = {
  names: { value: "identifier" },
  ignored: "*[=_|self], attribute|goto_statement|label_statement *",
  members: "dot_index_expression field:, method_index_expression method:",
  writes: "assignment_statement variable_list name:",
  functions: "function_declaration|function_definition",
  // The condition of a `repeat` sees the locals of its body.
  blocks: except(`block|${LOOPS}`, "repeat_statement block"),
  binders: [
    {
      at: either(
        preceding("field name:", "="),
        "function_declaration name: field:, function_declaration name: method:, assignment_statement variable_list * field:",
      ),
      in: "file",
      visible: "as-member",
      again: "overloads",
    },
    { at: GLOBAL, in: "file", again: "overloads" },
    { at: "function_declaration name:identifier", in: "outer", visible: "onward", again: "replaces" },
    {
      at: "variable_declaration assignment_statement variable_list[attribute]",
      visible: "after",
      again: "replaces",
      isConstant: true,
    },
    {
      at: "variable_declaration|for_generic_clause variable_list, variable_declaration assignment_statement variable_list, for_numeric_clause name:",
      visible: "after",
      again: "replaces",
    },
    { at: "parameters name:", again: "replaces" },
  ],
  patternParts: "variable_list name:identifier",
  sharesTopLevel: GLOBAL,
  predefined: BUILT_INS,
  calls: listedCalls({
    definition: definedBy("function_declaration"),
    parameters: plainParameter("vararg_expression"),
    callees: "function_call name:",
    arguments: "arguments",
    // At the end of a list these give any number of values.
    spreads: (node) => picks("vararg_expression|function_call", node) && node.next?.kind === ")",
    takesAnyCount: true,
  }),
  flow: {
    exits: "return_statement|break_statement|goto_statement",
    entries: "label_statement|empty_statement",
    jumps: [{ at: "break_statement", to: LOOPS }, { at: "return_statement" }],
    branches: "if_statement|elseif_statement|else_statement block",
    loopBodies: `${LOOPS} block`,
  },
};
