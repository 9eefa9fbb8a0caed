import { faultsIn, testFaults } from "./support/faults";

describe("faults", () =>
  testFaults("a.yml", [
    ["a key under a value", "a: 1\n  b: 2\nc: 3\n", "unexpected-indent:2"],
    ["a key under a quoted value", "a: '1'\n  b: 2\n", "unexpected-indent:2"],
    ["a dedent between levels", "a:\n    b: 1\n  c: 2\n", "bad-dedent:3"],
    ["a dedent out of a text", "a: |\n    one\n  two\n", "bad-dedent:3"],
    ["a tab", "a:\n\tb: 1\n", "mixed-indentation:2"],
    ["a tab after a value", "- a\n\t- b\n", "mixed-indentation:2"],
    ["an item among keys", "a:\n  b: 1\n  - c\n", "mixed-collection:3"],
    ["a key among items", "a:\n  - b\n  c: 1\n", "mixed-collection:3"],
    ["a key among items at the top", "- a\nb: 1\n", "mixed-collection:2"],
    ["a word among keys", "a: 1\nb\nc: 2\n", "mixed-collection:2"],
    ["an open bracket", "a: [1, 2\nb: 3\n", "unbalanced-bracket:1"],
    ["an open string", 'a: "b\nc: 1\n', "unbalanced-bracket:1"],
    ["two keys on a line", "a: b: c\n", "syntax-error:1"],
    ["an alias before its anchor", "a: *b\nc: &b 1\n", "missing-anchor:1"],
    ["an anchor in another document", "a: &b 1\n---\nc: [*b]\n", "missing-anchor:3"],
    ["a quoted and a bare key", "a: 1\nb: {c: 1, 'c': 2}\n\"a\": 3\n", "duplicate:2 duplicate:3"],
    ["an anchor twice", "a: &x 1\nb: &x 2\n", "duplicate:2?"],
    ["a fault after an old error", "a: b: &c d\ne: *c\ne: 2\n", "syntax-error:1 duplicate:3"],
    ["a fault beside a placeholder", "a: {{ b }}-c\na: 2\n", "duplicate:2"],
    ["a fault beside a template in a text", "a: |\n  {% if b %}\na: 2\n", "duplicate:3"],
  ]));

describe("no faults", () =>
  testFaults("a.yml", [
    ["an empty file", ""],
    ["a list in its key's column", "a:\n- b\n- - c\n  - d: 1\n    e: 2\nf:\n"],
    [
      "scalars of several lines",
      "a: one\n  - two\nb: 'one\n  it''s: two'\nc: >-\n  d: 1\n\n   # e\nf: |2\n    g\n  h\n",
    ],
    ["colons and hashes in scalars", "a: http://b:80/#c\nd:e: -f # g: h\n"],
    ["brackets over lines in any column", 'a:\n  b: [\n  1, {"c":2, d},\n]\n'],
    ["anchors, tags and merges", "a: &a !t\n  b: 1\nc:\n  <<: *a\n  &k d: !!str\n*k : 2\n"],
    ["explicit keys", "? - a\n: - b\n? c\n"],
    ["one key in each document", "%YAML 1.2\n---\na: 1\n...\n--- |\ntext\n---\na: 2\n"],
    ["a number and a string", "1: a\n'1': b\n"],
    ["a Go template", "a:\n{{- if .b }}\n  c: 1\n{{- else }}\n  c: 2\n{{- end }}\n"],
    ["Jinja after a value", "a: 1\n  {% for b in c %}\n{{ b }}: 2\n  {% endfor %}\n"],
  ]));

test("a duplicate key is found in a file too long for the grammar", async () => {
  const keys = Array.from({ length: 40_000 }, (_, index) => `key${index}: 1\n`);
  expect(await faultsIn("a.yml", `${keys.join("")}key7: 2\n`)).toBe("duplicate:40001");
});
