import { merge, parseConfig } from "../src/index";

const duplicated = (comment = "") => ({
  base: "a: 1\nb: 2\nc: 3\n",
  ours: "n: 1\na: 1\nb: 2\nc: 3\n",
  theirs: `a: 1\nb: 2\nc: 3\n${comment}n: 2\n`,
});
const verdict = async (path, settings, texts = duplicated()) => {
  const { status, findings } = await merge({ path, ...texts, config: parseConfig(JSON.stringify(settings)) });
  return [status, ...findings.map(({ severity }) => severity)];
};

test("a rule is an error, a warning or off", async () => {
  expect(await verdict("a.yml", {})).toEqual(["flagged", "error"]);
  expect(await verdict("a.yml", { rules: { duplicate: "warning" } })).toEqual(["clean", "warning"]);
  expect(await verdict("a.yml", { rules: { duplicate: "off" } })).toEqual(["clean"]);
});

test.each([
  ["vendor", "lib/vendor/x/a.yml", "clean"],
  ["/vendor", "lib/vendor/a.yml", "flagged"],
  ["ci/*.yml", "ci/.a.yml", "clean"],
  ["*.yaml", "ci/a.yml", "flagged"],
])("the override for %s leaves %s %s", async (pattern, path, status) => {
  expect((await verdict(path, { overrides: [{ paths: [pattern], rules: { duplicate: "off" } }] }))[0]).toBe(status);
});

test.each([
  ["# offside-ignore\n", ["clean"]],
  ["# offside-ignore duplicate -- on purpose\n", ["clean"]],
  ["# offside-ignore joined\n", ["flagged", "error"]],
  ["# offside-warn duplicate\n", ["clean", "warning"]],
  ["# offside-ignore\n\n", ["flagged", "error"]],
  ["# offside-ignore-file duplicate\n\n", ["clean"]],
  ['note: "offside-ignore-file"\n', ["flagged", "error"]],
])("the comment %j", async (comment, expected) => {
  expect(await verdict("a.yml", {}, duplicated(comment))).toEqual(expected);
});

test.each([
  ["{", "is not valid JSON"],
  ["[]", "the top level must be an object"],
  ['{"rule": {}}', "rule is not a setting"],
  ['{"version": 2}', "version must be 1, not 2"],
  ['{"rules": {"empty": "off"}}', "rules.empty is not a rule"],
  ['{"rules": {"duplicate": false}}', 'rules.duplicate must be "error" or "warning" or "off"'],
  ['{"overrides": [{"rules": {}}]}', "overrides[0].paths is missing"],
  ['{"limits": {"maxDepth": -1}}', "limits.maxDepth must be a number above zero"],
])("%s is refused with its cause", (text, cause) => {
  expect(() => parseConfig(text)).toThrow(`.offside.json: ${cause}`);
});
