// Terraform's references. The word before the dot is the namespace.
import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import { type NodeTest, unquoted } from "../common/nodes";
import { either } from "../common/selectors";

const LOCAL = "config_file block[identifier=locals] block_body attribute identifier";
const label = (block: string): string => `config_file block[identifier=${block}] string_lit`;
const reference =
  (prefix: string): NodeTest =>
  (token) =>
    picks("get_attr identifier", token) && picks(`variable_expr[=${prefix}]`, token.parent!.previous ?? token);

export const scopes: Scopes = {
  names: {
    var: either(label("variable"), reference("var")),
    local: either(LOCAL, reference("local")),
    module: either(label("module"), reference("module")),
  },
  word: /[\p{L}_][\p{L}\p{N}_-]*/gu,
  interpolations: ["var", "local", "module"].map((namespace) => ({
    namespace,
    literals: "quoted_template|heredoc_template",
    code: new RegExp(String.raw`(?<=[$%]\{[^}]*(?<![\w.])${namespace}\.)[\w-]+`, "g"),
  })),
  binders: [
    { at: LOCAL, again: "overloads" },
    { at: label("variable|module"), name: ({ text }) => unquoted(text), again: "overloads" },
  ],
  sharesTopLevel: true,
};
