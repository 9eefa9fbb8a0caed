import type { SyntaxNode } from "../../../src/syntax/node";
import type { Fault, Rule } from "../../../src/language/rule";
import { argumentOrder as defaultsLast } from "../../../src/verify/argument-order";
import { faultAt } from "./outline";

function checkArguments(list: SyntaxNode): Fault | [] {
  let [named, unpacked] = [false, false];
  for (const argument of list.children) {
    if (!argument.isElement || argument.kind === "line_continuation") continue;
    if (argument.kind === "keyword_argument") named = true;
    else if (argument.kind === "dictionary_splat") unpacked = true;
    else if (unpacked || (named && !argument.text.startsWith("*"))) {
      return faultAt(argument, "this positional argument comes after a keyword argument", list);
    }
  }
  return [];
}

function checkParameters(list: SyntaxNode): Fault | [] {
  let [defaulted, keywordOnly, closed] = [false, false, false];
  for (const parameter of list.children) {
    if (!parameter.isElement || ["line_continuation", "positional_separator"].includes(parameter.kind)) continue;
    if (closed) return faultAt(parameter, "this parameter comes after the `**` parameter", list);
    if (parameter.text.startsWith("**")) closed = true;
    else if (parameter.text.startsWith("*")) {
      if (keywordOnly) return faultAt(parameter, "this is the second `*` among the parameters", list);
      keywordOnly = true;
    } else if (parameter.child("value")) defaulted = true;
    else if (defaulted && !keywordOnly) {
      return faultAt(parameter, "this parameter has no default, but one before it has", list);
    }
  }
  return [];
}

export const argumentOrder: Rule = {
  ...defaultsLast,
  check(tree) {
    const isSound = (list: SyntaxNode): boolean => list.children.length > 3 && !list.childOfKind("ERROR");
    return [
      ...defaultsLast.check(tree),
      ...tree.nodesOfKind("argument_list").filter(isSound).flatMap(checkArguments),
      ...tree.nodesOfKind("parameters").filter(isSound).flatMap(checkParameters),
    ];
  },
};
