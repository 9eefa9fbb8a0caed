import { check, merge, parseConfig } from "../src/index";

const TOP = 'name = "café"\n';
const CASES = {
  clean: { base: "a = 1\nb = 2\nc = 3\n", ours: "a = 5\nb = 2\nc = 3\n", theirs: "a = 1\nb = 2\nc = 6\n" },
  resolved: { base: "f(a=1, b=2)\n", ours: "f(a=5, b=2)\n", theirs: "f(a=1, b=6)\n" },
  conflict: { base: "a = 1\nb = 2\nz()\n", ours: "a = 5\nb = 3\nz()\n", theirs: "a = 1\nb = 4\nz()\n" },
  flagged: {
    base: "if a:\n    b\n    # c\n    d\nz()\n",
    ours: "if a:\n    # c\n    d\nz()\n",
    theirs: "if a:\n    b\n    # c\nz()\n",
  },
  repaired: { base: "if a:\n  b\n\nz()\n", ours: "if a:\n    b\n\nz()\n", theirs: "if a:\n  b\n\n  c\nz()\n" },
};
const crlf = (text) => text.replaceAll("\n", "\r\n");
const FORMS = {
  CRLF: (text) => Buffer.from(crlf(text)),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "a byte order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16 LE": (text) => Buffer.from(`\ufeff${crlf(text)}`, "utf16le"),
  "UTF-16 BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "Latin-1": (text) => Buffer.from(text, "latin1"),
  "astral characters": (text) => Buffer.from(text.replace("café", "🍰🍰")),
  "no final newline": (text) => Buffer.from(text.slice(0, -1)),
  "mixed line ends": (text) => Buffer.from(`x = 0\ny = 0\r\n${text}`),
  "markers in a string": (text) => Buffer.from(`s = """\n<<<<<<< a\n=======\n>>>>>>> b\n"""\n${text}`),
};

const mergeAs = (forms, { base, ours, theirs }) =>
  merge({ path: "a.py", base: forms[0](TOP + base), ours: forms[1](TOP + ours), theirs: forms[2](TOP + theirs) });
const plainResult = async (texts) => Buffer.from((await mergeAs([String, String, String], texts)).content).toString();

describe.each(Object.entries(CASES))("a merge that is %s", (status, texts) => {
  test.each(Object.entries(FORMS))("is the same, and keeps its bytes, with %s", async (name, form) => {
    const result = await mergeAs([form, form, form], texts);
    expect(result.skipped).toBeUndefined();
    // To git, UTF-16 is binary and a file with CR is one line, so they always conflict.
    expect(result.status).toBe(
      /^(UTF-16|CR$)/.test(name) && ["clean", "repaired"].includes(status) ? "resolved" : status,
    );
    expect(Buffer.from(result.content)).toEqual(form(await plainResult(texts)));
  });

  test.each(["CRLF", "CR", "a byte order mark", "UTF-16 LE"])(
    "takes %s from the side that converted to it",
    async (name) => {
      const result = await mergeAs([Buffer.from, Buffer.from, FORMS[name]], texts);
      expect(Buffer.from(result.content)).toEqual(FORMS[name](await plainResult(texts)));
    },
  );
});

test.each(["CRLF", "CR", "UTF-16 LE"])("a key that is given twice is found on its line with %s", async (name) => {
  const { findings } = await check({ path: "a.yml", content: FORMS[name]("a: 1\nb: 2\na: 3\n") });
  expect(findings).toMatchObject([{ rule: "duplicate", line: 3 }]);
});

test("one side's emptying of a file conflicts with the other's edit", async () => {
  expect((await merge({ path: "a.py", base: "a = 1\n", ours: "", theirs: "a = 2\n" })).status).toBe("conflict");
});

test("a binary file keeps ours, in conflict", async () => {
  const result = await merge({ path: "a.py", base: "\0a", ours: "\0b", theirs: "\0c" });
  expect(result).toMatchObject({ status: "conflict", content: Buffer.from("\0b"), skipped: { cause: "binary" } });
});

test("an LFS pointer gets git's own merge", async () => {
  const pointer = (size) => `version https://git-lfs.github.com/spec/v1\noid sha256:${size}\nsize ${size}\n`;
  const result = await merge({ path: "a.json", base: pointer(1), ours: pointer(2), theirs: pointer(3) });
  expect(result).toMatchObject({ status: "conflict", skipped: { cause: "binary" } });
});

test.each(["CRLF", "a byte order mark", "UTF-16 LE", "UTF-16 BE", "Latin-1"])(
  "the configuration opens with %s",
  (name) => {
    const text = '{\n  "overrides": [{ "paths": ["café"], "rules": { "duplicate": "off" } }]\n}\n';
    expect(parseConfig(FORMS[name](text)).overrides).toEqual([{ paths: ["café"], rules: { duplicate: "off" } }]);
  },
);

test.each([
  ["NFC", "NFD"],
  ["NFD", "NFC"],
])("an override in %s covers a path in %s", async (patternForm, pathForm) => {
  const overrides = [{ paths: ["café".normalize(patternForm)], rules: { duplicate: "off" } }];
  const file = { path: "café/a.yml".normalize(pathForm), content: "a: 1\na: 2\n" };
  expect((await check(file)).findings).toHaveLength(1);
  expect((await check({ ...file, config: parseConfig(JSON.stringify({ overrides })) })).findings).toEqual([]);
});
