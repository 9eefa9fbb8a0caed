import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { isClosedCase } from "../common/flow";
import { childrenIn, elementsOf, holds, isKind, perNode, spelling } from "../common/nodes";
import type { Binding } from "../common/scopes";
import { fallsThrough } from "./scopes";

const [IMPORTS, DEFINITIONS] = [0, 1];
const isDeclaration = isKind("const_declaration", "var_declaration", "type_declaration");
const isGroup = isKind("spec_list", "var_spec_list");
const runsCode = (node: SyntaxNode): boolean => holds(node, isKind("call_expression"), isKind("func_literal"));

/** In such a group a constant takes its value from its place. */
const countsPlaces = perNode(
  (group) => holds(group, isKind("iota")) || group.children.some((s) => s.kind === "const_spec" && !s.child("value")),
);

function named(name: string | undefined, noun: string, section?: number): Member {
  return name === "_" ? { noun, section } : { name, noun, unique: "always", section };
}

function importSpec(spec: SyntaxNode): Member {
  const name = (spec.child("path")?.text ?? "") + (spec.child("name") ? ` as ${spec.child("name")!.text}` : "");
  return { name, noun: "import", unique: "merge", section: IMPORTS };
}

function declaration(node: SyntaxNode, isTopLevel: boolean): Member {
  const section = isTopLevel && !(node.kind === "var_declaration" && runsCode(node)) ? DEFINITIONS : undefined;
  return node.children.some(isGroup) ? { section } : named(elementsOf(node)[0]?.child("name")?.text, "name", section);
}

function keyed(node: SyntaxNode): Member | undefined {
  const key = node.child("key");
  // A key that is computed may differ each time; after a numeric key, places count on.
  if (!key || runsCode(key) || key.childOfKind("literal_value")) return undefined;
  const section = key.childOfKind("int_literal") ? undefined : 0;
  return { name: spelling(key), noun: "key", unique: "merge", section };
}

/** Cases for different constants cannot both match. Those of a switch without a value are conditions, which can. */
function isFreeCase(node: SyntaxNode): boolean {
  const isConstant = ({ kind, text }: SyntaxNode): boolean =>
    /^(?:\w+_string|int|rune)_literal$/.test(kind) || /^(?:\w+\.)?[A-Z]\w*$/.test(text);
  return (
    node.parent!.parent!.child("value") !== undefined &&
    elementsOf(node.child("value")).every(isConstant) &&
    isClosedCase(node, (one) => !fallsThrough(one))
  );
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const name = node.child("name")?.text;
  if (isDeclaration(node)) return declaration(node, list.kind === "source_file");
  switch (node.kind) {
    case "import_declaration": {
      const specs = node.childOfKind("import_spec_list");
      const only = specs?.children.length === 1 ? specs.childOfKind("import_spec") : undefined;
      return only ? importSpec(only) : { name: "import (…)", noun: "import", section: IMPORTS };
    }
    case "import_spec":
      return importSpec(node);
    case "function_declaration":
      // There may be many of these, and they run in order.
      return name === "init" ? undefined : named(name, "function", DEFINITIONS);
    case "method_declaration": {
      const receiver = spelling(elementsOf(node.child("receiver"))[0]?.child("type")).replace(/^\*|\[.*/g, "");
      return named(name === "_" ? name : `${receiver}.${name}`, "method", DEFINITIONS);
    }
    case "const_spec":
      return named(name, "constant", countsPlaces(list) ? undefined : 0);
    case "var_spec":
      return named(name, "variable", runsCode(node) ? undefined : 0);
    case "type_spec":
    case "type_alias":
      return named(name, "type", 0);
    case "method_elem":
      return named(name, "method", 0);
    // Their order shows in unkeyed literals, in memory and in encodings.
    case "field_declaration":
      return named(name ?? spelling(node.child("type")), "field");
    case "parameter_declaration":
      return name === undefined ? undefined : { ...named(name, "parameter"), positional: true };
    case "keyed_element":
      return keyed(node);
    case "expression_case":
      return {
        name: spelling(node.child("value")),
        noun: "case",
        unique: "merge",
        section: isFreeCase(node) ? 0 : undefined,
      };
    case "type_case":
      return { name: spelling(...childrenIn(node, "type")), noun: "case", unique: "merge" };
    case "default_case":
      return named("default", "case");
    default:
      return undefined;
  }
}

/** The names that the top level declares, inside groups and out. */
export function packageScope(tree: Tree): Binding[][] {
  const declarations = tree.root.children.flatMap((node) => {
    if (node.kind === "function_declaration") return node;
    return isDeclaration(node) ? elementsOf(node.children.find(isGroup) ?? node) : [];
  });
  const bindings = declarations.flatMap((node) =>
    childrenIn(node, "name").flatMap((name) => (name.named ? { name: name.text, node } : [])),
  );
  return [bindings.filter(({ name }) => name !== "_" && name !== "init")];
}
