import type { Tree } from "../../src/syntax/tree";
import { mapVersions, otherSide, SIDES, type Versions } from "../../src/versions";

/**
 * Go's files do not say what needs a module. So one that a side dropped may be needed by a module that the other side
 * brought in, or by its code. `modulesOf` gives each module of a file, and whether the project is known to import it.
 */
export function doubtAboutDropped(
  trees: Versions<Tree>,
  modulesOf: (tree: Tree) => ReadonlyMap<string, boolean>,
): string | undefined {
  const modules = mapVersions(trees, modulesOf);
  for (const side of SIDES) {
    const [own, other] = [modules[side], modules[otherSide(side)]];
    const dropped = [...modules.base.keys()].filter((path) => !own.has(path) && other.has(path));
    const imported = dropped.find((path) => other.get(path) && !modules.base.get(path));
    if (imported) return `${side} dropped \`${imported}\`, which ${otherSide(side)} began to import`;
    const added = [...other.keys()].find((path) => !modules.base.has(path) && !own.has(path));
    if (dropped[0] && added) return `${side} dropped \`${dropped[0]}\`, which the new \`${added}\` may need`;
  }
  return undefined;
}
