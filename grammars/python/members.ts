import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { perNode } from "../common/nodes";

const [DOCSTRING, FUTURE, IMPORTS, DEFINITIONS] = [0, 1, 2, 3];

/** Decorators under which one name is rightly defined several times. */
const REDEFINING = /^@\s*([\w.]*\.)?(overload|register|dispatch|multimethod)\b/;
const ACCESSOR = /^@\s*[\w.]+\.(setter|getter|deleter|expression|comparator)\b/;

/** Lists that tools read as sets. */
const SETS_OF_NAMES = /^(?:__all__|__slots__|(?:install|setup)_requires|tests_require|classifiers)$/;

function definition(node: SyntaxNode): Member {
  const inner = node.child("definition") ?? node;
  const name = inner.child("name")?.text;
  const noun = inner.kind === "class_definition" ? "class" : "function";
  const decorators = node.children.filter((child) => child.kind === "decorator").map((child) => child.text);
  if (name === "_" || decorators.some((text) => REDEFINING.test(text))) return { noun };
  const accessor = decorators.map((text) => ACCESSOR.exec(text)?.[1]).find(Boolean);
  return { name: accessor ? `${name}.${accessor}` : name, noun, unique: "merge", section: DEFINITIONS };
}

/** Whether the annotated names of a class become its positional parameters. */
const isDataClass = perNode((owner) => {
  const head = owner.source.text.slice(
    owner.parent!.kind === "decorated_definition" ? owner.parent!.start : owner.start,
    owner.child("body")!.start,
  );
  return (
    /@[\w.]*\b(?:dataclass|define|frozen)\b|\bNamedTuple\b/.test(head) &&
    !/kw_only|KW_ONLY|init *= *False|pydantic/.test(
      owner.parent!.kind === "decorated_definition" ? owner.parent!.text : owner.text,
    )
  );
});

function hasDefault(field: SyntaxNode, owner: SyntaxNode | undefined): boolean | undefined {
  const [type, value] = [field.child("type")?.text, field.child("right")?.text];
  if (!owner || type === undefined || /\bClassVar\b/.test(type) || !isDataClass(owner)) return undefined;
  return (
    value !== undefined &&
    (!/^[\w.]*\b(?:field|ib)\(/.test(value) || /\b(?:default|default_factory|factory) *=/.test(value))
  );
}

function assignment(node: SyntaxNode, block: SyntaxNode): Member | undefined {
  const owner = block.parent;
  const target = node.childOfKind("assignment")?.child("left");
  if (target?.kind !== "identifier" || (owner && owner.kind !== "class_definition")) return undefined;
  const rebinds = node.tokens().some((token) => token !== target && token.text === target.text);
  if (rebinds || target.text === "_") return undefined;
  // In a class, order gives enumerations their values and data classes their parameters.
  const isConstant = !owner && /^[A-Z_][A-Z\d_]*$/.test(target.text);
  const isOptional = hasDefault(target.parent!, owner);
  return {
    name: target.text,
    noun: isOptional === undefined ? "name" : "field",
    isOptional,
    unique: "merge",
    isVariable: !owner,
    section: isConstant ? DEFINITIONS : undefined,
  };
}

function statement(node: SyntaxNode, block: SyntaxNode): Member | undefined {
  switch (node.kind) {
    case "future_import_statement":
      return { noun: "import", section: FUTURE, keeps: "ahead" };
    case "import_statement":
      return { name: `import ${node.child("name")?.text}`, noun: "import", section: IMPORTS, keeps: "ahead" };
    case "import_from_statement": {
      const section = node.childOfKind("wildcard_import") ? undefined : IMPORTS;
      return {
        name: `from ${node.child("module_name")?.text}`,
        noun: "import",
        section,
        additive: true,
        keeps: "ahead",
      };
    }
    case "function_definition":
    case "class_definition":
    case "decorated_definition":
      return block.parent?.kind === "class_definition" ? { ...definition(node), keeps: "behind" } : definition(node);
    case "pass_statement":
      return { filler: true };
    case "expression_statement":
      if (
        node.children[0]?.kind === "string" &&
        (!block.parent || block.parent.kind.endsWith("_definition")) &&
        block.children.find((child) => child.isElement) === node
      ) {
        return { name: "__doc__", noun: "docstring", section: DOCSTRING, keeps: "ahead" };
      }
      return assignment(node, block);
    default:
      return undefined;
  }
}

function literalName(node: SyntaxNode | undefined): string | undefined {
  if (node?.kind === "string") return `"${/^[uU]?(["'])(.*)\1$/.exec(node.text)?.[2] ?? node.text}"`;
  return node && ["identifier", "attribute", "integer", "true", "false", "none"].includes(node.kind)
    ? node.text
    : undefined;
}

function parameter(node: SyntaxNode): Member | undefined {
  const head = node.child("declared")?.children[0];
  const name = head?.childOfKind("identifier") ?? head;
  if (name?.kind !== "identifier") return undefined;
  const keywordOnly =
    head === name && node.parent!.children.slice(0, node.index).some((before) => /^\*(?!\*)/.test(before.text));
  return {
    name: name.text,
    noun: "parameter",
    unique: "always",
    positional: !keywordOnly,
    section: keywordOnly ? 0 : undefined,
  };
}

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  switch (list.kind) {
    case "module":
    case "block":
      return statement(node, list);
    case "decorated_definition":
      return node.kind === "decorator"
        ? { name: node.text, noun: "decorator", unique: "merge", attachesToNext: true }
        : undefined;
    case "import_names":
    case "future_import_statement":
      return { name: node.text, noun: "imported name", section: 0 };
    case "argument_list":
      if (node.kind !== "keyword_argument") return undefined;
      return {
        name: node.child("name")?.text,
        noun: "keyword argument",
        unique: "always",
        section: 0,
        keeps: "behind",
      };
    case "parameters":
      return parameter(node);
    case "dictionary": {
      const name = literalName(node.child("key"));
      return name === undefined ? undefined : { name, noun: "key", unique: "merge", section: 0 };
    }
    case "set":
      return { name: literalName(node), noun: "element", section: 0 };
    case "list":
    case "tuple": {
      const isNameList = SETS_OF_NAMES.test(list.parent!.children[0]!.text);
      return isNameList ? { name: literalName(node), noun: "name", section: 0 } : undefined;
    }
    default:
      return undefined;
  }
}
