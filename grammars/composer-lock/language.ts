import type { SyntaxNode } from "../../src/syntax/node";
import type { Tree } from "../../src/syntax/tree";
import { familyOf, membersAt } from "../common/families/family";
import { PackageList } from "../common/locks/listed";
import { type Lock, lockProfile } from "../common/locks/lock";
import { data } from "../json/data";
import { language as json } from "../json/language";

const PACKAGE = "packages|packages-dev []";

const list = new PackageList(data, () => "Packagist");
const namesIn = (entry: SyntaxNode, key: string): string[] =>
  data.entries(entry, key).map((pair) => data.keyOf(pair)!.toLowerCase());

function read({ root }: Tree): Lock {
  const entries = ["packages", "packages-dev"].flatMap((key) => data.entries(root, key));
  const provided = new Set(entries.flatMap((entry) => [...namesIn(entry, "provide"), ...namesIn(entry, "replace")]));
  const isForDevelopment = (entry: SyntaxNode): boolean => data.pathOf(entry)[0] === "packages-dev";
  const packages = list.read(
    entries,
    (entry, named) =>
      data.entries(entry, "require").flatMap((node) => {
        const name = data.keyOf(node)!.toLowerCase();
        // A name without a vendor is PHP itself, or an extension.
        if (!name.includes("/") || provided.has(name)) return [];
        const targets = named(name);
        const isLeftOut = !isForDevelopment(entry) && targets.every((target) => isForDevelopment(target.node));
        const mismatch = targets.length > 1 ? "of which the file holds several" : undefined;
        return { node, name, targets, mismatch: isLeftOut ? "which is locked for development only" : mismatch };
      }),
    (name) => name.toLowerCase(),
  );
  return { packages, settings: [data.entry(root, "content-hash"), data.entry(root, "hash")] };
}

export const language = familyOf(json, {
  family: "composer-lock",
  name: "Composer lock file",
  fileNames: ["composer.lock"],
  member: membersAt(json, data, { [PACKAGE]: list.member }),
  ...lockProfile({
    regenerate: "composer update --minimal-changes",
    read,
    isWithinValue: (node) => data.isAt(node, `${PACKAGE} **`),
  }),
});
