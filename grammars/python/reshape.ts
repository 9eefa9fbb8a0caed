import { SyntaxNode } from "../../src/syntax/node";
import { groupChildren } from "../../src/syntax/reshape";

const NAMED_PARAMETERS = ["identifier", "typed_parameter", "default_parameter", "typed_default_parameter"];

/** The grammar has four kinds of parameter. As one kind, a parameter stays itself when it gains a type or a default. */
function uniformParameter(node: SyntaxNode): SyntaxNode {
  const [name, ...rest] = node.kind === "identifier" ? [node] : node.children;
  if (!NAMED_PARAMETERS.includes(node.kind) || name?.kind !== "identifier") return node;
  const equals = rest.findIndex(({ kind }) => kind === "=");
  const annotation = rest.splice(0, equals < 0 ? rest.length : equals);
  const token = SyntaxNode.token({ kind: "identifier", field: "name" }, name.source, name.start, name.end);
  const declared = SyntaxNode.branch({ kind: "declared", field: "declared" }, [token, ...annotation]);
  return SyntaxNode.branch({ kind: "parameter" }, [declared, ...rest]);
}

export const reshape = {
  parameters: (children: SyntaxNode[]): SyntaxNode[] => children.map(uniformParameter),
  import_from_statement: (children: SyntaxNode[]): SyntaxNode[] =>
    groupChildren(children, "import_names", (child) => child.field === "name" || ["(", ")"].includes(child.kind)),
};
