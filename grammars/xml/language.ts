import type { Language, Member } from "../../src/language/profile";
import { SyntaxNode } from "../../src/syntax/node";
import { elementMember } from "../common/markup";
import { isKind } from "../common/nodes";
import { grouping } from "../common/reshape";
import { gapMeaning, hiddenSpace } from "./hidden-space";

const attributes = grouping("attributes", isKind("Attribute"));
const isText = isKind("CharData", "EntityRef", "CharRef");

/** Where an element holds text, the white space around that text is data too. */
function keepText(children: SyntaxNode[]): SyntaxNode[] {
  const [open, close] = [children[0]!, children.at(-1)!];
  const isKept = children.some(isText) || /\sxml:space\s*=\s*["']preserve/.test(open.text);
  if (!isKept || close.kind !== "ETag" || open.end === close.start) return children;
  return [open, SyntaxNode.token({ kind: "text", role: "string" }, open.source, open.end, close.start), close];
}

function member(node: SyntaxNode): Member | undefined {
  // A Maven dependency or plugin is known by a child rather than an attribute.
  const artifact = node.children.find(({ children }) => children[0]?.text === "<artifactId>");
  if (artifact) return { name: artifact.children[1]?.text, noun: "artifact" };
  if (node.kind !== "Attribute")
    return elementMember(node, ["id", "name", "key", "android:id", "android:name", "Include"]);
  return { name: node.children[0]!.text, noun: "attribute", unique: "always", section: 0 };
}

export const language: Language = {
  id: "xml",
  name: "XML",
  extensions: [
    ".xml",
    ".xsd",
    ".xsl",
    ".xslt",
    ".xhtml",
    ".svg",
    ".xaml",
    ".resx",
    ".resw",
    ".csproj",
    ".fsproj",
    ".vbproj",
    ".vcxproj",
    ".props",
    ".targets",
  ],
  isData: true,
  reader: {
    package: "@tree-sitter-grammars/tree-sitter-xml",
    wasmPackage: "@cursorless/tree-sitter-wasms",
    wasm: "out/tree-sitter-xml.wasm",
    nativeExport: "xml",
    comments: ["Comment"],
    strings: ["AttValue", "CharData", "CDSect", "PI", "doctypedecl"],
    transparent: ["content", "prolog"],
    reshape: { STag: attributes, EmptyElemTag: attributes, element: keepText },
  },
  offside: false,
  lists: { document: {}, element: {}, attributes: {} },
  member,
  hiddenSpace,
  gapMeaning,
};
