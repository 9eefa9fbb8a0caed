// Terraform's references: `var.name`, `local.name`, `module.name` and `resource_type.name`, which share one namespace here.
import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import { type NodeTest, unquoted } from "../common/nodes";
import { either, preceding } from "../common/selectors";

const LOCAL = "config_file block[identifier=locals] block_body attribute identifier";
const PREFIX = String.raw`\b(?:var|local|module|[a-z\d]+_\w+)\.`;
const AFTER_PREFIX = new RegExp(`^(?:data\\.)?${PREFIX}$`);

const isReference: NodeTest = (token) =>
  picks("get_attr identifier", token) &&
  AFTER_PREFIX.test(token.source.text.slice(token.parent!.parent!.start, token.start));

export const scopes: Scopes = {
  names: { value: either(LOCAL, isReference) },
  word: /[\p{L}_][\p{L}\p{N}_-]*/gu,
  interpolations: [
    { literals: "quoted_template|heredoc_template", code: new RegExp(`(?<=\\$\\{[^}]*${PREFIX})[\\w-]+`, "g") },
  ],
  binders: [
    { at: LOCAL, again: "overloads" },
    {
      at: preceding("config_file block[identifier=variable|module|resource|data] string_lit", "block_body"),
      name: ({ text }) => unquoted(text),
      again: "overloads",
    },
  ],
  sharesTopLevel: true,
};
