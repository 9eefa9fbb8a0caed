import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { elementsOf } from "../common/nodes";

const [SHEBANG, DIRECTIVES, IMPORTS, DEFINITIONS] = [0, 1, 2, 3];
const FUNCTIONS = ["arrow_function", "function_expression", "class"];
const JUMPS = ["break_statement", "continue_statement", "return_statement", "throw_statement"];

function keyName(key: SyntaxNode | undefined): string | undefined {
  return key?.kind === "string" ? key.text.slice(1, -1) : key?.text;
}

function variable(node: SyntaxNode, isTopLevel: boolean): Member | undefined {
  const declarators = node.children.filter(({ kind }) => kind === "variable_declarator");
  const [target, value] = [declarators[0]?.child("name"), declarators[0]?.child("value")];
  if (!target) return undefined;
  const required = declarators.length === 1 && /^require\(\s*["']([^"']+)["']\s*\)[\w.]*$/.exec(value?.text ?? "")?.[1];
  if (target.kind !== "identifier")
    return required ? { name: `require ${required}`, noun: "import", section: IMPORTS } : undefined;
  const isDefinition = isTopLevel || FUNCTIONS.includes(value?.kind ?? "");
  return {
    name: target.text,
    noun: "binding",
    unique: node.kind === "lexical_declaration" ? "always" : isTopLevel ? "merge" : undefined,
    section: required ? IMPORTS : isDefinition && isInert(value) ? DEFINITIONS : undefined,
  };
}

/** Whether computing the value runs no code, so that its place among other definitions cannot matter. */
function isInert(value: SyntaxNode | undefined): boolean {
  let inert = true;
  value?.walk(({ kind }) => {
    if (["call_expression", "new_expression", "await_expression", "update_expression"].includes(kind)) inert = false;
    return inert && !FUNCTIONS.includes(kind);
  });
  return inert;
}

/** `exports.name = …` and `Type.prototype.name = …` define things as surely as a declaration does. */
function assignedDefinition(node: SyntaxNode): Member | undefined {
  const target = node.childOfKind("assignment_expression")?.child("left")?.text ?? "";
  if (!/^((module\.)?exports|[\w$]+\.prototype)\.[\w$]+$/.test(target)) return undefined;
  return { name: target, noun: "definition", unique: "merge", section: DEFINITIONS };
}

/** A test or a group of tests, known by its title. It only registers a function, to be run later. */
function testCase(node: SyntaxNode): Member | undefined {
  const call = node.childOfKind("call_expression");
  if (!/^(?:it|test|describe|context|suite)(?:\.\w+)?$/.test(call?.child("function")?.text ?? "")) return undefined;
  const [title, ...rest] = elementsOf(call!.child("arguments"));
  const isTest = title?.role === "string" && rest.some(({ kind }) => FUNCTIONS.includes(kind));
  return isTest ? { name: title.text.slice(1, -1), noun: "test", section: DEFINITIONS } : undefined;
}

function statement(node: SyntaxNode, isTopLevel: boolean): Member | undefined {
  const name = node.child("name")?.text;
  switch (node.kind) {
    case "import_statement": {
      // An import that binds nothing is there for its effect.
      const section = node.childOfKind("import_clause") ? IMPORTS : undefined;
      const verb = node.childOfKind("type") ? "import type" : "import";
      return {
        name: `${verb} ${keyName(node.child("source"))}`,
        noun: "import",
        section,
        additive: true,
        keeps: "ahead",
      };
    }
    case "export_statement": {
      const [declaration, source] = [node.child("declaration"), keyName(node.child("source"))];
      if (declaration) return statement(declaration, isTopLevel);
      if (node.childOfKind("default")) return { name: "export default", noun: "export", unique: "always" };
      return { name: source && `export from ${source}`, noun: "export", section: DEFINITIONS };
    }
    case "function_declaration":
    case "generator_function_declaration":
      return { name, noun: "function", unique: "merge", section: DEFINITIONS };
    case "class_declaration":
    case "abstract_class_declaration":
      return { name, noun: "class", unique: "always", section: DEFINITIONS };
    case "type_alias_declaration":
      return { name: `type ${name}`, noun: "declaration", unique: "always", section: DEFINITIONS };
    case "interface_declaration":
      return { name: `interface ${name}`, noun: "declaration", unique: "merge", section: DEFINITIONS };
    case "enum_declaration":
      return { name, noun: "enumeration", unique: "merge", section: DEFINITIONS };
    case "lexical_declaration":
    case "variable_declaration":
      return variable(node, isTopLevel);
    case "hash_bang_line":
      return { name: "#!", noun: "shebang", section: SHEBANG, keeps: "ahead" };
    case "expression_statement":
      if (node.children[0]?.kind === "string")
        return { name: keyName(node.children[0]), noun: "directive", section: DIRECTIVES, keeps: "ahead" };
      return testCase(node) ?? (isTopLevel ? assignedDefinition(node) : undefined);
    default:
      return undefined;
  }
}

function property(node: SyntaxNode): Member | undefined {
  if (node.kind === "decorator") return { noun: "decorator", attachesToNext: true };
  // Overloads repeat a name, and the first that fits is taken.
  if (node.kind.endsWith("method_signature"))
    return { name: `${node.child("name")?.text}()`, noun: "signature", section: 0 };
  const isShorthand = node.kind.startsWith("shorthand_property_identifier");
  const key = isShorthand
    ? node
    : (node.child("key") ?? node.child("name") ?? node.child("property") ?? node.child("left"));
  if (!key) return undefined;
  const modifiers = node.children.filter(({ kind, named }) => !named && /^(static|get|set|static get)$/.test(kind));
  const name = [...modifiers.map(({ kind }) => kind), keyName(key)].join(" ");
  return { name, noun: node.kind === "method_definition" ? "method" : "property", unique: "merge", section: 0 };
}

/** A case that control neither falls into nor out of can stand anywhere, if its value is a constant. */
function switchCase(node: SyntaxNode): Member {
  const isClosed = (one: SyntaxNode): boolean => {
    let last = elementsOf(one.childOfKind("case_body")).at(-1);
    while (last?.kind === "statement_block") last = elementsOf(last).at(-1);
    return JUMPS.includes(last?.kind ?? "");
  };
  let before = node.previous;
  while (before?.isComment) before = before.previous;
  const value = node.child("value");
  const isFree =
    /^(?:["'\d]|(?:[A-Z]\w*\.)+\w+$|[A-Z][A-Z\d_]+$)/.test(value?.text ?? "") &&
    isClosed(node) &&
    (!before?.isElement || isClosed(before));
  return { name: value?.text ?? "default", noun: "case", unique: "merge", section: isFree ? 0 : undefined };
}

function parameter(node: SyntaxNode): Member {
  const pattern = node.child("pattern") ?? node.child("left") ?? node;
  // A default may stand before a required parameter, and a question mark may not.
  const isPlain = node.kind.endsWith("_parameter") && !node.child("value") && pattern.kind !== "rest_pattern";
  const isOptional = isPlain ? node.kind === "optional_parameter" : undefined;
  return { name: pattern.isToken ? pattern.text : undefined, noun: "parameter", positional: true, isOptional };
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  switch (list.kind) {
    case "program":
    case "statement_block":
    case "case_body":
      return statement(node, list.kind === "program");
    case "class_body":
    case "interface_body":
    case "object_type":
    case "object":
      return property(node);
    case "object_pattern":
      return node.kind === "rest_pattern"
        ? undefined
        : { name: node.child("left")?.text ?? node.text, noun: "binding", unique: "always", section: 0 };
    case "named_imports":
    case "export_clause":
      return { name: (node.child("alias") ?? node.child("name"))?.text, noun: "name", unique: "always", section: 0 };
    case "enum_body":
      return {
        name: keyName(node.child("name") ?? node),
        noun: "member",
        positional: !node.child("value"),
        claims: node.child("value")?.text,
        unique: "always",
        section: node.child("value") ? 0 : undefined,
      };
    case "jsx_attributes":
      return node.kind === "jsx_attribute"
        ? { name: node.children[0]?.text, noun: "attribute", unique: "merge", section: 0 }
        : undefined;
    case "switch_body":
      return switchCase(node);
    case "union_type":
      return node.kind === "leading_bar"
        ? { attachesToNext: true }
        : { name: node.text, noun: "alternative", section: 0 };
    case "formal_parameters":
      return parameter(node);
    case "type_parameters":
      return { name: node.child("name")?.text, noun: "type parameter", unique: "always", positional: true };
    default:
      return undefined;
  }
}
