import { chmodSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { CLI, repository, workspace } from "../support/workspace";

const LOOP = "for row in rows:\n    insert(row)\n    commit()\n";
const LEFT = LOOP.replace("    commit", "commit");
const SENTENCE = "`commit()` moved out of `for row in rows`";
const COMMAND = `"${process.execPath}" "${CLI}" diff`;

function report(space, args, options) {
  const { stdout, stderr } = space.offside(["diff", "--format", "json", ...args], options);
  expect(stderr).toBe("");
  return JSON.parse(stdout);
}

const statuses = (...args) => report(...args).files.map(({ status, path }) => `${status} ${path}`);

describe("files and folders", () => {
  const space = workspace();
  space.write({ "a.py": LOOP, "b.py": LEFT, "-c.py": LOOP.replaceAll("    ", "  "), plain: LOOP, "-other": LEFT });

  test("--exit-code counts changes but not formatting", () => {
    expect(space.offside(["diff", "a.py", "b.py"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining(SENTENCE),
    });
    expect(space.offside(["diff", "--exit-code", "a.py", "b.py"]).status).toBe(1);
    expect(space.offside(["diff", "--exit-code", "--", "a.py", "-c.py"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("formatting only"),
    });
  });

  test("--path names the files, as difftool needs", () => {
    expect(report(space, ["--no-index", "--path", "-x.py", "plain", "-other"])).toMatchObject({
      version: 1,
      files: [{ path: "-x.py", language: "python", changes: [{ message: SENTENCE }] }],
    });
  });

  test("a dash is standard input, and the last of a repeated option counts", () => {
    const args = ["--path", "x.txt", "--path", "x.py", "--format", "json", "a.py", "-"];
    expect(statuses(space, args, { input: LEFT })).toEqual(["changed x.py"]);
  });

  test("two folders", () => {
    space.write({ "old/same": "a", "new/same": "a", "old/gone": "a", "old/é d/x.py": LOOP, "new/é d/.keep": "" });
    symlinkSync(join(space.dir, "b.py"), join(space.dir, "new/é d/x.py"));
    expect(statuses(space, ["old", "new"])).toEqual(["deleted gone", "added é d/.keep", "changed é d/x.py"]);
  });

  test.each([
    [["a.py", "absent.py"], "absent.py"],
    [["--language", "klingon", "a.py", "b.py"], "klingon"],
    [["--context", "x", "a.py", "b.py"], "--context"],
    [["--base", "a.py", "b.py"], "three files"],
    [[], "not a git repository"],
  ])("%j is an error that names its cause", (args, cause) => {
    expect(space.offside(["diff", ...args])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(cause),
    });
  });

  test("colour follows --color, then NO_COLOR, then git", () => {
    const isColoured = (args, env) =>
      space.offside(["diff", ...args, "a.py", "b.py"], { env }).stdout.includes("\x1b[");
    const paged = { GIT_PAGER_IN_USE: "true", TERM: "xterm" };
    expect(isColoured([], paged)).toBe(true);
    expect(isColoured([], { ...paged, NO_COLOR: "1" })).toBe(false);
    expect(isColoured(["--color"], { NO_COLOR: "1" })).toBe(true);
  });

  test("a closed pipe is no error", () => {
    space.write({ long: "line\n".repeat(40_000) });
    const { stdout, stderr } = space.run("sh", ["-c", `${COMMAND} /dev/null long | head -1`]);
    expect([stdout, stderr]).toEqual([expect.stringContaining("long · added"), ""]);
  });

  const hasScript = space.run("script", ["--version"]).status === 0;
  (hasScript ? test : test.skip)("on a terminal it goes through git's pager (needs util-linux script)", () => {
    const env = { GIT_PAGER: "sed s/^/paged:/" };
    const onTerminal = (flags) =>
      space.run("script", ["-qec", `${COMMAND} ${flags} a.py b.py`, "/dev/null"], { env }).stdout;
    expect(onTerminal("")).toMatch(/^paged:.*commit/m);
    expect(onTerminal("--no-pager")).not.toContain("paged:");
  });
});

describe("revisions", () => {
  const repo = repository();
  repo.diverge({
    base: { "a.py": LOOP, "sub/b.py": LOOP, "named.py": "first()\nsecond()\n" },
    ours: { "a.py": LEFT },
    theirs: { "sub/b.py": LEFT },
  });

  test("ranges and paths mean what they do to git", () => {
    expect(statuses(repo, ["main", "topic"])).toEqual(["changed a.py", "changed sub/b.py"]);
    expect(statuses(repo, ["main...topic"])).toEqual(["changed sub/b.py"]);
    expect(statuses(repo, ["topic", "--", "b.py"], { cwd: join(repo.dir, "sub") })).toEqual(["changed sub/b.py"]);
    expect(statuses(repo, ["topic", "a.py"])).toEqual(["changed a.py"]);
    expect(repo.offside(["diff", "nowhere"])).toMatchObject({ status: 2, stderr: expect.stringContaining("nowhere") });
  });

  test("the index and the work tree, with a rename, a mode and a link", () => {
    repo.mustGit("mv", "named.py", "re named.py");
    symlinkSync("a.py", join(repo.dir, "link.py"));
    repo.mustGit("add", "-N", "link.py");
    chmodSync(join(repo.dir, "a.py"), 0o755);
    expect(report(repo, ["--staged"]).files).toMatchObject([
      { oldPath: "named.py", path: "re named.py", status: "unchanged" },
    ]);
    expect(repo.offside(["diff", "--staged", "--exit-code"]).status).toBe(1);
    expect(report(repo, []).files).toMatchObject([
      { path: "a.py", modes: { old: "100644", new: "100755" } },
      { path: "link.py", status: "added", changes: [{ new: { text: "a.py" } }] },
    ]);
  });
});

test("work-tree files are read as git would store them, in the language of their attributes", () => {
  const repo = repository();
  const name = 'odd "näme"';
  repo.commit({ ".gitattributes": "* text eol=crlf\nodd* offside-language=python\n", [name]: LOOP });
  repo.write({ [name]: LEFT.replaceAll("\n", "\r\n") });
  const objects = repo.mustGit("count-objects");
  expect(report(repo, []).files).toMatchObject([{ path: name, remarks: [], changes: [{ message: SENTENCE }] }]);
  expect(repo.mustGit("count-objects")).toBe(objects);
});

test("a submodule is shown by its commits", () => {
  const repo = repository();
  mkdirSync(join(repo.dir, "lib"));
  const inner = (...args) => repo.mustGit("-C", "lib", ...args);
  inner("init", "-q");
  inner("commit", "--allow-empty", "-m", "one");
  repo.commit({});
  inner("commit", "--allow-empty", "-m", "two");
  expect(report(repo, []).files[0].changes[0].new.text).toBe(`Subproject commit ${inner("rev-parse", "HEAD")}\n`);
});

describe("called by git", () => {
  const repo = repository();
  repo.commit({ "--stat.py": LOOP, "gone.py": "a()\n", "old.py": "first()\nsecond()\n" });
  rmSync(join(repo.dir, "gone.py"));
  repo.mustGit("mv", "old.py", "new.py");
  repo.commit({ "--stat.py": LEFT, "image.png": Buffer.from([0, 1]) });

  test.each([COMMAND, `${COMMAND} --external --`, `${COMMAND} --context 1`])(
    "as an external diff, form %#",
    (command) => {
      const { stdout, status } = repo.run("git", ["show", "--ext-diff"], { env: { GIT_EXTERNAL_DIFF: command } });
      expect(status).toBe(0);
      for (const part of [SENTENCE, "gone.py · Python · deleted", "old.py → new.py", "image.png · binary"]) {
        expect(stdout).toContain(part);
      }
    },
  );

  test("as a difftool", () => {
    expect(repo.git("difftool", "-y", "-x", COMMAND, "HEAD~", "HEAD", "--", "--stat.py").stdout).toContain(SENTENCE);
  });

  test("with the eight arguments of a change of mode", () => {
    const version = (mode) => ["new.py", "0".repeat(40), mode];
    const args = ["--external", "--", "a", ...version("100644"), ...version("100755"), "b"];
    expect(report(repo, args).files).toMatchObject([{ path: "b", modes: { new: "100755" } }]);
  });
});

describe("merges", () => {
  const body = (first, second) => `def f():\n    a(${first})\n    b(${second})\n`;
  const versions = { base: body(1, 1), ours: body(2, 1), theirs: body(1, 2) };
  const repo = repository();
  repo.diverge({
    base: { "a.py": versions.base, "b.py": LOOP },
    ours: { "a.py": versions.ours },
    theirs: { "a.py": versions.theirs, "only.py": "c()\n" },
  });

  test("--base shows both sides, where they meet and the merge", () => {
    const space = workspace();
    space.write({ "o.py": versions.base, "a.py": versions.ours, "b.py": versions.theirs });
    const { stdout } = space.offside(["diff", "--base", "o.py", "a.py", "b.py"]);
    expect(stdout).toMatch(
      /ours did[^]*\+ +a\(2\)[^]*theirs did\n━━ b.py[^]*\+ +b\(2\)[^]*offside resolves[^]*a\(2\)[^]*b\(2\)/,
    );
    expect(stdout).toContain("f, neighbouring lines: ours changed line 2; theirs changed line 3");
  });

  test("--base takes revisions too", () => {
    expect(report(repo, ["--base", "main~", "main", "topic"]).merges).toMatchObject([
      {
        path: "a.py",
        meetings: [{ closeness: "adjacent", definition: ["f"], ours: [{ line: 2, count: 1 }] }],
        merge: { status: "resolved" },
        merged: { changes: [{ kind: "updated" }, { kind: "updated" }] },
      },
    ]);
  });

  test("--base tells of a conflict that has a suggestion", () => {
    const space = workspace();
    space.write({ "o.py": "p = seconds(1)\n", "a.py": "p = minutes(1)\n", "b.py": "p = seconds(60)\n" });
    const args = ["--base", "o.py", "a.py", "b.py"];
    expect(space.offside(["diff", ...args]).stdout).toMatch(/line 1: both changed .*; offside has a suggestion/);
    expect(report(space, args).merges[0].merge).toMatchObject({
      refusals: [{ line: 1 }],
      suggestions: [{ line: 1, kind: "one-statement" }],
    });
  });

  test("--base follows the filters, --relative and -w", () => {
    const own = repository();
    own.diverge({
      base: { "a.py": versions.base, "sub/n.txt": "a b\n\nc\n" },
      ours: { "a.py": versions.ours, "sub/n.txt": "a  b\n\nc\n" },
      theirs: { "a.py": versions.theirs, "sub/n.txt": "a b\n\nword\n" },
    });
    const shown = (...flags) =>
      report(own, [...flags, "--base", "main~", "main", "topic"]).merges.map(
        ({ path, ours }) => `${path} ${ours.status}`,
      );
    expect(shown("-Sword")).toEqual(["sub/n.txt changed"]);
    expect(shown("--diff-filter=R")).toEqual([]);
    expect(shown("--relative=sub", "-w")).toEqual(["n.txt formatting"]);
  });

  test("a stopped merge is named, and --merge shows only what its commit added to git's work", () => {
    expect(repo.git("merge", "topic").status).toBe(1);
    expect(statuses(repo, [])).toContain("unmerged a.py");
    expect(repo.run("git", ["diff", "--cached"], { env: { GIT_EXTERNAL_DIFF: COMMAND } }).stdout).toContain(
      "a.py · unmerged",
    );
    repo.commit({ "a.py": body(2, 2), "b.py": LEFT });
    expect(report(repo, ["--merge", "HEAD"]).files).toMatchObject([
      { path: "a.py", fallback: { reason: "it holds conflict markers" } },
      { path: "b.py", changes: [{ message: SENTENCE }] },
    ]);
    expect(statuses(repo, ["--merge", "HEAD", "--", "b.py"])).toEqual(["changed b.py"]);
    expect(repo.offside(["diff", "--merge", "topic"]).stderr).toContain("topic is not a merge of two commits");
  });
});
