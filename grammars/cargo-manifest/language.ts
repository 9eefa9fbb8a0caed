import { DEPENDENCY_TABLE, familyOf, KEYED_DEPENDENCY, membersAt, ORDERED, wordIn } from "../common/families/family";
import { higherVersion, SEMVER } from "../common/families/versions";
import { data } from "../toml/data";
import { language as toml } from "../toml/language";

const TABLE = "** dependencies|dev-dependencies|build-dependencies";
const DEPENDENCY = `${TABLE} *`;
const VERSIONS = [DEPENDENCY, `${DEPENDENCY} version`, "** package version|rust-version"];

export const language = familyOf(toml, {
  family: "cargo-manifest",
  name: "Cargo manifest",
  fileNames: ["Cargo.toml"],
  member: membersAt(toml, data, {
    [TABLE]: DEPENDENCY_TABLE,
    [DEPENDENCY]: KEYED_DEPENDENCY,
    [`${DEPENDENCY} workspace`]: KEYED_DEPENDENCY,
    // These change what the other side's use of the crate gets, so they are not simply added to its keys.
    [`${DEPENDENCY} default-features|optional|package|git|path`]: ORDERED,
    "patch * *": KEYED_DEPENDENCY,
    "** features|required-features|members|default-members|keywords|categories|authors []": wordIn(data),
    "features * []": wordIn(data),
    "workspace exclude []": wordIn(data),
    // Targets are known by their names, and come in any order among the tables.
    "bin|example|test|bench []": (target) => (data.value(target, "name") ? { unique: "merge", section: 1 } : undefined),
  }),
  prefers: higherVersion(SEMVER, (token) => VERSIONS.some((place) => data.isAt(token, place))),
});
