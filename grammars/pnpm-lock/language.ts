import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { familyOf, KEYED_DEPENDENCY, membersAt, ORDERED } from "../common/families/family";
import { type Lock, lockProfile, type Need, type Package } from "../common/locks/lock";
import { data } from "../yaml/data";
import { language as yaml } from "../yaml/language";

const NEEDS = ["dependencies", "devDependencies", "optionalDependencies"];
const CONTENTS = ["importers", "packages", "snapshots", "specifiers", "catalogs", "time", ...NEEDS];
const DEPENDENCY = `** ${NEEDS.join("|")} *`;

type ByKey = Map<string, Package>;

const byKey = (entries: readonly SyntaxNode[]): ByKey =>
  new Map(entries.map((node) => [data.keyOf(node)!, { node, id: data.keyOf(node)!, needs: [] }]));

function needsOf(owner: SyntaxNode, instances: ByKey): Need[] {
  const marks = ["dev", "optional"];
  const isMarked = (entry: SyntaxNode, flag: string): boolean => data.value(entry, flag) === "true";
  return NEEDS.flatMap((key) =>
    data.entries(owner, key).flatMap((node) => {
      const [name, version = ""] = [data.keyOf(node)!, data.value(node, "version") ?? data.value(node)];
      if (version.startsWith("link:")) return [];
      // As formats 9, 6 and 5 spell a key. The version of an alias is a whole key.
      const keys = [`${name}@${version}`, `/${name}@${version}`, `/${name}/${version}`, version];
      const targets = keys.flatMap((one) => instances.get(one) ?? []).slice(0, 1);
      const mark = marks.find((flag) => !isMarked(owner, flag) && targets[0] && isMarked(targets[0].node, flag));
      const mismatch = key === "dependencies" && mark ? `which is marked as \`${mark}\`` : undefined;
      return { node, name: keys[0]!, targets, mismatch };
    }),
  );
}

/** A snapshot is a package with its peers chosen. Older formats have none, and list the needs in `packages`. */
function read({ root }: Tree): Lock {
  const [described, snapshots] = [byKey(data.entries(root, "packages")), byKey(data.entries(root, "snapshots"))];
  const instances = snapshots.size > 0 ? snapshots : described;
  const projects = [{ node: root, id: ".", needs: [] }, ...byKey(data.entries(root, "importers")).values()];
  const packages: Package[] = [...projects, ...instances.values()];
  for (const { node, needs } of packages) needs.push(...needsOf(node, instances));
  for (const { node, id, needs } of snapshots.values()) {
    const name = id.replace(/\(.*/, "");
    needs.push({ node, name, targets: described.has(name) ? [described.get(name)!] : [] });
  }
  return {
    packages: packages.filter(({ needs }) => needs.length > 0),
    settings: data.entries(root).filter((entry) => !CONTENTS.includes(data.keyOf(entry)!)),
  };
}

const isWithinValue = (node: SyntaxNode): boolean =>
  ["packages|snapshots * **", "catalogs * * **", `${DEPENDENCY} **`].some((place) => data.isAt(node, place));

export const language = familyOf(yaml, {
  family: "pnpm-lock",
  name: "pnpm lock file",
  fileNames: ["pnpm-lock.yaml"],
  member: membersAt(yaml, data, {
    "packages|snapshots *": { noun: "package", isIdentity: true },
    "packages|snapshots * **": ORDERED,
    [DEPENDENCY]: KEYED_DEPENDENCY,
    "catalogs * *": KEYED_DEPENDENCY,
  }),
  // A version here names an entry, so neither of two can simply be taken.
  prefers: () => undefined,
  ...lockProfile({ regenerate: "pnpm install --lockfile-only", read, isWithinValue, statesVersions: true }, yaml.rules),
});
