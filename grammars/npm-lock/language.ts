import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, KEYED_DEPENDENCY, membersAt, ORDERED } from "../common/families/family";
import { higherVersion, SEMVER } from "../common/families/versions";
import { lockProfile } from "../common/locks/lock";
import { data } from "../json/data";
import { language as json } from "../json/language";
import { isInstalled, read } from "./packages";

/** In the first version of the format, `dependencies` holds the packages. The second has both. */
function isWithinValue(node: SyntaxNode): boolean {
  const [section, key] = data.pathOf(node);
  return key !== undefined && (section === "dependencies" || (section === "packages" && isInstalled(key)));
}

export const language = familyOf(json, {
  family: "npm-lock",
  name: "npm lock file",
  fileNames: ["package-lock.json", "npm-shrinkwrap.json"],
  member: membersAt(json, data, {
    "packages|dependencies *": { noun: "package", isIdentity: true },
    "packages|dependencies * **": (entry) =>
      isWithinValue(entry) ? ORDERED : data.pathOf(entry).length === 4 ? KEYED_DEPENDENCY : undefined,
  }),
  precedes: (a, b) => data.keyOf(a)?.localeCompare(data.keyOf(b) ?? "", "en") !== 1,
  // The project's own version follows its manifest.
  prefers: higherVersion(
    SEMVER,
    (token) => data.pathOf(token).at(-1) === "version" && data.pathOf(token).length <= 3 && !isWithinValue(token),
  ),
  ...lockProfile({ regenerate: "npm install --package-lock-only", read, isWithinValue, statesVersions: true }),
});
