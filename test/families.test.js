import fc from "fast-check";
import { COMPOSER, MAVEN, NUGET, PEP_440, SEMVER } from "../grammars/common/families/versions";
import { languageFor } from "../src/config/file-language";
import { parseConfig } from "../src/config/load";
import { check, merge } from "../src/index";

const textOf = ({ content }) => Buffer.from(content).toString();

test.each([
  ["web/package.json", "{}", "npm-manifest"],
  ["my-package.json", "{}", "json"],
  ["res/values/a.xml", "<?xml version='1.0'?><!-- <a> -->\n<resources/>", "android-resources"],
  ["assembly.xml", "<assembly><resources/></assembly>", "xml"],
  ["t.yaml", "{{- if .Values.a }}\na: 1\n{{- end }}\n", "helm"],
  ["t.yaml", "text: |\n  {{ range .Alerts }}\n  {{ end }}\n", "yaml"],
  ["CHANGELOG.md", "## v1.2.0\n", "markdown-changelog"],
  ["docs/history.md", "# The history API\n", "markdown"],
  ["CHANGES", "Version 1.0\n\n* First.\n", "changelog"],
  ["NEWS", "We have moved.\n", undefined],
  ["requirements\\docs.txt", "sphinx>=7\n", "requirements"],
  ["docs/requirements.txt", "The system shall start.\n", undefined],
  ["Dockerfile.dev", "FROM a\n", "dockerfile"],
  ["dockerfile.py", "import os\n", "python"],
  ["build", "#!/bin/bash\n", "bash"],
])("%s with %j is read as %s", (path, text, name) => {
  const language = languageFor({ path }, text);
  expect(language?.family ?? language?.id).toBe(name);
});

describe("a family", () => {
  const manifest = (version) => `{ "dependencies": { "axle": "^${version}" } }\n`;
  const bumps = { base: manifest("1.0.0"), ours: manifest("1.9.0"), theirs: manifest("1.10.0") };

  test.each([
    ["package.json", undefined],
    ["package.json", "json"],
    ["template.in", "npm-manifest"],
  ])("serves %s with the language %s, under the id of its format", async (path, language) => {
    const result = await merge({ path, language, ...bumps });
    expect(result.language).toBe("json");
    expect(textOf(result.suggested)).toBe(bumps.theirs);
    expect((await check({ path, language, content: bumps.base })).language).toBe("json");
  });

  test("takes the higher version if a setting makes that sure", async () => {
    const config = parseConfig('{ "kinds": { "higher-version": "sure" } }');
    const result = await merge({ path: "package.json", config, ...bumps });
    expect([result.status, textOf(result)]).toEqual(["resolved", bumps.theirs]);
  });
});

test.each([
  ["semantic", SEMVER, "0.9 1.0.0-2 1.0.0-alpha 1.0.0-alpha.2 1.0.0-alpha.10 1.0.0-beta 1.0.0 v1.2.0 1.10", "1.x"],
  ["NuGet", NUGET, "1.0.0-alpha 1.0.0-Beta 1.0.0 1.0.0.1", "1.*"],
  ["Python", PEP_440, "1.0.dev1 1.0a1.dev1 1.0a1 1.0b2 1.0rc1 1.0 1.0.post1 1.0.1", "1.0+local"],
  ["Maven", MAVEN, "1.0-alpha-1 1.0-M2 1.0-RC1 1.0-SNAPSHOT 1.0.Final 1.0-sp1 1.1", "2.0-jre"],
  ["Composer", COMPOSER, "1.0-dev 1.0-alpha1 1.0-RC1 1.0 1.0-p1", "dev-main"],
])("%s versions are in order, and others have none", (_, compare, rising, other) => {
  const versions = rising.split(" ");
  versions.forEach((a, at) => versions.forEach((b, to) => expect(Math.sign(compare(a, b))).toBe(Math.sign(at - to))));
  expect(compare(versions[0], other)).toBeNaN();
});

describe("a release that is cut while the other side adds entries", () => {
  const section = (title, entries) =>
    `## ${title}\n\n${entries.map((entry) => `- ${entry}\n`).join("")}${entries[0] ? "\n" : ""}`;
  const OLD = ["Valves close.", "Pumps prime.", "Belts last.", "Fans hum."];

  test("never takes those entries in, and they are suggested as unreleased", async () => {
    const property = fc.asyncProperty(
      fc.subarray(OLD, { minLength: 1 }),
      fc.nat(4),
      fc.boolean(),
      async (old, at, reopens) => {
        const rest = `${section("1.0.0", ["First."])}`;
        const open = (entries) => section("Unreleased", entries);
        const result = await merge({
          path: "CHANGELOG.md",
          base: open(old) + rest,
          ours: (reopens ? open([]) : "") + section("1.1.0", old) + rest,
          theirs: open(old.toSpliced(at, 0, "A new gauge.")) + rest,
        });
        const wanted = open(["A new gauge."]) + section("1.1.0", old) + rest;
        expect(result.conflicts).toBeGreaterThan(0);
        expect(result.suggested && textOf(result.suggested)).toBe(reopens ? wanted : undefined);
      },
    );
    await fc.assert(property, { seed: 7, numRuns: 25 });
  });
});

test.each(["CHANGELOG.md", "go.sum", ".gitignore"])("conflict markers are found in %s", async (path) => {
  const content = `## 1.0\n\n- a\n${"<".repeat(7)} ours\n- b\n${"=".repeat(7)}\n- c\n${">".repeat(7)} theirs\n`;
  expect((await check({ path, content })).findings.map(({ rule }) => rule)).toEqual(["conflict-marker"]);
});

test("a lock file takes the project's higher version only where its manifest does", async () => {
  const lock = (version) => `[[package]]\nname = "app"\nversion = "${version}"\n`;
  const bumps = { path: "Cargo.lock", base: lock("1.0.0"), ours: lock("1.1.0"), theirs: lock("1.0.1") };
  expect(await merge(bumps)).toMatchObject({ status: "conflict", suggestions: [] });
  const config = parseConfig('{ "kinds": { "higher-version": "sure" } }');
  expect(textOf(await merge({ ...bumps, config }))).toBe(bumps.ours);
});

test("a flagged lock file comes with the command that writes it anew", async () => {
  const lock = (...entries) => entries.map((entry) => `${entry}\n\n`).join("");
  const [a, b, needing] = ["a@1:\n  version 1", "b@1:\n  version 1", "c@1:\n  dependencies:\n    a 1"];
  const result = await merge({ path: "yarn.lock", base: lock(a, b), ours: lock(b), theirs: lock(a, b, needing) });
  expect(result.status).toBe("flagged");
  expect(result.refusals.at(-1).message).toMatch(/run `yarn install`$/);
});
