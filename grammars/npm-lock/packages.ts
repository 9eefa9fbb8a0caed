import satisfies from "semver/functions/satisfies";
import validSemver from "semver/functions/valid";
import validRange from "semver/ranges/valid";
import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import type { Lock, Need, Package } from "../common/locks/lock";
import { data } from "../json/data";

/** The packages by the folder that each is installed in. */
type Folders = Map<string, Package>;

const NEEDS = ["dependencies", "devDependencies", "optionalDependencies", "peerDependencies"];

export const isInstalled = (folder: string): boolean => /(?:^|\/)node_modules\//.test(folder);

const inside = (folder: string, name: string): string => `${folder && `${folder}/`}node_modules/${name}`;
const isMarked = (entry: SyntaxNode, flag: string): boolean => data.value(entry, flag) === "true";

/** As Node.js looks for a module: in the `node_modules` of each folder, upwards. */
function find(folders: Folders, from: string, name: string): Package | undefined {
  const found = folders.get(inside(from, name));
  if (found || from === "") return found;
  return find(folders, from.slice(0, Math.max(from.lastIndexOf("/"), 0)), name);
}

function mismatchOf(owner: SyntaxNode, key: string, range: string, target: SyntaxNode): string | undefined {
  const version = validSemver(data.value(target, "version"));
  const plainRange = range.replace(/^npm:.+@/, "");
  if (version && plainRange !== "*" && validRange(plainRange) && !satisfies(version, plainRange, { loose: true }))
    return `at ${range}, and the file holds another version`;
  if (key !== "dependencies") return undefined;
  // `npm ci --omit` goes by these marks, so what is always installed must not need a package that has one.
  const marks = ["dev", "optional", "devOptional", "peer"];
  const mark = marks.some((flag) => isMarked(owner, flag)) ? undefined : marks.find((flag) => isMarked(target, flag));
  return mark && `which is marked as \`${mark}\``;
}

function needsOf(folders: Folders, folder: string, keys: readonly string[]): Need[] {
  const owner = folders.get(folder)!.node;
  return keys.flatMap((key) =>
    data.entries(owner, key).flatMap((node) => {
      const name = data.keyOf(node)!;
      const target = find(folders, folder, name);
      const mayLack =
        key === "peerDependencies" && data.value(owner, "peerDependenciesMeta", name, "optional") === "true";
      if (!target) return mayLack ? [] : { node, name, targets: [] };
      const linked = isMarked(target.node, "link") ? folders.get(data.value(target.node, "resolved") ?? "") : target;
      const mismatch = linked && mismatchOf(owner, key, data.value(node) ?? "", linked.node);
      return { node, name, targets: linked ? [linked] : [], mismatch };
    }),
  );
}

function packagesOf(entries: readonly (readonly [string, SyntaxNode])[], keys: readonly string[]): Package[] {
  const folders: Folders = new Map(
    entries.map(([folder, node]) => [folder, { node, id: folder || "the project", needs: [] }]),
  );
  for (const [folder, { needs }] of folders) needs.push(...needsOf(folders, folder, keys));
  return [...folders.values()];
}

/** The first version of the format nests each package in the one whose folder holds it. */
function nested(owner: SyntaxNode, folder: string): (readonly [string, SyntaxNode])[] {
  return data.entries(owner, "dependencies").flatMap((entry) => {
    const own = inside(folder, data.keyOf(entry)!);
    return [[own, entry] as const, ...nested(entry, own)];
  });
}

export function read({ root }: Tree): Lock {
  const flat = data.entries(root, "packages").map((entry) => [data.keyOf(entry)!, entry] as const);
  return {
    packages: flat.length > 0 ? packagesOf(flat, NEEDS) : packagesOf(nested(root, ""), ["requires"]),
    settings: [data.entry(root, "lockfileVersion")],
  };
}
