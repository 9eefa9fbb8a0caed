import { chmodSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { check, parseConfig } from "../src/index";
import { repository, workspace } from "./support/workspace";

const BROKEN = "def f():\n    # gone\n";
const LET_DO = "main = do\n  let f x = do\n      print x\n      print 2\n  f 1\n";
const LET_DO_FIXED = "main = do\n  let f x = do\n        print x\n        print 2\n  f 1\n";

async function found(path, content, options) {
  const { findings } = await check({ path, content, ...options });
  return findings.map(({ rule, line, severity }) => `${rule}:${line}${severity === "warning" ? " warning" : ""}`);
}

async function fixed(path, content) {
  const result = await check({ path, content, fix: true });
  return result.content && Buffer.from(result.content).toString();
}

describe("check", () => {
  test("leaves out what only a merge can be blamed for", async () => {
    expect(await found("a.py", "def f(): pass\ndef f(): pass\n")).toEqual([]);
  });

  test("follows the configuration and the comments", async () => {
    const overrides = [{ paths: ["old"], rules: { "empty-block": "off" } }];
    const config = parseConfig(JSON.stringify({ rules: { "empty-block": "warning" }, overrides }));
    expect(await found("a.py", BROKEN, { config })).toEqual(["empty-block:1 warning"]);
    expect(await found("old/a.py", BROKEN, { config })).toEqual([]);
    expect(await found("a.py", `# offside-ignore empty-block\n${BROKEN}`)).toEqual([]);
    expect(await found("a.yml", "a: 1\na: 2 # offside-warn\n")).toEqual(["duplicate:2 warning"]);
  });

  test.each([
    ["a conflict, and nothing that follows from it", "a.py", "if a:\n<<<<<<< x\n  b\n=======\n  c\n>>>>>>> y\n", [2]],
    ["one with CRLF and a base", "a.yml", "<<<<<<< x\r\na: 1\r\n||||||| b\r\n=======\r\na: 2\r\n>>>>>>> y\r\n", [1]],
    ["a marker alone", "a.hs", "f = 1\n>>>>>>> topic\n", [2]],
    ["none in a string", "a.py", 'a = """\n<<<<<<< x\nb\n=======\nc\n>>>>>>> y\n"""\n', []],
    ["none in a template", "a.js", "a = `\n<<<<<<< x\n=======\n>>>>>>> y\n`;\n", []],
    ["none in a banner", "a.js", "/*\n>>>>>>>>>>>>>>>>\n=======\n*/\n", []],
  ])("finds leftover markers: %s", async (_, path, content, lines) => {
    expect(await found(path, content)).toEqual(lines.map((line) => `conflict-marker:${line}`));
  });

  test.each([
    ["unsupported", "a.unknown", "text", {}],
    ["binary", "a.py", "a\0b", {}],
    ["binary", "a.json", "version https://git-lfs.github.com/spec/v1\n", {}],
    ["limit", "a.py", BROKEN, { maxFileBytes: 5 }],
    ["limit", "a.json", "[".repeat(30) + "]".repeat(30), { maxDepth: 10 }],
  ])("skips a file as %s: %s", async (cause, path, content, limits) => {
    const result = await check({ path, content, config: parseConfig(JSON.stringify({ limits })) });
    expect(result).toMatchObject({ findings: [], skipped: { cause } });
  });
});

describe("fix", () => {
  test.each([
    ["the body of a let's do", "A.hs", LET_DO, LET_DO_FIXED],
    ["a statement left of an aligned block", "A.hs", "f = do a <- b\n      c\n", "f = do a <- b\n       c\n"],
    ["two faults", "a.py", "if a:\n    b\n     c\n    d\nif e:\nf\n", "if a:\n    b\n    c\n    d\nif e:\n    f\n"],
    ["spaces among tabs", "a.py", "if a:\n\tb\n        c\nelse: d\n", "if a:\n\tb\n\tc\nelse: d\n"],
    ["around a string", "a.py", 'if a:\n  b\n   c = """\n   d"""\n  e\n', 'if a:\n  b\n  c = """\n   d"""\n  e\n'],
    ["a text with its key", "a.yml", "a: 1\n b: |\n   c\n    d\ne: 2\n", "a: 1\nb: |\n  c\n   d\ne: 2\n"],
  ])("re-indents %s", async (_, path, content, expected) => {
    expect(await fixed(path, content)).toBe(expected);
  });

  test.each([
    ["a body that was lost", "a.py", "def f():\n\ndef g(): pass\n"],
    ["a fault that a shift would only hide", "A.hs", "f = do\n  a\ng :: Int\n"],
    ["a line that would become text", "a.yml", "a: |\n  b\nc\n"],
    ["a line whose neighbour may be the one astray", "a.yml", "a:\n  b:\n  c: 1\n    d: 2\n  e: 3\n"],
    ["a key whose children may stay or follow", "a.yml", "a: 1\n  b:\n  c: 2\n"],
  ])("leaves %s", async (_, path, content) => {
    const result = await check({ path, content, fix: true });
    expect([result.content, result.fixes, result.findings.length]).toEqual([undefined, [], 1]);
  });

  test("lists the candidates where several readings are well-formed", async () => {
    const { findings } = await check({ path: "a.py", content: "if a:\nb\nc\n", fix: true });
    expect(findings[0].candidates).toEqual([
      { line: 2, endLine: 2, lines: ["    b"] },
      { line: 2, endLine: 3, lines: ["    b", "    c"] },
    ]);
  });

  test.each([
    ["UTF-16 with CRLF", (text) => Buffer.from(`\ufeff-- 🍰\n${text}`.replaceAll("\n", "\r\n"), "utf16le")],
    ["Latin-1 without a last line end", (text) => Buffer.from(`-- café\n${text.trimEnd()}`, "latin1")],
    ["UTF-8 with a BOM", (text) => Buffer.from(`\ufeff${text}`)],
  ])("keeps %s", async (_, encode) => {
    const { content } = await check({ path: "A.hs", content: encode(LET_DO), fix: true });
    expect(Buffer.from(content)).toEqual(encode(LET_DO_FIXED));
  });

  test("changes only indentation, and leaves no finding where it changed one line's", async () => {
    const lines = [
      "class A:",
      "  def f(self):",
      "    if a:",
      "      b()",
      "    else:",
      "      c()",
      "    return d",
      "e()",
    ];
    let mended = 0;
    const property = fc.asyncProperty(fc.nat(lines.length - 1), fc.nat(8), async (line, width) => {
      const content = lines.with(line, " ".repeat(width) + lines[line].trim()).join("\n");
      const text = await fixed("a.py", content);
      if (text === undefined) return;
      mended++;
      expect(text.replace(/^ +/gm, "")).toBe(content.replace(/^ +/gm, ""));
      expect(await found("a.py", text)).toEqual([]);
    });
    await fc.assert(property, { seed: 5, numRuns: 40 });
    expect(mended).toBeGreaterThan(5);
  });
});

describe("offside check", () => {
  const report = (space, ...args) => JSON.parse(space.offside(["check", "--format", "json", ...args]).stdout);

  test.each([
    ["in a repository", repository],
    ["outside one", workspace],
  ])("reads folders less what is ignored, %s", (_, create) => {
    const space = create();
    const files = ["src/a b é.py", "src/made.py", "src/deep/local.py", "build/out.py"];
    space.write(Object.fromEntries(files.map((path) => [path, BROKEN])));
    space.write({ ".gitignore": "made.py\nbuild/\n", "src/deep/.gitignore": "local.py\n", "src/note.unknown": "" });
    symlinkSync("made.py", join(space.dir, "src/link.py"));
    expect(report(space, "src")).toMatchObject({ version: 1, checked: [files[0], "src/deep/.gitignore"], skipped: [] });
    expect(report(space, "src/made.py", "build").checked).toEqual(["src/made.py", "build/out.py"]);
  });

  test("takes the language from attributes or the option, and levels from the file's configuration", () => {
    const space = repository();
    space.write({
      ".gitattributes": "*.rules offside-language=python\n",
      ".offside.json": '{"overrides": [{"paths": ["sub/soft.py"], "rules": {"empty-block": "warning"}}]}',
      "sub/a.rules": BROKEN,
      "sub/soft.py": BROKEN,
      "-plain": BROKEN,
    });
    const { findings } = JSON.parse(
      space.offside(["check", "--format=json", "."], { cwd: join(space.dir, "sub") }).stdout,
    );
    expect(findings.map(({ path, severity }) => `${path} ${severity}`)).toEqual(["a.rules error", "soft.py warning"]);
    expect(space.offside(["check", "sub/soft.py"]).status).toBe(0);
    expect(space.offside(["check", "--language", "python", "--", "-plain"]).status).toBe(1);
  });

  test("fixes in place, keeps the mode, and shows candidates", () => {
    const space = workspace();
    space.write({ "A.hs": LET_DO, "b.py": "if a:\nb('\x1b[2J')\nc\n" });
    chmodSync(join(space.dir, "A.hs"), 0o755);
    expect(space.offside(["check", "A.hs"]).status).toBe(1);
    expect(space.read("A.hs")).toBe(LET_DO);

    const { status, stdout } = space.offside(["check", "--fix", "."]);
    expect([status, space.read("A.hs")]).toEqual([1, LET_DO_FIXED]);
    expect(statSync(join(space.dir, "A.hs")).mode & 0o777).toBe(0o755);
    expect(stdout).toContain("A.hs:3: fixed: re-indented lines 3-4");
    expect(stdout).toContain("or re-indent lines 2-3:");
    expect(stdout).toContain("Checked 2 files: 1 error, 1 fixed.");
    expect(stdout).not.toContain("\x1b");
  });

  test("says what it could not check, and goes on", () => {
    const space = workspace();
    space.write({ ".offside.json": '{"limits": {"maxFileBytes": 30}}', "big.py": BROKEN.repeat(9), "a.py": BROKEN });
    const { status, stdout, stderr } = space.offside(["check", "absent.py", "big.py", "a.py"]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/absent\.py: no such file.*\n.*big\.py: not checked: .*maxFileBytes/);
    expect(stdout).toContain("a.py:1: error");
    expect(space.offside(["check", "--language", "klingon", "a.py"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"klingon" is not a language'),
    });
  });
});
