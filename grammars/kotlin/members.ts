import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, holds, isKind, spelling } from "../common/nodes";

const [IMPORTS, PROPERTIES, DEFINITIONS] = [0, 1, 2];
const isType = ({ kind }: SyntaxNode): boolean => kind.endsWith("_type") || kind === "type_parameters";

/** The type parameters and the receiver, which stand before the name and tell extensions apart. */
function qualified(node: SyntaxNode, name: SyntaxNode | undefined): string {
  const receiver = spelling(...node.children.slice(0, name?.index ?? 0).filter(isType));
  return `${receiver && `${receiver}.`}${name?.tokens()[0]!.text ?? "constructor"}`;
}

function parameterType(parameter: SyntaxNode): string {
  return spelling(parameter.childOfKind("parameter_modifiers"), parameter.children.find(isType));
}

export function member(node: SyntaxNode): Member | undefined {
  const name = node.childOfKind("identifier")?.text;
  switch (node.kind) {
    case "import":
      return { name: spelling(node), noun: "import", unique: "merge", section: IMPORTS };
    case "class_declaration":
    case "object_declaration":
    case "type_alias":
      return { name: `type ${name}`, noun: "definition", unique: "merge", section: DEFINITIONS };
    case "companion_object":
      return { name: "companion object", noun: "definition", unique: "merge" };
    case "function_declaration":
    case "secondary_constructor": {
      const types = elementsOf(node.childOfKind("function_value_parameters")).map(parameterType).join(", ");
      return {
        name: `${qualified(node, node.child("name"))}(${types})`,
        noun: "function",
        unique: "merge",
        section: DEFINITIONS,
      };
    }
    case "property_declaration": {
      const variable = node.childOfKind("variable_declaration");
      if (!variable || variable.children[0]?.text === "_") return undefined;
      const isLocal = !["source_file", "class_body"].includes(node.parent!.kind);
      const isPlaced = isLocal || holds(node, isKind("call_expression"), isKind("getter", "setter", "modifiers"));
      return {
        name: qualified(node, variable),
        noun: "property",
        unique: "merge",
        section: isPlaced ? undefined : PROPERTIES,
      };
    }
    case "enum_entry":
      return { name, noun: "entry", unique: "always" };
    case "parameter":
    case "class_parameter":
      return { name, noun: "parameter", unique: "always", positional: true };
    case "value_argument":
      return node.childOfKind("=") && { name, noun: "named argument", unique: "always", section: 0 };
    case "annotation":
      return { noun: "annotation", section: 0 };
    default:
      return undefined;
  }
}
