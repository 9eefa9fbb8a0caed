import { readdirSync } from "node:fs";
import { join } from "node:path";
import { choose } from "./support/cases";
import { CLI, repository, workspace } from "./support/workspace";

const EMPTIED = {
  base: "main = do\n  one\n  -- then\n  two\n",
  ours: "main = do\n  -- then\n  two\n",
  theirs: "main = do\n  one\n  -- then\n",
};
const FALSE_CONFLICT = { base: "import M (b)\n", ours: "import M (a, b)\n", theirs: "import M (b, c)\n" };
const GIT_CONFLICT = "<<<<<<< ours\nimport M (a, b)\n=======\nimport M (b, c)\n>>>>>>> theirs\n";

function drive(texts, { space = workspace(), path = "A.hs", args = ["7", path], config, preload, env } = {}) {
  space.write({
    ...texts,
    ...(config && { ".offside.json": JSON.stringify(config) }),
    ...(preload && { "preload.cjs": preload }),
  });
  const flags = preload ? ["--require", join(space.dir, "preload.cjs")] : [];
  const run = space.run(process.execPath, [...flags, CLI, "driver", "base", "ours", "theirs", ...args], { env });
  return { ...run, text: space.read("ours"), files: readdirSync(space.dir) };
}

test("an emptied block is shown, explained and put between markers", () => {
  const { status, stderr, text } = drive(EMPTIED);
  expect(status).toBe(1);
  expect(stderr).toMatch(/1 \| main = do\n/);
  expect(stderr).toMatch(/ours removed line 2, theirs removed line 4; the `?do`? block is empty/);
  expect(stderr).toContain("git add");
  expect([choose(text, "ours"), choose(text, "theirs")]).toEqual([EMPTIED.ours, EMPTIED.theirs]);
});

test("markers have the user's size, labels and style", () => {
  const space = repository();
  space.mustGit("config", "merge.conflictStyle", "diff3");
  const { text } = drive(EMPTIED, { space, args: ["9", "A.hs", "older", "HEAD", "topic"] });
  expect(text.match(/^[<|=>]{7}.*/gm)).toEqual(["<<<<<<<<< HEAD", "||||||||| older", "=========", ">>>>>>>>> topic"]);
});

test("placeholders that an older git leaves unfilled are no labels", () => {
  expect(drive(EMPTIED, { args: ["7", "A.hs", "%S", "%X", "%Y"] }).text).toContain("<<<<<<< ours\n");
});

test.each(["-dash.hs", "ünï cödé/A.HS", "\u001b[31m.hs"])(
  "a resolution in %j is told in one line of plain text",
  (path) => {
    const { status, stderr, text } = drive(FALSE_CONFLICT, { path });
    expect([status, text]).toEqual([0, "import M (a, b, c)\n"]);
    expect(stderr).toMatch(/^offside: \P{Cc}*:1: resolved: \P{Cc}*\n$/u);
  },
);

test("git's attributes can name the language", () => {
  const space = repository();
  space.write({ ".gitattributes": "*.in linguist-language=Haskell\n" });
  expect(drive(FALSE_CONFLICT, { space, path: "A.in" }).text).toBe("import M (a, b, c)\n");
});

test("so can the file that core.attributesFile names", () => {
  const space = repository();
  space.write({ mine: "*.in offside-language=haskell\n" });
  space.mustGit("config", "--global", "core.attributesFile", join(space.dir, "mine"));
  expect(drive(FALSE_CONFLICT, { space, path: "A.in" }).text).toBe("import M (a, b, c)\n");
});

test("no file is open while another is renamed onto it, which Windows refuses", () => {
  const preload = `const fs = require("fs"), { openSync, closeSync, renameSync } = fs, open = new Set();
    fs.openSync = (...args) => { const file = openSync(...args); open.add(file); return file; };
    fs.closeSync = (file) => { open.delete(file); closeSync(file); };
    fs.renameSync = (...args) => { if (open.size > 0) throw new Error("EPERM"); renameSync(...args); };`;
  expect(drive(FALSE_CONFLICT, { preload })).toMatchObject({ status: 0, text: "import M (a, b, c)\n" });
});

test("both parsers give the same result, and WebAssembly steps in when the native one will not load", () => {
  const native = drive(EMPTIED);
  const preload = `process.dlopen = () => { throw new Error("built for another system"); };`;
  expect(drive(EMPTIED, { preload })).toMatchObject({ status: 1, text: native.text, stderr: native.stderr });
});

test("changes to unrelated definitions are verified without a parser", () => {
  const text = (...values) => values.map((value, at) => `def f${at}():\n    return ${value}\n`).join("");
  const texts = { base: text(0, 0, 0, 0, 0), ours: text(0, 1, 0, 0, 0), theirs: text(0, 0, 0, 2, 0) };
  const preload = `process.dlopen = () => process.exit(9);`;
  expect(drive(texts, { path: "a.py", preload })).toMatchObject({ status: 0, stderr: "", text: text(0, 1, 0, 2, 0) });
  expect(drive(EMPTIED, { preload }).status).toBe(9);
});

describe("trust", () => {
  test("review resolves but stops", () => {
    expect(drive(FALSE_CONFLICT, { config: { trust: "review" } })).toMatchObject({
      status: 1,
      text: "import M (a, b, c)\n",
    });
  });

  test("flag leaves git's conflicts, and still stops a malformed block", () => {
    expect(drive(FALSE_CONFLICT, { config: { trust: "flag" } })).toMatchObject({ status: 1, text: GIT_CONFLICT });
    expect(drive(EMPTIED, { config: { trust: "flag" } }).status).toBe(1);
  });

  test("OFFSIDE=off is plain git", () => {
    expect(drive(EMPTIED, { env: { OFFSIDE: "off" } })).toMatchObject({
      status: 0,
      stderr: "",
      text: "main = do\n  -- then\n",
    });
  });
});

describe("when offside cannot do its work, the file holds git's merge", () => {
  const breakParser = (body) => `process.dlopen = (module) => {
    module.exports.Parser = class { setLanguage() {} reset() {} setTimeoutMicros() {} parse() { ${body} } };
  };`;

  test.each([
    ["the parser throws", { preload: breakParser('throw new Error("boom")') }, "boom"],
    [
      "the parser hangs",
      { preload: breakParser("for (;;);"), config: { limits: { timeoutSeconds: 1 } } },
      "limits.timeoutSeconds",
    ],
    ["the file is too large", { config: { limits: { maxFileBytes: 5 } } }, "limits.maxFileBytes"],
    ["the configuration is wrong", { config: { trust: "always" } }, 'trust must be "resolve"'],
  ])("%s", (_name, options, cause) => {
    const { status, stderr, text } = drive(FALSE_CONFLICT, options);
    expect([status, text]).toEqual([1, GIT_CONFLICT]);
    expect(stderr).toMatch(/^offside: A.hs: not verified.*\n$/);
    expect(stderr).toContain(cause);
  });

  test.each(["SIGSEGV", "SIGKILL"])("the parser dies of %s", (signal) => {
    const preload = breakParser(`process.kill(process.pid, "${signal}"); for (;;);`);
    expect(drive(FALSE_CONFLICT, { preload })).toMatchObject({ signal, text: GIT_CONFLICT });
  });

  test.each([
    ["a.js", "limits.maxDepth"],
    ["A.hs", "nests deeper"],
  ])("50,000 nested brackets in %s", (path, cause) => {
    const nested = (first, last) => `${first} =\n ${"[".repeat(50_000)}\n ${"]".repeat(50_000)}\n${last} = 1\n`;
    const { status, stderr, text } = drive(
      { base: nested("a", "b"), ours: nested("c", "b"), theirs: nested("a", "d") },
      { path },
    );
    expect([status, text === nested("c", "d")]).toEqual([0, true]);
    expect(stderr).toContain(cause);
  });
});

test("a write that fails half way leaves the file whole, and says so", () => {
  const preload = `const fs = require("fs"), { writeFileSync } = fs;
    fs.writeFileSync = (path, data) => { if (!path.includes(".ours.")) return writeFileSync(path, data);
      writeFileSync(path, data.slice(0, 3)); throw new Error("ENOSPC: no space left on device, write"); };`;
  const { status, stderr, text, files } = drive(FALSE_CONFLICT, { preload });
  expect([status, text]).toEqual([2, FALSE_CONFLICT.ours]);
  expect(stderr).toContain("nothing was merged: cannot write ours: no space left on device");
  expect(files.sort()).toEqual(["base", "ours", "preload.cjs", "theirs"]);
});

describe("offside merge", () => {
  const run = (texts, ...args) => {
    const space = workspace();
    space.write(texts);
    return { ...space.offside(["merge", "base", "ours", "theirs", ...args]), space };
  };

  test("prints the result and leaves its inputs alone", () => {
    const { status, stdout, space } = run(FALSE_CONFLICT, "--path", "A.hs");
    expect([status, stdout, space.read("ours")]).toEqual([0, "import M (a, b, c)\n", FALSE_CONFLICT.ours]);
  });

  test("a tool that reads markers back gets them with every status 1", () => {
    const args = ["--path=A.hs", "--output=out", "--conflict-style=diff3"];
    const { status, space } = run({ ...FALSE_CONFLICT, ".offside.json": '{"trust": "review"}' }, ...args);
    expect([status, space.read("out")]).toEqual([1, expect.stringContaining("||||||| base\nimport M (b)\n")]);
    expect(run({ base: "\0a", ours: "\0b", theirs: "\0c" }, ...args).status).toBe(2);
  });

  test("reports findings as JSON", () => {
    const { status, stdout, space } = run(EMPTIED, "--language", "haskell", "--format", "json", "-o", "out");
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toMatchObject({
      version: 1,
      status: "flagged",
      content: space.read("out"),
      findings: [{ rule: "empty-block", path: "ours", line: 1, message: expect.any(String) }],
    });
  });

  test.each([
    [{ base: "", ours: "" }, [], "cannot read theirs"],
    [EMPTIED, ["--language", "klingon"], '"klingon" is not a language'],
    [EMPTIED, ["--marker-size", "0"], "--marker-size"],
  ])("names the cause of an error", (texts, args, cause) => {
    expect(run(texts, ...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
  });
});
