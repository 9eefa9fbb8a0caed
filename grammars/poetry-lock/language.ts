import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, membersAt } from "../common/families/family";
import { type Listed, PackageList } from "../common/locks/listed";
import { lockProfile, type Need } from "../common/locks/lock";
import { packageName } from "../requirements/requirement";
import { data, elementAround, elementsOfArray } from "../toml/data";
import { language as toml } from "../toml/language";

const list = new PackageList(data, (entry) => data.value(entry, "source", "url") ?? "PyPI");

/** An optional need is locked only if something asks for its extra. */
function needsOf(entry: SyntaxNode, named: (name: string) => Listed[]): Need[] {
  return data.entries(entry, "dependencies").flatMap((node) => {
    const name = data.keyOf(node)!;
    const targets = named(name);
    return targets.length === 0 && /\boptional = true/.test(node.text) ? [] : { node, name, targets };
  });
}

export const language = familyOf(toml, {
  family: "poetry-lock",
  name: "Poetry lock file",
  fileNames: ["poetry.lock"],
  member: membersAt(toml, data, { "package []": list.member }),
  ...lockProfile({
    regenerate: "poetry lock",
    read: ({ root }) => ({
      packages: list.read(elementsOfArray(root, "package"), needsOf, packageName),
      settings: [data.entry(root, "metadata")],
    }),
    isWithinValue: (node) => elementAround(node) !== undefined,
  }),
});
