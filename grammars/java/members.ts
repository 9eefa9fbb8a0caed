import type { Member } from "../../src/language/profile";
import { picks } from "../../src/meaning/selector";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { EXITS, isClosedCase } from "../common/flow";
import { elementsOf, holds, isKind, spelling } from "../common/nodes";
import type { Binding } from "../common/scopes";

const [IMPORTS, FIELDS, DEFINITIONS] = [0, 1, 2];
const runsCode = isKind("method_invocation", "update_expression", "assignment_expression");
const defersCode = isKind("lambda_expression", "class_body");

function parameterType(parameter: SyntaxNode): string {
  if (parameter.kind === "formal_parameter") return spelling(parameter.child("type"), parameter.child("dimensions"));
  return spelling(...parameter.children.filter(({ kind }) => kind !== "modifiers" && kind !== "variable_declarator"));
}

function method(node: SyntaxNode): Member {
  const types = elementsOf(node.child("parameters")).map(parameterType).join(", ");
  // Bounds tell `<T extends A> f(T)` from `<T extends B> f(T)`.
  const name = `${spelling(node.child("type_parameters"))}${node.child("name")?.text}(${types})`;
  const noun = node.kind === "constructor_declaration" ? "constructor" : "method";
  return { name, noun, unique: "always", section: DEFINITIONS };
}

const endsInExit = (group: SyntaxNode): boolean => {
  const last = elementsOf(group.childOfKind("case_body")).at(-1);
  return last !== undefined && picks(`${EXITS}|yield_statement`, last);
};

/** Cases for different constants cannot both match. Patterns can. */
function switchCase(node: SyntaxNode): Member {
  const label = node.childOfKind("switch_label");
  const isConstant = label !== undefined && picks("*[case][!pattern]", label);
  const isFree = isConstant && (node.kind === "switch_rule" || isClosedCase(node, endsInExit));
  return { name: spelling(label), noun: "label", unique: "always", section: isFree ? 0 : undefined };
}

const variableName = (node: SyntaxNode): string | undefined => node.child("declarator")?.child("name")?.text;

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  const name = node.child("name")?.text;
  switch (node.kind) {
    case "import_declaration":
      return { name: spelling(...node.children.slice(1, -1)), noun: "import", unique: "merge", section: IMPORTS };
    case "class_declaration":
    case "interface_declaration":
    case "enum_declaration":
    case "record_declaration":
    case "annotation_type_declaration":
      return { name: `class ${name}`, noun: "type", unique: "always", section: DEFINITIONS };
    case "method_declaration":
    case "constructor_declaration":
    case "annotation_type_element_declaration":
      return method(node);
    case "field_declaration":
    case "constant_declaration": {
      const section = holds(node, runsCode, defersCode) ? undefined : FIELDS;
      return { name: variableName(node), noun: "field", unique: "always", section };
    }
    case "local_variable_declaration":
      return variableName(node) === "_" ? undefined : { name: variableName(node), noun: "variable", unique: "always" };
    case "enum_constant":
      return { name, noun: "constant", unique: "always" };
    case "formal_parameter":
      return name === "_" ? undefined : { name, noun: "parameter", unique: "always", positional: true };
    case "switch_block_statement_group":
    case "switch_rule":
      return switchCase(node);
    case "element_value_pair":
      return { name: node.child("key")?.text, noun: "element", unique: "always", section: 0 };
  }
  switch (list.kind) {
    case "modifiers":
      // Only an annotation with arguments has a reason to be repeated.
      return {
        name: `@${name}`,
        noun: "annotation",
        unique: node.child("arguments") ? undefined : "merge",
        section: 0,
      };
    case "type_list":
    case "throws":
      return { name: spelling(node), noun: "type", unique: "merge", section: 0 };
    case "module_body":
      return { name: spelling(node), noun: "directive", unique: "always", section: 0 };
    default:
      return undefined;
  }
}

/** Two types of one simple name cannot both be imported. Importing one type twice is legal, and left to `member`. */
export function importedTypes(tree: Tree): Binding[][] {
  const imports = new Map(tree.nodesOfKind("import_declaration").map((node) => [spelling(node), node]));
  const bindings = [...imports.values()].flatMap((node) => {
    const name = node.childOfKind("scoped_identifier")?.child("name")?.text;
    return name && !node.children.some(isKind("static", "asterisk")) ? { name, node } : [];
  });
  return [bindings];
}
