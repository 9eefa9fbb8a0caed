import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, membersAt } from "../common/families/family";
import { higherVersion, PEP_440 } from "../common/families/versions";
import { type Listed, needOfOne, PackageList } from "../common/locks/listed";
import { lockProfile, type Need } from "../common/locks/lock";
import { data, elementAround, elementsOfArray } from "../toml/data";
import { language as toml } from "../toml/language";

const sourceText = (entry: SyntaxNode): string | undefined => data.entry(entry, "source")?.children.at(-1)?.text;

const list = new PackageList(data, (entry) =>
  ["editable", "virtual"].some((key) => data.entry(entry, "source", key)) ? undefined : sourceText(entry),
);

function isWithinValue(node: SyntaxNode): boolean {
  const entry = elementAround(node);
  const isRequirement = node.kind === "inline_table" || node.ancestor(({ kind }) => kind === "inline_table");
  return entry !== undefined && (list.sourceOf(entry) !== undefined || !!isRequirement);
}

function needsOf(entry: SyntaxNode, named: (name: string) => Listed[]): Need[] {
  const groups = ["optional-dependencies", "dev-dependencies"].flatMap((key) => data.entries(entry, key));
  return [data.entry(entry, "dependencies"), ...groups].flatMap((group) =>
    data.entries(group).map((node) => {
      const [name = "", version, source] = [data.value(node, "name"), data.value(node, "version"), sourceText(node)];
      const targets = named(name).filter(
        (one) => (version ?? one.version) === one.version && (!source || source === sourceText(one.node)),
      );
      return needOfOne(node, version ? `${name} ${version}` : name, targets);
    }),
  );
}

function requirement(item: SyntaxNode): Member | undefined {
  const parts = ["name", "version", "marker"].flatMap((key) => data.value(item, key) ?? []);
  if (parts.length === 0 || isWithinValue(item.parent!)) return undefined;
  return { name: parts.join(" "), noun: "dependency", isIdentity: true, unique: "merge", section: 0 };
}

export const language = familyOf(toml, {
  family: "uv-lock",
  name: "uv lock file",
  fileNames: ["uv.lock"],
  member: membersAt(toml, data, { "package []": list.member, "package [] ** []": requirement }),
  // The project's own version follows its manifest.
  prefers: higherVersion(PEP_440, (token) => data.isAt(token, "package [] version") && !isWithinValue(token)),
  ...lockProfile({
    regenerate: "uv lock",
    read: ({ root }) => ({
      packages: list.read(elementsOfArray(root, "package"), needsOf),
      // The revision only says which optional fields the entries have.
      settings: data.entries(root).filter((entry) => !elementAround(entry) && data.keyOf(entry) !== "revision"),
    }),
    isWithinValue,
    refusesUnneeded: true,
  }),
});
