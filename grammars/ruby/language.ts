import type { Language } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { commas, isKind } from "../common/nodes";
import { grouping } from "../common/reshape";
import { member } from "./members";
import { hiddenSpace } from "./hidden-space";
import { scopes } from "./scopes";

/**
 * The grammar puts the body of a heredoc beside its statement, and a token starts at its first visible character.
 * The body goes into the statement, and starts at the line break, so that its first line keeps its indentation too.
 */
function attachHeredocs(children: readonly SyntaxNode[]): SyntaxNode[] {
  const result: SyntaxNode[] = [];
  for (const child of children) {
    const last = result.at(-1);
    if (child.kind !== "heredoc_body" || !last) {
      const inner = attachHeredocs(child.children);
      result.push(inner.every((node, at) => node === child.children[at]) ? child : SyntaxNode.branch(child, inner));
      continue;
    }
    const start = last.end + Math.max(child.source.text.slice(last.end, child.start).search(/\r?\n/), 0);
    const body = SyntaxNode.token(child, child.source, start, child.end);
    const ownerAt = result.findLastIndex((node) => !node.isComment);
    const owner = result[ownerAt];
    if (!owner?.children.length) result.push(body);
    else result.push(SyntaxNode.branch(owner, [...owner.children, ...result.splice(ownerAt).slice(1), body]));
  }
  return result;
}

export const language: Language = {
  id: "ruby",
  name: "Ruby",
  extensions: [".rb", ".rake", ".gemspec", ".ru", ".podspec"],
  fileNames: ["Gemfile", "Rakefile", "Guardfile", "Podfile", "Vagrantfile", "Brewfile"],
  interpreters: ["ruby", "jruby"],
  reader: {
    package: "tree-sitter-ruby",
    wasm: "tree-sitter-ruby.wasm",
    comments: ["comment"],
    strings: [
      "string",
      "heredoc_body",
      "regex",
      "subshell",
      "delimited_symbol",
      "bare_string",
      "bare_symbol",
      "uninterpreted",
    ],
    reshape: {
      program: (children) =>
        /<<[-~]?["'`\w]/.test(children[0]?.source.text ?? "") ? attachHeredocs(children) : children,
      case: grouping("branches", isKind("when", "else")),
      case_match: grouping("branches", isKind("in_clause", "else")),
    },
  },
  offside: false,
  lists: {
    program: {},
    body_statement: {},
    block_body: {},
    begin: {},
    then: {},
    else: {},
    ensure: {},
    do: {},
    branches: {},
    string_array: {},
    symbol_array: {},
    array: commas,
    hash: commas,
    argument_list: commas,
    method_parameters: commas,
  },
  member,
  isIndivisible: isKind("binary", "unary", "conditional", "operator_assignment"),
  scopes,
  hiddenSpace,
};
