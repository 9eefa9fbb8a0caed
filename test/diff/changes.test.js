import { DEFAULT_CONFIG, diff } from "../../src/index";

const compare = (path, old, next, options) => diff({ path, old, new: next, ...options });

/** Each change in a few words, less the regroupings that follow from the others. */
async function told(path, old, next) {
  const { changes, fallback } = await compare(path, old, next);
  expect(fallback).toBeUndefined();
  return changes
    .filter(({ kind }) => kind !== "regrouped")
    .map(
      ({ kind, message, old, new: next }) =>
        message ?? `${kind} ${[old?.text, next?.text].filter(Boolean).join(" → ")}`,
    );
}

describe("nesting", () => {
  test("a statement that leaves its loop", async () => {
    const old = "def save(rows):\n    for row in rows:\n        insert(row)\n        commit()\n";
    expect((await compare("a.py", old, old.replace("        commit", "    commit"))).changes).toEqual([
      {
        kind: "renested",
        old: { line: 4, column: 9, endLine: 4, endColumn: 17 },
        new: { line: 4, column: 5, endLine: 4, endColumn: 13 },
        definition: ["save"],
        message: "`commit()` moved out of `for row in rows`",
      },
    ]);
  });

  test.each([
    ["a.py", "if a:\n    b()\nc()\n", "if a:\n    b()\n    c()\n", "`c()` moved into `if a`"],
    [
      "a.py",
      "for x in y:\n    if x:\n        a()\n    else:\n        b()\n",
      "for x in y:\n    if x:\n        a()\nelse:\n    b()\n",
      "`else` moved out of `if x`",
    ],
    ["a.yml", "top:\n  a:\n    b: 1\n    c: 2\n", "top:\n  a:\n    b: 1\n  c: 2\n", "`c: 2` moved out of `a`"],
    [
      "a.js",
      "for (x of y) {\n  a();\n  b();\n}\n",
      "for (x of y) {\n  a();\n}\nb();\n",
      "`b();` moved out of `for (x of y)`",
    ],
    [
      "a.hs",
      "f = do\n  when a $ do\n    b\n    c\n",
      "f = do\n  when a $ do\n    b\n  c\n",
      "`c` moved out of `when a $ do`",
    ],
  ])("%s: %j", async (path, old, next, message) => expect(await told(path, old, next)).toEqual([message]));

  test("an owner that is gone is not named beside its deleted line", async () => {
    const changes = await told("a.py", "if a:\n    b(c)\n", "match a:\n    case 1:\n        b(c)\n");
    expect(changes).toContain("`b(c)` moved into `case 1`");
  });

  test("a statement that becomes an argument of the one above", async () => {
    expect(await told("a.hs", "f = do\n  run\n  stop\n", "f = do\n  run\n    stop\n")).toContain(
      "`stop` moved into `run`",
    );
  });

  test("a statement that was rewritten past its first line is still seen to change its depth", async () => {
    const old = "if a:\n    b()\nif c is None:\n    if d and e:\n        f(1, 2, 3)\n    else:\n        g(4, 5, 6)\n";
    const next = "if a:\n    b()\n    if c is None:\n        h = 7\n";
    expect(await told("a.py", old, next)).toContain("`if c is None` moved into `if a`");
  });

  test("a look-alike sibling is not taken for the statement that changed its depth", async () => {
    const old = "if a:\n    b()\n    f(x, y)\nif c:\n    d()\nf(y, x)\n";
    const next = "if a:\n    b()\nf(x, y)\nif c:\n    d()\n    f(y, x)\n";
    expect(await told("a.py", old, next)).toEqual(["`f(x, y)` moved out of `if a`", "`f(y, x)` moved into `if c`"]);
  });

  test.each([
    ["a decorator", "def f():\n    a()\n", "@cached\ndef f():\n    a()\n"],
    ["another keyword on the line above", "if a:\n    b()\n    c()\n", "while a:\n    b()\n    c()\n"],
  ])("%s re-nests nothing", async (_, old, next) => {
    expect((await compare("a.py", old, next)).changes.filter(({ message }) => message)).toEqual([]);
  });
});

test("a moved definition is one move, and an edit inside it is kept apart", async () => {
  const [f, g] = ["def f(a):\n    return a + 1\n", "def g(b):\n    for c in b:\n        yield c * c + b\n"];
  expect(await told("a.py", f + g, g + f.replace("1", "2"))).toEqual(["function `f` moved", "updated 1 → 2"]);
});

test.each([
  ["a.py", "f(a)\n", "f(a, b)\n", ["inserted , b"]],
  ["a.py", "a()\nb()\nc()\n", "a()\nc()\n", ["deleted b()"]],
  ["a.py", "x = 'a b'\n", "x = 'a  b'\n", ["updated 'a b' → 'a  b'"]],
  ["a.py", "x = '''\n  a\n'''\n", "x = '''\n    a\n'''\n", ["updated '''\n  a\n''' → '''\n    a\n'''"]],
  ["a.py", "x = 1  # one\n", "x = 1  # two\n", ["updated # one → # two"]],
  ["a.yml", "a: |\n  b\n  c\n", "a: |\n  b\n    c\n", ["updated |\n  b\n  c → |\n  b\n    c"]],
])("%s: %j to %j", async (path, old, next, changes) => expect(await told(path, old, next)).toEqual(changes));

test("text that the grammar leaves out of its tree still counts", async () => {
  expect((await compare("a.py", "a()\nb()\n", "a();\nb()\n")).status).toBe("changed");
  expect((await compare("a.js", "x = `a${b} c`;\n", "x = `a${b}  c`;\n")).status).toBe("changed");
});

test.each([
  ["a.yml", "a: |\n  x\nb: 1\n", "a: |\n  x  \nb: 1\n", "changed"],
  ["a.yml", "a: |+\n  x\nb: 1\n", "a: |+\n  x\n\nb: 1\n", "changed"],
  ["a.yml", "a: |2\n  x\n", "a: |2\n    x\n", "changed"],
  ["a.yml", "a: |\n  x\nb: 1\n", "a: |\n    x\n\nb: 1\n", "formatting"],
  ["a.md", "```\na\n```\n", "```\n  a\n```\n", "changed"],
  ["a.jsx", "x = <b>a <i /></b>;\n", "x = <b>a<i /></b>;\n", "changed"],
  ["a.tsx", "x = <b><i /> <i /></b>;\n", "x = <b><i /><i /></b>;\n", "changed"],
  ["a.jsx", "x = <b><i /></b>;\n", "x = <b>\n  <i/>\n</b>;\n", "formatting"],
  ["Makefile", "A = b\n", "A = b \n", "changed"],
])("white space at the edge of a text, %s: %j to %j", async (path, old, next, status) => {
  expect((await compare(path, old, next)).status).toBe(status);
});

test("a brace is not followed on its own when the statements behind it move", async () => {
  const loop = "    for (const member of group.chunks) all.add(member, group.name);\n";
  const rest = "  one(first, second, third, fourth);\n  two(first, second, third, fourth);\n";
  const messages = await told(
    "a.js",
    `{\n  if (a) {\n${loop}  }\n${rest}}\n`,
    `{\n${rest}  while (b) {\n${loop}  }\n}\n`,
  );
  expect(messages).toContainEqual(expect.stringMatching(/^`for .* moved from `if \(a\)` into `while \(b\)`$/));
});

test("an entry that is dropped and a like one that is added elsewhere are no move", async () => {
  const entry = (name) => `${name}:\n  kind: package\n  size: 1\n  url: https://example.invalid/files/all/${name}\n`;
  const changes = await told("a.yml", ["a", "b", "c"].map(entry).join(""), ["b", "c", "d"].map(entry).join(""));
  expect(changes).toEqual([`deleted ${entry("a").trim()}`, `inserted ${entry("d").trim()}`]);
});

test("a token that ends in a line feed is compared like any other", async () => {
  expect(await compare("a.xml", "<a>b\n</a>\n", "<a>c\n</a>\n")).not.toHaveProperty("fallback");
});

test("a comment belongs to the definition below it", async () => {
  const text = (word) => `// ${word}\n// more\nfunction f() {\n  a();\n}\n`;
  expect((await compare("a.js", text("one"), text("two"))).changes).toMatchObject([{ definition: ["f"] }]);
});

test("spacing and line ends are formatting, but an encoding is not", async () => {
  const next = Buffer.from("\ufeffif a :\r\n\r\n\tf(\r\n\t\tb, 'é'\r\n\t)", "utf16le");
  expect((await compare("a.py", "if a:\n    f(b, 'é')\n", next.toString("utf16le").slice(1))).status).toBe(
    "formatting",
  );
  expect(await compare("a.py", "if a:\n    f(b, 'é')\n", next)).toEqual({
    path: "a.py",
    status: "changed",
    language: "python",
    remarks: ["encoding: UTF-8 → UTF-16LE with BOM", "line ends: LF → CRLF", "final newline: present → missing"],
    changes: [],
  });
});

describe("falling back to text", () => {
  const limited = (limits) => ({ config: { ...DEFAULT_CONFIG, limits: { ...DEFAULT_CONFIG.limits, ...limits } } });

  test.each([
    ["an unknown language", "notes", "a\n", "b\n", {}, "unsupported", "unknown language"],
    ["a parse error", "a.py", "f(a)\n", "f(a\n", {}, "syntax", "line 1 of the new version"],
    ["a stray indent", "a.py", "a()\nb()\n", "a()\n  b()\n", {}, "syntax", "line 2 of the new version"],
    ["size", "a.py", "a()\n", "b()\n", limited({ maxFileBytes: 2 }), "limit", "maxFileBytes"],
    ["depth", "a.py", "a(b(c))\n", "a(b(d))\n", limited({ maxDepth: 2 }), "limit", "maxDepth"],
  ])("for %s", async (_, path, old, next, options, cause, reason) => {
    expect(await compare(path, old, next, options)).toMatchObject({
      status: "changed",
      fallback: { cause, reason: expect.stringContaining(reason) },
      changes: [{ kind: "updated" }],
    });
  });

  test("not for an old parse error elsewhere", async () => {
    const broken = "def f():\n    x = = 1\n\n\ndef g():\n";
    expect(await told("a.py", `${broken}    return 1\n`, `${broken}    return 2\n`)).toEqual(["updated 1 → 2"]);
  });
});

test("a new layout fault is pointed out", async () => {
  const { remarks } = await compare("a.py", "if a:\n    b()\nc()\n", "if a:\nc()\n");
  expect(remarks).toEqual([expect.stringMatching(/^line 1 of the new version: /)]);
});

test("a binary file is named, not compared", async () => {
  expect(await compare("a.py", Buffer.from([0, 1]), Buffer.from([0, 1, 2]))).toMatchObject({
    status: "changed",
    fallback: { cause: "binary", reason: "2 → 3 bytes" },
    changes: [],
  });
});

test("an absent version is not an empty one", async () => {
  expect((await compare("a.py", undefined, "")).status).toBe("added");
  expect((await compare("a.py", "a()\n", undefined)).status).toBe("deleted");
  expect((await compare("a.py", "a()\n", "")).status).toBe("changed");
});

test.each([
  ["a.py", "# one two\n# three\n", "# one\n# two three\n", "formatting"],
  ["a.js", "/**\n * one two\n * three\n */\nf();\n", "/**\n * one two three\n */\nf();\n", "formatting"],
  ["a.py", "# one\n#\n# two\n", "# one two\n", "changed"],
  ["a.py", "# one\n# type: ignore\n", "# one type: ignore\n", "changed"],
  ["a.js", "// one\n// - two\n", "// one - two\n", "changed"],
  ["a.rs", "/// ```\n/// a\n/// b\n/// ```\nfn f() {}\n", "/// ```\n/// a b\n/// ```\nfn f() {}\n", "changed"],
])("wrapping a comment anew, %s: %j to %j", async (path, old, next, status) => {
  expect((await compare(path, old, next)).status).toBe(status);
});

test.each([
  ["a.py", "# -*- coding: koi8-r -*-\na = '%'\n", [0xc4], "д"],
  ["a.xml", '<?xml version="1.0" encoding="Shift_JIS"?><a>%</a>', [0x82, 0xa0], "あ"],
  ["a.html", '<meta charset="windows-1253"><p>%</p>', [0xe1], "α"],
])("%s is read in the encoding that it declares", async (path, text, bytes, letter) => {
  const next = Buffer.from(text.replace("%", String.fromCharCode(...bytes)), "latin1");
  expect(await compare(path, text, next)).toMatchObject({
    remarks: [],
    changes: [{ new: { text: expect.stringContaining(letter) } }],
  });
});
