// Serves C and C++, whose grammars share their kinds.
import type { Member } from "../../src/language/profile";
import { ERROR_KIND, type SyntaxNode } from "../../src/syntax/node";
import { childrenIn, elementsOf, holds, isKind, perNode, spelling } from "../common/nodes";
import { listAround } from "../common/preprocessor";

type Dialect = "c" | "cpp";

const [INCLUDES, DEFINITIONS] = [0, 1];
const isFileScope = isKind("translation_unit", "declaration_list");
const runsCode = isKind("call_expression", "argument_list", "new_expression");

/** Unwraps pointers, arrays and initialisers down to the declared name, or to the function that it names. */
export function coreOf(node: SyntaxNode): SyntaxNode | undefined {
  let core = node.child("declarator");
  while (core?.kind.endsWith("_declarator")) {
    const inner: SyntaxNode | undefined = core.child("declarator") ?? elementsOf(core).at(-1);
    if (core.kind === "function_declarator" && !inner?.kind.endsWith("_declarator")) break;
    core = inner;
  }
  return core;
}

function parameterType(parameter: SyntaxNode): string {
  const [name, fallback] = [coreOf(parameter), parameter.childOfKind("=")];
  const isType = (token: SyntaxNode): boolean =>
    !(token === name && token.kind === "identifier") && token.start < (fallback?.start ?? Infinity);
  return spelling(...parameter.tokens().filter(isType));
}

function functionName(node: SyntaxNode, declarator: SyntaxNode, dialect: Dialect): string {
  const name = spelling(declarator.child("declarator"));
  // What looks like a function may be a macro, such as `TEST(suite, name) { … }`, whose arguments are its name.
  if (/^[A-Z][A-Z\d_]*$/.test(name) || (dialect === "c" && !node.child("type"))) return spelling(declarator);
  if (dialect === "c") return name;
  const parameters = declarator.child("parameters");
  const qualifiers = declarator.children.filter(isKind("type_qualifier", "ref_qualifier", "requires_clause"));
  return `${name}(${elementsOf(parameters).map(parameterType).join(", ")})${spelling(...qualifiers)}`;
}

/** Macros hide much from the grammar, so a name is held against a file only when a merge has doubled it. */
function named(name: string | undefined, noun: string, section?: number): Member {
  return { name: name || undefined, noun, unique: "merge", section };
}

function declaration(node: SyntaxNode, scope: SyntaxNode, dialect: Dialect): Member | undefined {
  const core = coreOf(node);
  if (!core) return node.child("type")?.child("body") && member(node.child("type")!, scope, dialect);
  const inClass = scope.kind === "field_declaration_list";
  if (core.kind !== "function_declarator") {
    const isFree = isFileScope(scope) && !holds(node, runsCode);
    const variable = named(spelling(core), inClass ? "field" : "name", isFree ? DEFINITIONS : undefined);
    // At file scope a variable may be declared before it is defined.
    const isTentative = isFileScope(scope) && node.kind === "declaration" && !node.childOfKind("init_declarator");
    return isTentative ? { ...variable, name: `${variable.name};`, unique: undefined } : variable;
  }
  const name = functionName(node, core, dialect);
  // The order of virtual methods is that of the table that compiled code indexes.
  const isFree = isFileScope(scope) || (inClass && dialect === "cpp" && !node.childOfKind("virtual"));
  const section = isFree ? DEFINITIONS : undefined;
  return node.kind === "function_definition" || inClass
    ? named(name, "function", section)
    : { name: `${name};`, noun: "declaration", section };
}

/** An unknown macro in a declaration makes the grammar cut it in two, and the first part then lacks its `;`. */
function isMisread(node: SyntaxNode): boolean {
  const isCut = (part: SyntaxNode | undefined): boolean =>
    part !== undefined && part.kind.endsWith("declaration") && !/[;}]$/.test(part.text);
  return isCut(node) || isCut(node.previous) || node.childOfKind(ERROR_KIND) !== undefined;
}

function parameter(node: SyntaxNode): Member {
  // One without a name may be a macro.
  const isRequired = node.kind === "parameter_declaration" && node.child("declarator") !== undefined;
  const isOptional = node.kind === "optional_parameter_declaration" || (isRequired ? false : undefined);
  return { noun: "parameter", positional: true, isOptional };
}

/** The macros that stand right above an include, and so may be there for that header to see. */
const settingsIn = perNode((list) => {
  const settings = new Set<SyntaxNode>();
  let isAboveInclude = false;
  for (const node of elementsOf(list).reverse()) {
    if (!node.kind.endsWith("_def"))
      isAboveInclude = node.kind.startsWith("preproc_") && /#\s*include\b/.test(node.text);
    else if (isAboveInclude) settings.add(node);
  }
  return settings;
});

export function member(node: SyntaxNode, list: SyntaxNode, dialect: Dialect): Member | undefined {
  if (list.kind === "parameter_list") return parameter(node);
  if (isMisread(node)) return undefined;
  const scope = listAround(list);
  const atFileScope = (section: number): number | undefined => (isFileScope(scope) ? section : undefined);
  const name = spelling(node.child("name"));
  switch (node.kind) {
    case "preproc_include":
      // Only a header is taken to be guarded; other files are included for their text, perhaps many times.
      if (/\.(inc|def|inl|tbl|c|x)[">]$/.test(node.text) || !isFileScope(scope)) return { barrier: true };
      return { name: `#include ${node.child("path")?.text}`, noun: "include", section: INCLUDES };
    case "preproc_def":
    case "preproc_function_def":
      return named(`#define ${name}`, "macro", settingsIn(list).has(node) ? undefined : atFileScope(DEFINITIONS));
    case "preproc_call":
    case ERROR_KIND:
      return { barrier: true };
    case "function_definition":
    case "declaration":
    case "field_declaration":
    case "type_definition":
      return declaration(node, scope, dialect);
    case "struct_specifier":
    case "union_specifier":
    case "enum_specifier":
    case "class_specifier":
      return named(
        name && `${node.children[0]!.text} ${name}${node.child("body") ? "" : ";"}`,
        "type",
        atFileScope(DEFINITIONS),
      );
    case "enumerator":
      return { ...named(name, "enumerator"), claims: node.child("value") && spelling(node.child("value")) };
    case "initializer_pair":
      // C++ wants designators in the order of the fields.
      return named(spelling(...childrenIn(node, "designator")), "designator", dialect === "c" ? 0 : undefined);
    case "case_statement":
      return named(node.child("value") ? `case ${spelling(node.child("value"))}` : "default", "label");
    case "labeled_statement":
      return scope.parent?.child("type") && dialect === "c"
        ? named(`${node.child("label")?.text}:`, "label")
        : undefined;
    default:
      return undefined;
  }
}
