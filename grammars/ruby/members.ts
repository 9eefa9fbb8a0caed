import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { childrenIn, elementsOf, holds, isKind, spelling, unquoted } from "../common/nodes";

const [REQUIRES, CONSTANTS, DEFINITIONS] = [0, 1, 2];
/** Test frameworks run these blocks apart from one another. */
const EXAMPLES = ["it", "test", "should", "specify", "describe", "context"];

function call(node: SyntaxNode): Member | undefined {
  const method = node.child("method")?.text ?? "";
  const argument = elementsOf(node.child("arguments"))[0];
  if (node.child("receiver") || !argument) return undefined;
  if (argument.kind === "method") return member(argument);
  const name = `${method} ${unquoted(argument.text)}`;
  if (["require", "require_relative", "autoload"].includes(method)) return { name, noun: "import", section: REQUIRES };
  if (method === "gem") return { name, noun: "dependency", unique: "merge", section: REQUIRES };
  if (method.startsWith("attr_")) return { name, noun: "attribute", section: CONSTANTS };
  return EXAMPLES.includes(method) && node.child("block") ? { name, noun: "example", section: DEFINITIONS } : undefined;
}

function pair(node: SyntaxNode): Member | undefined {
  const key = node.child("key")!;
  if (!["hash_key_symbol", "simple_symbol", "string", "integer", "constant"].includes(key.kind)) return undefined;
  const text = key.kind === "string" ? `"${unquoted(key.text)}"` : key.text;
  return { name: node.childOfKind(":") ? `:${unquoted(text)}` : text, noun: "key", unique: "merge", section: 0 };
}

export function member(node: SyntaxNode): Member | undefined {
  const name = spelling(node.child("name"));
  const isStatement = !["argument_list", "array"].includes(node.parent!.kind);
  switch (node.kind) {
    case "method":
      return { name, noun: "method", unique: "merge", section: DEFINITIONS };
    case "singleton_method":
      return { name: `${node.child("object")?.text}.${name}`, noun: "method", unique: "merge", section: DEFINITIONS };
    // They may be opened any number of times.
    case "class":
    case "module":
      return { name: `${node.kind} ${name}`, noun: node.kind, section: DEFINITIONS };
    case "assignment": {
      if (node.child("left")?.kind !== "constant") return undefined;
      const runsCode = holds(node, (part) => isKind("call")(part) && part.child("method")?.text !== "freeze");
      return {
        name: node.child("left")!.text,
        noun: "constant",
        unique: "merge",
        section: runsCode ? undefined : CONSTANTS,
      };
    }
    case "call":
      return isStatement ? call(node) : undefined;
    case "pair":
      return pair(node);
    case "keyword_parameter":
      return { name, noun: "parameter", unique: "always", section: 0 };
    case "when":
      return {
        name: `when ${childrenIn(node, "pattern")
          .map(({ text }) => text)
          .join(" ")}`,
        noun: "clause",
        unique: "merge",
      };
    default:
      return undefined;
  }
}
