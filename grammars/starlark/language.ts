import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { named } from "../common/families/family";
import { elementsOf, unquoted } from "../common/nodes";
import { language as python } from "../python/language";

const [LOADS, TARGETS] = [1, 4];

/** The attributes of a rule that are sets of labels; buildifier sorts them. */
const LABEL_SETS = /^(?:\w*deps|srcs|hdrs|data|visibility|tags|exports)$/;

const calleeOf = (call: SyntaxNode | undefined): string | undefined => call?.child("function")?.text;
const stringIn = (node: SyntaxNode | undefined): string | undefined =>
  node?.kind === "string" ? unquoted(node.text) : undefined;

function topLevelCall(call: SyntaxNode): Member | undefined {
  const args = elementsOf(call.child("arguments"));
  if (calleeOf(call) === "load")
    return { name: stringIn(args[0]), noun: "import", section: LOADS, additive: true, keeps: "ahead" };
  const name = stringIn(args.find((argument) => argument.child("name")?.text === "name")?.child("value"));
  if (name === undefined) return undefined;
  if (calleeOf(call) === "bazel_dep") return { ...named("dependency", name), section: TARGETS };
  // In a workspace, the first definition of a repository wins, even if a macro makes it.
  const isRepository = /archive$|repository$|^http_/.test(calleeOf(call) ?? "");
  return { name, noun: "target", unique: "merge", section: isRepository ? undefined : TARGETS };
}

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const call = list.kind === "module" ? node.childOfKind("call") : undefined;
  if (call) return topLevelCall(call);
  const attribute = list.kind === "list" && list.parent?.kind === "keyword_argument" ? list.parent : undefined;
  if (LABEL_SETS.test(attribute?.child("name")?.text ?? "")) return named("label", stringIn(node));
  const isLoaded = calleeOf(list.parent) === "load" && node !== elementsOf(list)[0] && node.kind === "string";
  return isLoaded ? named("imported name", stringIn(node)) : python.member!(node, list);
}

export const language: Language = {
  ...python,
  id: "starlark",
  name: "Starlark",
  aliases: ["bazel", "bzl"],
  extensions: [".bzl", ".bazel", ".star"],
  fileNames: ["BUILD", "WORKSPACE", "BUCK", "Tiltfile"],
  interpreters: [],
  // A script may be called `build` too.
  claims: (text) => !text.startsWith("#!"),
  member,
  // Targets are related by the names in their arguments, which no first line shows.
  skimming: undefined,
};
