import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, spelling } from "../common/nodes";
import { soleCase } from "../common/patterns";
import { attributesOf, underConditions } from "./attributes";

const [MODULES, IMPORTS, DEFINITIONS] = [0, 1, 2];
/** Unlike attribute macros, these act the same in any order. */
const INERT_ATTRIBUTE = /^#\[(allow|warn|deny|expect|cfg|inline|must_use|deprecated|ignore|should_panic|test)\b/;

function item(node: SyntaxNode, name: string | undefined, noun: string, section?: number): Member {
  return name === "_" ? { noun, section } : { name: underConditions(name, node), noun, unique: "always", section };
}

function imported(path: SyntaxNode | undefined, owner: SyntaxNode): Member {
  const isGroup = path?.kind === "scoped_use_list";
  const name = underConditions(isGroup ? `${spelling(path.child("path"))}::{…}` : spelling(path), owner);
  return { name, noun: "import", unique: isGroup ? undefined : "merge", section: IMPORTS };
}

function implementation(node: SyntaxNode): Member {
  const head = node.children.filter(({ kind, field }) => kind !== "attributes" && field !== "body");
  const block = item(node, spelling(...head), "block", DEFINITIONS);
  return node.child("trait") ? block : { ...block, unique: undefined };
}

function arm(node: SyntaxNode): Member {
  const pattern = spelling(node.child("pattern"));
  const sole = soleCase(pattern);
  return { name: underConditions(sole ?? pattern, node), noun: "arm", unique: "merge", section: sole ? 0 : undefined };
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (list.kind === "use_list") return imported(node, node);
  if (list.kind === "derive_list") return { name: spelling(node), noun: "derived trait", unique: "always", section: 0 };
  const name = node.child("name")?.text;
  switch (node.kind) {
    case "attribute_item":
      if (list.kind !== "attributes") return { noun: "attribute", attachesToNext: true };
      // Another attribute may be there to act twice, as a line of documentation does.
      if (!INERT_ATTRIBUTE.test(node.text)) return { noun: "attribute" };
      return { name: spelling(node), noun: "attribute", unique: "merge", section: 0 };
    case "use_declaration":
      return imported(node.child("argument"), node);
    case "mod_item":
    case "extern_crate_declaration": {
      // Macros are in scope only below the place that brings them in.
      const bringsMacros = attributesOf(node).some((attribute) => attribute.startsWith("#[macro_use"));
      const section = bringsMacros ? undefined : node.child("body") ? DEFINITIONS : MODULES;
      return item(node, `mod ${node.child("alias")?.text ?? name}`, "module", section);
    }
    case "function_item":
    case "function_signature_item":
      return item(node, name, "function", DEFINITIONS);
    case "const_item":
    case "static_item":
      return item(node, name, "constant", DEFINITIONS);
    case "struct_item":
    case "enum_item":
    case "union_item":
    case "trait_item":
    case "type_item":
    case "associated_type":
      return item(node, `type ${name}`, "definition", DEFINITIONS);
    case "impl_item":
      return implementation(node);
    case "macro_definition":
      return { ...item(node, `${name}!`, "macro"), unique: "merge" };
    // Their order shows in derived comparisons, discriminants, layout and the order of drops.
    case "field_declaration":
      return item(node, name, "field");
    case "enum_variant":
      return {
        ...item(node, name, "variant"),
        claims: node.child("value") && underConditions(spelling(node.child("value")), node),
      };
    case "field_initializer":
      return item(node, node.child("field")?.text, "field", 0);
    case "shorthand_field_initializer":
      return item(node, elementsOf(node).at(-1)?.text, "field", 0);
    case "parameter":
      return node.child("pattern")?.kind === "identifier" ? item(node, node.child("pattern")!.text, "parameter") : {};
    case "match_arm":
      return arm(node);
    default:
      return undefined;
  }
}
