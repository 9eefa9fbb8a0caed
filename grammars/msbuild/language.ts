import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, membersAt, named, ORDERED } from "../common/families/family";
import { higherVersion, NUGET } from "../common/families/versions";
import { attributeOf } from "../common/markup";
import { data } from "../xml/data";
import { language as xml } from "../xml/language";

const REFERENCE = /Reference$|^PackageVersion$/;

function nameOf(element: SyntaxNode, ...parts: string[]): string {
  const condition = attributeOf(element, "Condition");
  return [data.keyOf(element), ...parts, ...(condition ? [`if ${condition}`] : [])].join(" ");
}

/** `Remove` and `Update` act on the items above them, and F# compiles its files in their order. */
function item(element: SyntaxNode): Member | undefined {
  const include = attributeOf(element, "Include");
  if (include === undefined) return undefined;
  if (REFERENCE.test(data.keyOf(element)!)) return named("dependency", nameOf(element, include.toLowerCase()));
  const isOrdered = /\.fsi?$|[*$@]/.test(include);
  return { ...named("item", nameOf(element, include)), isIdentity: false, ...(isOrdered && ORDERED) };
}

/** A property that reads others depends on what stands above it, and may add to its own earlier value. */
function property(element: SyntaxNode): Member | undefined {
  return element.text.includes("$(") ? undefined : named("property", nameOf(element));
}

function holdsVersion(token: SyntaxNode): boolean {
  const name = token.kind === "AttValue" ? token.parent!.children[0]!.text : data.pathOf(token).at(-1);
  return /Version(Override|Prefix)?$/.test(name ?? "") && !/^(Tools|Lang)Version$/.test(name!);
}

export const language = familyOf(xml, {
  family: "msbuild",
  name: "MSBuild project",
  extensions: [".csproj", ".fsproj", ".vbproj", ".vcxproj", ".props", ".targets"],
  member: membersAt(xml, data, {
    // Inside a target, items and properties are steps.
    "** Target ** *": {},
    "** ItemGroup *": item,
    "** PropertyGroup *": property,
  }),
  prefers: higherVersion(NUGET, holdsVersion),
});
