import type { Member } from "../../src/language/profile";
import type { SyntaxNode } from "../../src/syntax/node";
import { familyOf, membersAt, named, ORDERED } from "../common/families/family";
import { higherVersion, MAVEN } from "../common/families/versions";
import { data } from "../xml/data";
import { language as xml } from "../xml/language";

function coordinates(element: SyntaxNode, defaultGroup?: string): string | undefined {
  const [group, artifact, type, classifier] = ["groupId", "artifactId", "type", "classifier"].map((tag) =>
    data.value(element, tag),
  );
  const parts = [group !== defaultGroup && group, artifact, type !== "jar" && type, classifier];
  return artifact && parts.filter(Boolean).join(":");
}

/** Of two imported bills of materials, the first decides a version. */
function dependency(element: SyntaxNode): Member {
  return { ...named("dependency", coordinates(element)), ...(data.value(element, "scope") === "import" && ORDERED) };
}

/** Maven repeats an element only inside a plural, as `<goal>` in `<goals>`. */
function setting(element: SyntaxNode): Member | undefined {
  const path = data.pathOf(element);
  return path.at(-2)!.endsWith("s") ? undefined : { ...named("element", `<${path.at(-1)}>`) };
}

const byId = (element: SyntaxNode): Member => ({
  ...named(data.keyOf(element)!, data.value(element, "id")),
  ...ORDERED,
});

const holdsVersion = (token: SyntaxNode): boolean =>
  data.isAt(token, "** version") ||
  (data.isAt(token, "** properties *") && /version/i.test(data.pathOf(token).at(-1)!));

export const language = familyOf(xml, {
  family: "maven",
  name: "Maven POM",
  fileNames: ["pom.xml"],
  member: membersAt(xml, data, {
    // What stands in a configuration is up to each plugin.
    "** configuration ** *": {},
    "** dependencies dependency": dependency,
    "** exclusions exclusion": (element) => named("exclusion", coordinates(element)),
    // The plugins of one phase run in their order.
    "** plugins plugin": (element) => ({
      ...named("plugin", coordinates(element, "org.apache.maven.plugins")),
      ...ORDERED,
    }),
    "** modules module": (element) => named("module", data.value(element)),
    "** properties *": (element) => named("property", data.keyOf(element)),
    "** profile|execution|repository|pluginRepository": byId,
    "project ** *": setting,
  }),
  prefers: higherVersion(MAVEN, holdsVersion),
});
