import { SyntaxNode } from "../../src/syntax/node";
import { groupChildren } from "../../src/syntax/reshape";

const NAMES = ["identifier", "list_splat_pattern", "dictionary_splat_pattern"];

/** The grammar has many kinds of parameter. As one kind, a parameter stays itself when it gains a type or a default. */
function uniformParameter(node: SyntaxNode): SyntaxNode {
  const [name, ...rest] = node.kind.endsWith("_parameter") ? node.children : [node];
  if (!name || !NAMES.includes(name.kind)) return node;
  const equals = rest.findIndex(({ kind }) => kind === "=");
  const annotation = rest.splice(0, equals < 0 ? rest.length : equals);
  const head =
    name.kind === "identifier"
      ? SyntaxNode.token({ kind: "identifier", field: "name" }, name.source, name.start, name.end)
      : name;
  const declared = SyntaxNode.branch({ kind: "declared", field: "declared" }, [head, ...annotation]);
  return SyntaxNode.branch({ kind: "parameter" }, [declared, ...rest]);
}

export const reshape = {
  parameters: (children: SyntaxNode[]): SyntaxNode[] => children.map(uniformParameter),
  import_from_statement: (children: SyntaxNode[]): SyntaxNode[] =>
    groupChildren(children, "import_names", (child) => child.field === "name" || ["(", ")"].includes(child.kind)),
};
