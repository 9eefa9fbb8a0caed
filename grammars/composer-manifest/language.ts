import { DEPENDENCY_TABLE, familyOf, KEYED_DEPENDENCY, membersAt, ORDERED, wordIn } from "../common/families/family";
import { COMPOSER, higherVersion } from "../common/families/versions";
import { data } from "../json/data";
import { language as json } from "../json/language";

export const language = familyOf(json, {
  family: "composer-manifest",
  name: "Composer manifest",
  fileNames: ["composer.json"],
  member: membersAt(json, data, {
    "require|require-dev": DEPENDENCY_TABLE,
    "require|require-dev|conflict|replace|provide|suggest *": KEYED_DEPENDENCY,
    // The first repository that has a package, and the first pattern that fits one, decide.
    "repositories *": ORDERED,
    "config preferred-install|allow-plugins *": (entry) => (data.keyOf(entry)!.includes("*") ? ORDERED : undefined),
    "keywords []": wordIn(data),
  }),
  prefers: higherVersion(COMPOSER, (token) => ["require|require-dev *", "version"].some((at) => data.isAt(token, at))),
});
