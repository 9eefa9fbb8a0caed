import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf, holds, isKind, spelling } from "../common/nodes";
import { listAround } from "../common/preprocessor";

const [USINGS, FIELDS, DEFINITIONS] = [0, 1, 2];
const TYPES = /^(class|struct|interface|record|enum|delegate)_declaration$/;

const hasModifier = (node: SyntaxNode, word: string): boolean =>
  node.children.some(({ kind, text }) => kind === "modifier" && text === word);

function parameterType(parameter: SyntaxNode): string {
  return spelling(...parameter.children.filter(({ kind, field }) => kind === "modifier" || field === "type"));
}

function signature(node: SyntaxNode): string {
  const isPart = ({ kind, field }: SyntaxNode): boolean =>
    field === "name" ||
    field === "operator" ||
    ["explicit_interface_specifier", "type_parameter_list", "this", "checked"].includes(kind);
  const parameters = node.child("parameters");
  const list = parameters ? `(${elementsOf(parameters).map(parameterType).join(", ")})` : "";
  return spelling(...node.children.filter(isPart)) + list;
}

function definition(node: SyntaxNode, name: string, noun: string): Member {
  return { name, noun, unique: hasModifier(node, "partial") ? undefined : "always", section: DEFINITIONS };
}

/** A struct is laid out in the order of its fields, and initialisers run in that order. */
function isPlaced(node: SyntaxNode, value: SyntaxNode | undefined, list: SyntaxNode): boolean {
  const owner = listAround(list).parent;
  const hasLayout =
    owner?.kind === "struct_declaration" || owner?.childOfKind("attribute_list")?.text.includes("StructLayout");
  return (
    (hasLayout === true && !hasModifier(node, "const")) ||
    holds(value, isKind("invocation_expression"), isKind("lambda_expression"))
  );
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (TYPES.test(node.kind)) return definition(node, `type ${signature(node)}`, "definition");
  const variable = node.childOfKind("variable_declaration")?.childOfKind("variable_declarator");
  const name = (variable ?? node).child("name")?.text;
  switch (node.kind) {
    case "using_directive":
      return { name: spelling(node), noun: "directive", unique: "merge", section: USINGS };
    case "namespace_declaration":
      return { name: `namespace ${name}`, noun: "namespace", section: DEFINITIONS };
    case "method_declaration":
    case "operator_declaration":
    case "indexer_declaration":
    case "event_declaration":
    case "local_function_statement":
      return definition(node, signature(node), "member");
    case "constructor_declaration":
      return definition(node, `${hasModifier(node, "static") ? "static " : ""}${signature(node)}`, "constructor");
    case "property_declaration": {
      const property = definition(node, signature(node), "property");
      const initialiser = node.childOfKind("=") && node.child("value");
      return isPlaced(node, initialiser, list) ? { ...property, section: undefined } : property;
    }
    case "field_declaration":
    case "event_field_declaration":
      return { name, noun: "field", unique: "always", section: isPlaced(node, variable, list) ? undefined : FIELDS };
    case "local_declaration_statement":
      return name === "_" ? undefined : { name, noun: "variable", unique: "always" };
    case "parameter": {
      const isOptional = node.childOfKind("params") ? undefined : node.childOfKind("=") !== undefined;
      return name === "_" ? undefined : { name, noun: "parameter", unique: "always", positional: true, isOptional };
    }
    case "enum_member_declaration":
      return { name, noun: "member", unique: "always", claims: node.child("value") && spelling(node.child("value")) };
    case "switch_section":
      return {
        name: spelling(...node.children.filter(({ kind }) => kind !== "case_body")),
        noun: "label",
        unique: "merge",
      };
    case "argument":
      return name === undefined ? undefined : { name, noun: "named argument", unique: "always", section: 0 };
    case "assignment_expression":
      if (list.kind !== "initializer_expression") return undefined;
      return { name: spelling(node.child("left")), noun: "member", unique: "merge", section: 0 };
    default:
      return undefined;
  }
}
