import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { childrenIn, perNode } from "../common/nodes";
import { boundName } from "./reshape";

const [FILE_PRAGMAS, IMPORTS, DECLARATIONS] = [0, 1, 2];
const TYPE_DECLARATIONS = ["data_type", "newtype", "type_synomym", "class", "type_family", "data_family"];

const words = (text: string): string => text.replace(/\s+/g, " ").trim();

function importName(node: SyntaxNode): string {
  const alias = node.child("alias");
  const qualified = node.childOfKind("qualified") ? " qualified" : "";
  return `${node.child("module")?.text}${qualified}${alias ? ` as ${alias.text}` : ""}`;
}

/** An imported or exported name, without the constructors or methods that come with it. */
function listedName(node: SyntaxNode): string {
  const parts = node.children.filter(({ kind }) => kind !== "children");
  return words(parts.length > 0 ? parts.map(({ text }) => text).join(" ") : node.text);
}

function declaration(node: SyntaxNode): Member | undefined {
  switch (node.kind) {
    case "header":
      return { name: "module", noun: "header" };
    case "pragma": {
      const isFilePragma = /^\{-#\s*(LANGUAGE|OPTIONS)/i.test(node.text);
      return {
        name: words(node.text.slice(3, -3)),
        noun: "pragma",
        section: isFilePragma ? FILE_PRAGMAS : DECLARATIONS,
      };
    }
    case "extensions":
      return { name: "LANGUAGE", noun: "pragma", section: FILE_PRAGMAS, additive: true };
    case "import":
      return { name: importName(node), noun: "import", section: IMPORTS };
    case "definition": {
      const name = boundName(node.children[0]!);
      const isBound = node.children.some(({ kind }) => kind === "function" || kind === "bind");
      return { name, noun: "definition", unique: isBound ? "always" : undefined, section: DECLARATIONS };
    }
    case "instance":
    case "deriving_instance": {
      const head = node.children.filter(({ field }) => field === "name" || field === "patterns");
      const name = head.length > 0 ? `instance ${words(head.map(({ text }) => text).join(" "))}` : undefined;
      return { name, noun: "declaration", unique: "merge", section: DECLARATIONS };
    }
    case "fixity":
    case "foreign_import":
    case "type_instance":
    case "data_instance":
    case "signature":
    case "bind":
      return { section: DECLARATIONS };
    default:
      if (!TYPE_DECLARATIONS.includes(node.kind)) return undefined;
      return { name: node.child("name")?.text, noun: "type", unique: "always", section: DECLARATIONS };
  }
}

/** Alternatives or clauses for different constructors or literals cannot both match, so their order is free. */
function matching(pattern: SyntaxNode | undefined, noun: string): Member | undefined {
  const bare = pattern?.kind === "parens" ? pattern.child("pattern") : pattern;
  const head = bare?.kind === "apply" || bare?.kind === "record" ? bare.children[0] : bare;
  return head?.kind === "constructor" || head?.kind === "literal" ? { name: head.text, noun, section: 0 } : undefined;
}

const isTakenByPosition = perNode((record) => {
  const root = record.ancestor(({ parent }) => !parent)!;
  const isApplied = ({ kind, index, parent }: SyntaxNode): boolean =>
    kind === "constructor" && index === 0 && parent!.kind === "apply";
  return root.hasToken(record.children[0]!.text, isApplied);
});

/** The order of a record's fields is free unless the file gives them, or takes them, by position. */
function field(node: SyntaxNode, record: SyntaxNode): Member {
  return {
    name: node.child("name")?.text,
    noun: "field",
    unique: "always",
    // Only a merge of two additions asks, and the answer takes a search of the whole file.
    get section() {
      return isTakenByPosition(record) ? undefined : 0;
    },
  };
}

/** Whether a derived instance compares, counts or serialises the constructors by their order. */
const showsOrder = perNode((type) => {
  const derived = childrenIn(type, "deriving").map(({ text }) => text);
  const root = type.ancestor(({ parent }) => !parent)!;
  const apart = root.children.filter(
    ({ kind, text }) => kind === "deriving_instance" && text.includes(type.child("name")?.text ?? ""),
  );
  return /\b(?:Ord|Enum|Bounded|Ix|Generic|Data)\b/.test([...derived, ...apart.map(({ text }) => text)].join());
});

export function member(node: SyntaxNode, list: SyntaxNode): Member | undefined {
  if (node.kind === "cpp") return { barrier: true };
  switch (list.kind) {
    case "haskell":
    case "local_binds":
    case "class_declarations":
    case "instance_declarations":
      return declaration(node);
    case "extensions":
      return declaration(node);
    case "pragma":
    case "binding_list":
    case "exports":
    case "import_list":
    case "children":
      if (node.kind === "all_names") return undefined;
      return {
        name: listedName(node),
        noun: "name",
        section: 0,
      };
    case "tuple":
      return ["deriving", "context"].includes(list.parent!.kind)
        ? {
            name: words(node.text),
            noun: "class",
            unique: list.parent!.kind === "deriving" ? "always" : undefined,
            section: 0,
          }
        : undefined;
    case "alternatives":
      return matching(node.child("pattern"), "alternative");
    case "definition":
      return node.kind === "function" ? matching(node.child("patterns")?.children[0], "clause") : undefined;
    case "field_values":
      return node.child("field") && { name: node.child("field")!.text, noun: "field", unique: "always", section: 0 };
    case "fields":
      return field(node, list.parent!);
    case "data_constructors":
      return {
        name: node.child("constructor")?.child("name")?.text,
        noun: "constructor",
        unique: "always",
        ...(showsOrder(list.parent!) ? { positional: true } : { section: 0 }),
      };
    case "gadt_constructors":
      return { name: node.child("name")?.text, noun: "constructor", unique: "always", positional: true };
    default:
      return undefined;
  }
}
