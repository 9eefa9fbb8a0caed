import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { childrenIn, isKind } from "../common/nodes";
import { grouping, groupingAfter } from "../common/reshape";
import { syntaxErrorFromMerge } from "../common/syntax-error";
import { returnAfter } from "../common/space";
import { gapMeaning } from "./hidden-space";
import { scopes } from "./scopes";

const thenBody = groupingAfter("body", isKind("then"), isKind("elif_clause", "else_clause", "fi"));

function member(node: SyntaxNode): Member | undefined {
  switch (node.kind) {
    case "function_definition":
      return { name: `${node.child("name")?.text}()`, noun: "function", unique: "merge", section: 0 };
    case "variable_assignment":
      return { name: node.child("name")?.text, noun: "variable", isVariable: true };
    case "case_item": {
      const name = childrenIn(node, "value")
        .map(({ text }) => text)
        .join("|");
      return { name, noun: "pattern", unique: node.child("fallthrough") ? undefined : "merge" };
    }
    default:
      return undefined;
  }
}

export const language: Language = {
  id: "bash",
  name: "Bash",
  aliases: ["shell", "sh"],
  extensions: [".sh", ".bash"],
  fileNames: [".bashrc", ".bash_profile", ".profile", "PKGBUILD"],
  interpreters: ["bash", "sh", "dash", "ash"],
  reader: {
    package: "tree-sitter-bash",
    wasm: "tree-sitter-bash.wasm",
    comments: ["comment"],
    // A space inside a word would make it two.
    strings: [
      "string",
      "raw_string",
      "ansi_c_string",
      "translated_string",
      "heredoc_redirect",
      "concatenation",
      "expansion",
      "regex",
    ],
    reshape: {
      if_statement: thenBody,
      elif_clause: thenBody,
      else_clause: groupingAfter("body", isKind("else")),
      case_statement: grouping("case_items", isKind("in", "esac")),
      case_item: groupingAfter("body", isKind(")"), isKind(";;", ";&", ";;&")),
    },
  },
  offside: false,
  lists: { program: {}, compound_statement: {}, do_group: {}, subshell: {}, body: {}, case_items: {}, array: {} },
  member,
  isIndivisible: isKind("test_command", "arithmetic_expansion", "binary_expression"),
  scopes,
  rules: [syntaxErrorFromMerge],
  hiddenSpace: returnAfter,
  gapMeaning,
};
