import { DEPENDENCY_TABLE, familyOf, KEYED_DEPENDENCY, membersAt, ORDERED, wordIn } from "../common/families/family";
import { higherVersion, SEMVER } from "../common/families/versions";
import { data } from "../json/data";
import { language as json } from "../json/language";

const DEPENDENCY =
  "dependencies|devDependencies|peerDependencies|optionalDependencies|peerDependenciesMeta|overrides|resolutions *";

export const language = familyOf(json, {
  family: "npm-manifest",
  name: "npm manifest",
  fileNames: ["package.json"],
  member: membersAt(json, data, {
    "dependencies|devDependencies|peerDependencies|optionalDependencies": DEPENDENCY_TABLE,
    [DEPENDENCY]: KEYED_DEPENDENCY,
    // The most specific path wins wherever it stands, but of conditions the first that holds.
    "exports|imports ** *": (entry) => (/^[.#]/.test(data.keyOf(entry)!) ? { isIdentity: true } : ORDERED),
    "typesVersions *": ORDERED,
    "jest moduleNameMapper|transform *": ORDERED,
    "files|keywords|workspaces|bundleDependencies|bundledDependencies []": wordIn(data),
  }),
  prefers: higherVersion(SEMVER, (token) => [DEPENDENCY, "version", "engines *"].some((at) => data.isAt(token, at))),
});
