import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, membersAt, ORDERED } from "../common/families/family";
import { higherVersion, SEMVER } from "../common/families/versions";
import { type Listed, needOfOne, PackageList } from "../common/locks/listed";
import { lockProfile, type Need } from "../common/locks/lock";
import { data, elementsOfArray, elementAround } from "../toml/data";
import { language as toml } from "../toml/language";

const list = new PackageList(data, (entry) => data.value(entry, "source"));

function isWithinValue(node: SyntaxNode): boolean {
  const entry = elementAround(node);
  return entry !== undefined && list.sourceOf(entry) !== undefined;
}

/** A need is `name`, and where that is not enough `name version` or `name version (source)`. */
function needsOf(entry: SyntaxNode, named: (name: string) => Listed[]): Need[] {
  return data.entries(entry, "dependencies").map((node) => {
    const text = data.value(node) ?? "";
    const [name = "", version, source] = text.split(" ");
    const all = named(name).filter((one) => (version ?? one.version) === one.version);
    const fitting = all.filter((one) =>
      source ? list.sourceOf(one.node)?.startsWith(source.slice(1, -1)) : one.isOwn,
    );
    return needOfOne(node, text, source || (version && fitting.length > 0) ? fitting : all);
  });
}

export const language = familyOf(toml, {
  family: "cargo-lock",
  name: "Cargo lock file",
  fileNames: ["Cargo.lock"],
  member: membersAt(toml, data, {
    "package []": list.member,
    "package [] dependencies []": (item) =>
      isWithinValue(item) ? ORDERED : { name: data.value(item), noun: "dependency", isIdentity: true, section: 0 },
  }),
  // The project's own version follows its manifest.
  prefers: higherVersion(SEMVER, (token) => data.isAt(token, "package [] version") && !isWithinValue(token)),
  ...lockProfile({
    regenerate: "cargo update --workspace",
    read: ({ root }) => ({
      packages: list.read(elementsOfArray(root, "package"), needsOf),
      settings: [data.entry(root, "version")],
    }),
    isWithinValue,
    refusesUnneeded: true,
  }),
});
