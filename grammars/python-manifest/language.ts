import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, KEYED_DEPENDENCY, membersAt, wordIn } from "../common/families/family";
import { higherVersion, PEP_440 } from "../common/families/versions";
import { requirement } from "../requirements/requirement";
import { data } from "../toml/data";
import { language as toml } from "../toml/language";

const LISTED = [
  "project dependencies []",
  "project optional-dependencies * []",
  "dependency-groups * []",
  "build-system requires []",
  "tool uv dev-dependencies|constraint-dependencies|override-dependencies []",
  "tool pdm dev-dependencies * []",
  "tool hatch envs * dependencies|extra-dependencies []",
];
const KEYED = ["tool poetry ** dependencies|dev-dependencies *", "tool uv sources *", "packages|dev-packages *"];
const VERSIONS = [
  ...LISTED,
  ...KEYED.flatMap((place) => [place, `${place} version`]),
  "project version|requires-python",
  "tool poetry version",
];

const listed = (item: SyntaxNode): Member | undefined => requirement(data.value(item));

export const language = familyOf(toml, {
  family: "python-manifest",
  name: "Python manifest",
  fileNames: ["pyproject.toml", "Pipfile"],
  member: membersAt(toml, data, {
    ...Object.fromEntries(LISTED.map((place) => [place, listed])),
    ...Object.fromEntries(KEYED.map((place) => [place, KEYED_DEPENDENCY])),
    "** classifiers|keywords []": wordIn(data),
    "tool ruff ** select|ignore|extend-select|extend-ignore []": wordIn(data),
  }),
  prefers: higherVersion(PEP_440, (token) => VERSIONS.some((place) => data.isAt(token, place))),
});
