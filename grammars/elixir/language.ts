import type { Gap, Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { commas, elementsOf, isKind } from "../common/nodes";
import { isPrefix, touches } from "../common/space";
import { syntaxErrorFromMerge } from "../common/syntax-error";

const FUNCTION = /^def(p|n|np|macrop?|guardp?|delegate)?$/;
const ABOUT_NEXT = /^@(doc|spec|impl|tag|typedoc|deprecated)\b/;

function nameAndArity(head: SyntaxNode): string {
  if (head.child("operator")?.kind === "when") return nameAndArity(head.children[0]!);
  return `${(head.child("target") ?? head).text}/${elementsOf(head.childOfKind("arguments")).length}`;
}

/** The clauses of a function are tried in order, and an alias holds from where it stands, so no order is free. */
function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (node.kind === "unary_operator") return ABOUT_NEXT.test(node.text) ? { attachesToNext: true } : undefined;
  if (node.kind === "pair") {
    // A keyword list may repeat a key, and a map may not.
    const isInMap = list.parent?.kind === "map_content";
    return {
      name: node.children[0]!.text.replace(/:$/, ""),
      noun: "key",
      ...(isInMap && { unique: "merge", section: 0 }),
    };
  }
  const [target = "", [first]] = [node.child("target")?.text, elementsOf(node.childOfKind("arguments"))];
  if (node.kind !== "call" || !first) return undefined;
  if (FUNCTION.test(target)) return { name: nameAndArity(first), noun: "function" };
  if (target === "defmodule" || target === "defprotocol") return { name: first.text, noun: "module", unique: "merge" };
  if (target === "test" || target === "describe") return { name: first.text, noun: target, unique: "merge" };
  return ["alias", "import", "require", "use"].includes(target)
    ? { name: `${target} ${first.text}`, noun: "import" }
    : undefined;
}

/** After a name, a space makes a bracket or a sign the start of an argument. */
function gapMeaning(gap: Gap): boolean {
  const { before, after } = gap;
  return (
    ("+-".includes(before.text) && isPrefix(gap)) ||
    (touches(gap) && before.kind === "identifier" && "([".includes(after.text))
  );
}

export const language: Language = {
  id: "elixir",
  name: "Elixir",
  extensions: [".ex", ".exs"],
  interpreters: ["elixir"],
  reader: {
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-elixir.wasm",
    comments: ["comment"],
    strings: ["string", "charlist", "sigil", "quoted_atom", "quoted_keyword", "char"],
  },
  offside: false,
  lists: {
    source: {},
    do_block: {},
    else_block: {},
    rescue_block: {},
    catch_block: {},
    after_block: {},
    body: {},
    list: commas,
    keywords: commas,
    map_content: commas,
  },
  member,
  isIndivisible: isKind("binary_operator"),
  gapMeaning,
  rules: [syntaxErrorFromMerge],
};
