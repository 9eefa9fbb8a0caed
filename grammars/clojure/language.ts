import type { Language, Member } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { childrenIn, isKind } from "../common/nodes";

/** A key and its value become one entry, unless something among them may stand for no form or for several. */
function pairEntries(children: SyntaxNode[]): SyntaxNode[] {
  const forms = children.filter(({ field }) => field === "value");
  if (forms.length % 2 === 1 || children.some(isKind("dis_expr", "splicing_read_cond_lit", "unquote_splicing_lit")))
    return children;
  const [result, parts]: [SyntaxNode[], SyntaxNode[]] = [[], []];
  for (const child of children) {
    if (child.field !== "value" && parts.length === 0) result.push(child);
    else if (parts.push(child) > 1 && child.field === "value")
      result.push(SyntaxNode.branch({ kind: "entry" }, parts.splice(0)));
  }
  return result;
}

/** A file is read from the top down, and in any other form the place of a part says what it is. */
function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (node.kind === "entry") return { name: node.children[0]!.text, noun: "key", unique: "merge", section: 0 };
  if (list.parent) return { positional: true };
  const [head, name, dispatch] = childrenIn(node, "value");
  if (node.kind !== "list_lit" || !/(^|\/)def/.test(head?.text ?? "") || !name) return undefined;
  const own = name.kind === "sym_lit" ? name.child("name")!.text : name.text;
  if (head!.text === "defmethod") return { name: `${own} ${dispatch?.text}`, noun: "method", unique: "merge" };
  return { name: own, noun: "definition", unique: head!.text.includes("/") ? undefined : "merge" };
}

export const language: Language = {
  id: "clojure",
  name: "Clojure",
  extensions: [".clj", ".cljs", ".cljc", ".edn"],
  interpreters: ["bb"],
  reader: {
    package: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-clojure.wasm",
    comments: ["comment"],
    strings: ["str_lit", "regex_lit", "char_lit"],
    reshape: { map_lit: pairEntries },
  },
  offside: false,
  lists: { source: {}, list_lit: {}, vec_lit: {}, set_lit: {}, map_lit: {} },
  member,
};
