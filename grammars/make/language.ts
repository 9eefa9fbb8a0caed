import type { Language, Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, holds, isKind, perNode } from "../common/nodes";
import { returnAfter, spaceAfter } from "../common/space";
import { linesOf } from "./lines";
import { mask } from "./mask";
import { reshape } from "./reshape";
import { rules } from "./rules";
import { scopes } from "./scopes";

const [VARIABLES, RULES] = [0, 1];
/** BSD make, NMAKE, Automake, and files whose recipes start with something other than a tab. */
const OTHER_DIALECT = /^(\.\s*(if|ifn?def|for|include)\s|![ \t]*(if|include)|if !?\w+\s*$|\.RECIPEPREFIX\b)/im;

const targetsOf = (rule: SyntaxNode): string[] => elementsOf(rule.childOfKind("targets")).map(({ text }) => text);

/** What `make` builds when given no target. */
const defaultGoal = perNode((root) => {
  let goal: SyntaxNode | undefined;
  root.walk((node) => {
    if (!goal && node.kind === "rule" && targetsOf(node).some((target) => !/^\.[^/]*$|%/.test(target))) goal = node;
    return !goal;
  });
  return goal;
});

function rule(node: SyntaxNode): Member {
  const name = targetsOf(node).join(" ");
  // Of several pattern rules the first that fits is used, and `::` rules run in order.
  const isRepeatable = name.includes("%") || node.childOfKind("::") !== undefined;
  const isOrdered = isRepeatable || node === defaultGoal(node.ancestor(({ parent }) => !parent)!);
  const section = isOrdered ? undefined : RULES;
  if (!isRepeatable && holds(node, isKind("recipe_line"))) return { name, noun: "target", unique: "merge", section };
  return { name: `${name}:`, noun: "rule", section };
}

function variable(node: SyntaxNode): Member | undefined {
  const [name, operator, value = ""] = ["name", "operator", "value"].map((field) => node.child(field)?.text);
  if (operator === "+=") return { name: `${name} += ${value}`, noun: "assignment" };
  if (operator === "!=" || (operator === ":=" && value.includes("$"))) return { name, noun: "variable" };
  return { name, noun: "variable", unique: "merge", section: VARIABLES, isVariable: true };
}

function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (node.kind === "rule") return rule(node);
  if (node.kind === "variable_assignment") return variable(node);
  const isPhony = list.kind === "prerequisites" && list.parent!.childOfKind("targets")?.text === ".PHONY";
  return isPhony ? { name: node.text, noun: "target", section: 0 } : undefined;
}

export const language: Language = {
  id: "make",
  name: "Make",
  aliases: ["makefile"],
  extensions: [".mk", ".mak", ".make"],
  fileNames: ["Makefile", "GNUmakefile", "Kbuild"],
  interpreters: ["make"],
  // A `define` may hold the text of another language.
  claims: (text) =>
    !OTHER_DIALECT.test(text) ||
    !linesOf(text).some(({ kind, start, end }) => kind !== "define" && OTHER_DIALECT.test(text.slice(start, end))),
  reader: {
    package: "tree-sitter-make",
    wasm: "tree-sitter-make.wasm",
    comments: ["comment"],
    strings: ["recipe_line", "text", "ifeq_directive", "ifneq_directive"],
    reshape,
    mask,
  },
  offside: true,
  lists: { makefile: {}, branch: {}, recipe: {}, prerequisites: {} },
  member,
  scopes,
  // A variable keeps the spaces that end its value, and the shell is given a carriage return.
  hiddenSpace: (token) =>
    token.kind === "text" ? spaceAfter(token) : token.kind === "recipe_line" && returnAfter(token),
  rules,
};
