import { compareFile } from "../../src/api/compare-file";
import { paletteOf } from "../../src/report/diff/styles";
import { entryText } from "../../src/report/diff/terminal";

async function shown(path, old, next, options = {}) {
  const file = await compareFile({ path, old, new: next });
  return entryText(file, { width: 60, layout: "auto", context: 1, ...options })
    .trimEnd()
    .split("\n");
}

const SAVE = "def save(rows):\n    db = connect(url)\n    for row in rows:\n        db.add(row)\n        db.commit()\n";
const SAVED = SAVE.replace("url", "url, 5").replace("        db.commit", "    db.commit");

test("without colour, signs and carets say what changed", async () => {
  expect(await shown("a.py", SAVE, SAVED)).toEqual([
    "━━ a.py · Python ━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━━",
    "── save ────────────────────────────────────────────────────",
    " 1  1   def save(rows):",
    " 2    -     db = connect(url)",
    "    2 +     db = connect(url, 5)",
    "                            ^^^",
    " 3  3       for row in rows:",
    " 4  4           db.add(row)",
    "      ┌ `db.commit()` moved out of `for row in rows`",
    " 5  5 ←     db.commit()",
  ]);
});

test("with colour, only the changed tokens are highlighted, and keywords are coloured", async () => {
  const text = (await shown("a.py", SAVE, SAVED, { color: true })).join("\n");
  const styled = text.split("\x1b[").map((piece) => piece.split(/m(.*)/s));
  const highlighted = styled.filter(([style]) => style.startsWith("1;38;5;231;48;5;28")).map(([, piece]) => piece);
  expect(highlighted.join("")).toBe(", 5");
  expect(styled.filter(([style]) => style === "34").map(([, piece]) => piece)).toEqual(["def", "for", "in"]);
  expect(text).not.toContain("^");
});

test("a wide terminal gets two columns", async () => {
  expect((await shown("a.py", SAVE, SAVED, { width: 160 }))[3]).toMatch(/^ 2 - .*\(url\) +│ {2}2 \+ .*\(url, 5\)$/);
});

test("wrapping 200 lines is one small change", async () => {
  const body = (indent) => Array.from({ length: 200 }, (_, n) => `${indent}step(${n % 7})\n`).join("");
  expect((await shown("a.py", body(""), `if ready:\n${body("    ")}`)).slice(1)).toEqual([
    "      1 + if ready:",
    "        ┌ `step(0)` and 199 more moved into `if ready`",
    "  1   2 →     step(0)",
    "  2   3 →     step(1)",
    "        ⋮ 197 more lines re-nested",
    "200 201 →     step(3)",
  ]);
});

test("a move is told at both ends", async () => {
  const [f, g] = ["def f():\n    a()\n", "def g(b):\n    for c in b:\n        yield c\n"];
  const lines = await shown("a.py", f + g, g + f);
  expect(lines.filter((line) => /[┌<>]/.test(line))).toEqual([
    "      ┌ function `f` moved to line 4",
    " 1    < def f():",
    " 2    <     a()",
    "      ┌ function `f` moved from line 1",
    "    4 > def f():",
    "    5 >     a()",
  ]);
});

test("a single line that moves says where at its end", async () => {
  const lines = await shown("a.py", "import a\nimport b\nimport c\n", "import b\nimport c\nimport a\n");
  expect(lines.filter((line) => /[┌<>]/.test(line))).toEqual([
    " 1    < import a  (to line 3)",
    "    3 > import a  (from line 1)",
  ]);
});

test("a line that became another kind of statement keeps what it shares", async () => {
  expect((await shown("a.py", "def f():\n    x = g(a)\n", "def f():\n    return g(a)\n")).slice(3)).toEqual([
    " 2    -     x = g(a)",
    "            ^^^",
    "    2 +     return g(a)",
    "            ^^^^^^",
  ]);
});

test("carets line up after tabs and wide characters, and control characters are shown", async () => {
  expect((await shown("notes", "日本\t\x1b[2J old\n", "日本\t\x1b[2J new\n")).slice(3)).toEqual([
    "    1 + 日本    ␛[2J new",
    "                     ^^^",
  ]);
});

test("in text, a changed line end is visible", async () => {
  expect(await shown("notes", "a\nb\n", "a\r\nb\n")).toContain("    1 + a␍");
});

test("a very long line is clipped to its change", async () => {
  const json = (value) => `[${"1,".repeat(5000)}${value}]\n`;
  const lines = await shown("a.json", json("true"), json("false"), { width: undefined });
  expect(lines.join("\n")).toMatch(/characters … [1,]+false]/);
  expect(lines.join("\n").length).toBeLessThan(1000);
});

test("--stat sums up by definition", async () => {
  expect(await shown("a.py", `import a\n${SAVE}`, `${SAVED}\n\ndef load():\n    pass\n`, { stat: true })).toEqual([
    "a.py · Python · +3 -2",
    "  (top level)  -1",
    "  save         +1 -1  `db.commit()` moved out of `for row in rows`",
    "  load         +2     function added",
  ]);
});

test.each(["dark", "light"])("on a %s terminal, added code keeps its colours on a ground", async (theme) => {
  const palette = paletteOf(theme);
  const [, line] = await shown("a.py", "", "return 'a'\n", { color: true, palette });
  expect(line).toContain(`${palette.ink.keyword};${palette.line.new}mreturn`);
  expect(line).toContain(`${palette.ink.string};${palette.line.new}m'a'`);
});

test("a long line breaks between tokens, and goes on under its indentation", async () => {
  expect(
    (
      await shown("a.py", "if a:\n    b\n", "if a:\n    b\n    call(first_argument, second_argument)\n", { width: 40 })
    ).slice(2),
  ).toEqual(["    3 +     call(first_argument,", "      ↪       second_argument)"]);
});

test("a line that parses differently is shown in both versions", async () => {
  expect((await shown("a.sh", "a=b\n", "a= b\n")).join("\n")).toMatch(/- a=b\n[^]*\+ a= b/);
});

test("white space with a meaning is pointed out", async () => {
  expect(await shown("a.nim", "f(1, 2)\n", "f (1, 2)\n")).toContainEqual(expect.stringContaining("white space at `(`"));
});

test("each end of a move quotes its own version", async () => {
  const rest = "one(a, b, c, d, e, f)\ntwo(a, b, c, d, e, f)\n";
  const call = (name) => `send(${name}, x,\n     y, z, timeout=limit)\n`;
  const notes = (await shown("a.py", call("mail") + rest, rest + call("fax"))).filter((line) => line.includes("┌"));
  expect(notes).toEqual([expect.stringContaining("mail"), expect.stringContaining("fax")]);
});

test("a word that only became another kind of token is not marked", async () => {
  expect((await shown("a.rs", "const A: B = c.d();\n", "const A: B = m![c.d()];\n")).slice(1)).toEqual([
    " 1    - const A: B = c.d();",
    "    1 + const A: B = m![c.d()];",
    "                     ^^^     ^",
  ]);
});

test("a new definition stays in one piece beside a deleted one", async () => {
  const old = "function load(id) {\n  const row = find(id);\n  return row;\n}\n";
  const next =
    "function greet(name, tone) {\n  const text = `hi` + name + tone.mark;\n  say(text, 1);\n  return text;\n}\n";
  const signs = (await shown("a.js", old, next)).filter((line) => !/^[━─]/.test(line)).map((line) => line[6]);
  expect(signs.join("")).toBe("----+++++");
});

test("in a comment that was wrapped anew, only the new word is marked", async () => {
  const lines = await shown(
    "a.py",
    "# one two three four\n# five six\na()\n",
    "# one two more three\n# four five six\na()\n",
  );
  expect(lines.filter((line) => line.includes("^"))).toEqual(["                  ^^^^"]);
});

test("a chain that was shortened keeps its head", async () => {
  const lines = await shown(
    "a.js",
    "x = start\n  .all(db)\n  .each((it) => it.name(db).map(show));\n",
    "x = start.names(db).map(show);\n",
  );
  expect(lines.join("\n")).not.toMatch(/x = start.*\n {12}\^/);
});

test("in a string that was indented, only the added spaces are marked", async () => {
  const text = (indent) => `a = """\n${indent}  b\n"""\n`;
  expect((await shown("a.py", text(""), text("   "))).filter((line) => line.includes("^"))).toEqual(["          ^^^"]);
});
