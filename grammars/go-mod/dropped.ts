import type { Tree } from "../../src/syntax/tree";
import { mapVersions, otherSide, SIDES, type Versions } from "../../src/versions";

/**
 * Go's files do not say which module needs which. So a module that one side dropped may be needed by one that the
 * other side brought in. `modulesOf` gives each module of a file, and whether another one may be why it is there.
 */
export function doubtAboutDropped(
  trees: Versions<Tree>,
  modulesOf: (tree: Tree) => ReadonlyMap<string, boolean>,
): string | undefined {
  const modules = mapVersions(trees, modulesOf);
  for (const side of SIDES) {
    const [own, other] = [modules[side], modules[otherSide(side)]];
    const dropped = [...modules.base].find(([path, isIndirect]) => isIndirect && !own.has(path) && other.has(path));
    const added = [...other.keys()].find((path) => !modules.base.has(path) && !own.has(path));
    if (dropped && added) return `${side} dropped \`${dropped[0]}\`, which the new \`${added}\` may need`;
  }
  return undefined;
}
