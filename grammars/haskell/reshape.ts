import { SyntaxNode } from "../../src/syntax/node";
import { groupChildren } from "../../src/syntax/reshape";
import { appending } from "../common/reshape";

const bare = (name: string): string => name.replace(/^\(\s*(.*?)\s*\)$|^`(.*)`$/, "$1$2");

/** The one name that a signature or a clause is about. */
export function boundName(node: SyntaxNode): string | undefined {
  if (!["signature", "function", "bind"].includes(node.kind)) return undefined;
  const head = node.children[0];
  const name =
    node.child("name") ?? (node.kind === "function" && head?.kind === "infix" ? head.child("operator") : undefined);
  return name && bare(name.text);
}

/** Gathers a signature and the clauses after it into one `definition`, so that they move and merge as a unit. */
function groupDefinitions(children: SyntaxNode[]): SyntaxNode[] {
  const grouped: SyntaxNode[] = [];
  for (let at = 0; at < children.length;) {
    const name = boundName(children[at]!);
    let end = at + 1;
    for (let next = end; name !== undefined && next < children.length; next++) {
      const child = children[next]!;
      if (child.isComment || child.kind === "pragma") continue;
      if (child.kind === "signature" || boundName(child) !== name) break;
      end = next + 1;
    }
    grouped.push(
      name === undefined ? children[at]! : SyntaxNode.branch({ kind: "definition" }, children.slice(at, end)),
    );
    at = end;
  }
  return grouped;
}

function groupStatements(children: SyntaxNode[]): SyntaxNode[] {
  const first = children.find((child) => child.field === "statement");
  const inBlock = (child: SyntaxNode): boolean =>
    child.field === "statement" || (child.isComment && child.startsLine && child.column === first?.column);
  return groupChildren(children, "statements", inBlock);
}

/** One class, bare or in brackets, is a list of classes too. */
function classesAsList(field: string): (children: SyntaxNode[]) => SyntaxNode[] {
  const asList = (node: SyntaxNode): SyntaxNode =>
    SyntaxNode.branch({ kind: "tuple", field }, node.kind === "parens" ? node.children : [node]);
  return (children) =>
    children.map((child) => (child.field === field && child.kind !== "tuple" ? asList(child) : child));
}

/** The grammar nests `f a b` as `(f a) b`, and `a -> b -> c` to the right. As one row, an argument can come or go. */
function flattened(kind: string, ...fields: string[]): (children: SyntaxNode[]) => SyntaxNode[] {
  const isNested = (child: SyntaxNode): boolean => child.kind === kind && fields.includes(child.field ?? "");
  return (children) =>
    children.some(isNested) ? children.flatMap((child) => (isNested(child) ? child.children : child)) : children;
}

/** To the grammar a pragma is one token, but `LANGUAGE` takes a list. */
function languageList(node: SyntaxNode): SyntaxNode {
  if (node.kind !== "pragma" || !/^\{-#\s*LANGUAGE\s[\w\s,]*#-\}$/i.test(node.text)) return node;
  const tokens = [...node.text.matchAll(/\{-#|#-\}|\w+|,/g)].map(({ 0: text, index }, at) => {
    const facts = at > 1 && /\w/.test(text) ? { kind: "extension" } : { kind: text, named: false };
    return SyntaxNode.token(facts, node.source, node.start + index, node.start + index + text.length);
  });
  return SyntaxNode.branch({ kind: "pragma" }, tokens);
}

/** Gathers the `LANGUAGE` pragmas of a file, if nothing else stands between them. */
function groupExtensions(children: SyntaxNode[]): SyntaxNode[] {
  const isLanguage = (node: SyntaxNode): boolean => node.kind === "pragma" && !node.isToken;
  const stretch = children.slice(children.findIndex(isLanguage), children.findLastIndex(isLanguage) + 1);
  return stretch.every(isLanguage) ? groupChildren(children, "extensions", isLanguage) : children;
}

/** A `-- ^` comment on a line of its own documents what stands above it, so it becomes part of that. */
const attachDocumentation = appending(
  (child, field) => child.isComment && !field.isToken && child.startsLine && /^-- *\^/.test(child.text),
);

export const reshape = {
  fields: attachDocumentation,
  apply: flattened("apply", "function", "constructor"),
  function: flattened("function", "result"),
  deriving: classesAsList("classes"),
  context: classesAsList("context"),
  haskell: (children: SyntaxNode[]): SyntaxNode[] => groupDefinitions(groupExtensions(children.map(languageList))),
  local_binds: groupDefinitions,
  class_declarations: groupDefinitions,
  instance_declarations: groupDefinitions,
  do: groupStatements,
  rec: groupStatements,
  record: (children: SyntaxNode[]): SyntaxNode[] =>
    groupChildren(children, "field_values", ({ kind }) => kind === "{" || kind === "}"),
};
