import type { Scopes } from "../../src/language/scopes";
import { picks } from "../../src/meaning/selector";
import type { NodeTest } from "../common/nodes";
import { either, except, inside, oneOf, spelt } from "../common/selectors";

const LOOPS = "for_statement|c_style_for_statement|while_statement";
const READ = spelt("command[name=read|mapfile|readarray|getopts] argument:word", /^\w+$/);
const isAssigned = either(
  "variable_assignment name:, for_statement variable:, declaration_command variable_name",
  READ,
);

const isLocal: NodeTest = (node) =>
  picks("declaration_command variable_name, declaration_command variable_assignment name:", node) &&
  /^(?:local|declare|typeset)\s(?!-\w*g)/.test(node.ancestor(({ kind }) => kind === "declaration_command")!.text);

/** One that ends in `&` runs in a shell of its own. */
const alone = (names: string): NodeTest => except(`command[name=${names}]`, ({ next }) => next?.kind === "&");

export const scopes: Scopes = {
  names: { variable: either("variable_name", READ), function: "function_definition name:, command_name word" },
  // An assignment before a command holds for that command alone.
  ignored: "command variable_assignment name:, unset_command *",
  interpolations: [
    {
      literals: except(
        "string|concatenation|expansion|heredoc_redirect|translated_string",
        spelt("*", /^<<-?\s*['"\\]/),
      ),
      // One with a default, as in `${name:-a}`, need not be set.
      code: /(?<=(?<!\\)\$(?:\{[#!]?)?)\w+\b(?<!\{\w+(?=:?[-=+]))/g,
    },
  ],
  functions: "function_definition",
  binders: [
    { at: "function_definition name:", in: "file", visible: "once-run", again: "overloads" },
    { at: isLocal, visible: "onward", again: "replaces" },
    // Nothing shows when a function runs, and so which value its assignment replaces.
    { at: (node) => isAssigned(node) && inside("function_definition")(node), in: "file", again: "overloads" },
    { at: isAssigned, visible: "once-run", again: "replaces" },
  ],
  patternParts: "subscript name:",
  wildcards: /(?:^|[;&|]|then)\s*(?:source|\.|eval)\s/m,
  predefined: oneOf(
    "PATH HOME USER SHELL PWD IFS LANG LC_\\w+ TMPDIR TERM EDITOR CC CXX \\w*FLAGS PS\\d OPT(?:ARG|IND)",
  ),
  flow: {
    exits: alone("exit|return|break|continue"),
    jumps: [{ at: spelt("command", /^(?:break|continue)$/), to: LOOPS }, { at: "command[name=return]" }],
    branches: "body",
    loopBodies: "do_group",
    cases: "case_item",
    catchAll: "case_item[value=*][!fallthrough]",
    fallsThrough: "case_item[fallthrough]",
  },
};
