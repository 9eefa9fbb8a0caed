import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { attributeLine } from "../src/setup/patterns";
import { installReleased } from "./support/released";
import { EMPTIED, FALSE_CONFLICT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { CLI, repository, workspace } from "./support/workspace";

const attribute = (repo, path) => repo.mustGit("check-attr", "merge", "--", path).split(": ").pop();
const userAttributes = (space) => join(space.home, ".config/git/attributes");

function writeUserAttributes(space, text) {
  mkdirSync(join(space.home, ".config/git"), { recursive: true });
  writeFileSync(userAttributes(space), text);
}

function snapshot(repo) {
  const files = [".git/config", ".gitattributes", "../home/.gitconfig"].map((path) => join(repo.dir, path));
  return [...files, userAttributes(repo)].map((file) => existsSync(file) && readFileSync(file, "latin1"));
}

describe.each([[[]], [["--global"]], [["--shared"]]])("install %j", (flags) => {
  test("twice changes nothing, and uninstall restores every byte", () => {
    const repo = repository();
    repo.commit({ ".gitattributes": "\ufeff*.png binary\r\n*.txt text" });
    writeUserAttributes(repo, "*.md diff=markdown");
    for (const file of ["--local", "--global"]) {
      repo.mustGit("config", file, "diff.tool", "meld");
      repo.mustGit("config", file, "merge.default", "text");
    }
    const before = snapshot(repo);
    expect(repo.offside(["install", "--diff", ...flags])).toMatchObject({ status: 0, stderr: "" });
    const installed = snapshot(repo);
    expect(installed).not.toEqual(before);
    expect(repo.mustGit("status", "--porcelain")).toBe(flags[0] === "--shared" ? "M .gitattributes" : "");
    expect(repo.offside(["install", "--diff", ...flags]).stdout).toMatch(/^Already installed/);
    expect(snapshot(repo)).toEqual(installed);
    expect(repo.offside(["uninstall", ...flags]).status).toBe(0);
    expect(snapshot(repo)).toEqual(before);
  });

  test("yields to the user's attributes, set before or after, and ignores letter case", () => {
    const repo = repository();
    writeUserAttributes(repo, "*.pyi merge=union\n");
    const names = ["user.pyi", "before.py", "after.py", "theirs.py"];
    const samples = { ...Object.fromEntries(names.map((name) => [name, TRUE_CONFLICT])), "UP.PY": FALSE_CONFLICT };
    repo.diverge(versionsOf(samples, { ".gitattributes": "before.py merge=union\n" }));
    repo.offside(["install", ...flags]);
    repo.commit({ ".gitattributes": `${repo.read(".gitattributes")}after.py binary\ntheirs.py merge=take\n` });
    repo.git("-c", "merge.take.driver=cp %B %A", "merge", "topic");
    const { ours, theirs } = TRUE_CONFLICT;
    expect(names.map(repo.read)).toEqual([ours + theirs, ours + theirs, ours, theirs]);
    expect(repo.read("UP.PY")).toBe(FALSE_CONFLICT.merged);
  });
});

test("uninstall removes a file that install made, and keeps a setting that the user has changed since", () => {
  const repo = repository();
  repo.offside(["install", "--shared", "--diff"]);
  repo.mustGit("config", "diff.tool", "meld");
  repo.offside(["uninstall", "--shared"]);
  expect(existsSync(join(repo.dir, ".gitattributes"))).toBe(false);
  expect(repo.mustGit("config", "diff.tool")).toBe("meld");
});

test("a default driver of the user's is not replaced", () => {
  const repo = repository();
  repo.mustGit("config", "--global", "merge.default", "union");
  const before = snapshot(repo);
  expect(repo.offside(["install"])).toMatchObject({ status: 2, stderr: expect.stringContaining('is "union"') });
  expect(snapshot(repo)).toEqual(before);
});

test("outside a repository only --global works, and it follows core.attributesFile", () => {
  const space = workspace();
  expect(space.offside(["install"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--global") });
  space.git("config", "--global", "core.attributesFile", "~/mine");
  expect(space.offside(["install", "--global"]).status).toBe(0);
  expect(readFileSync(join(space.home, "mine"), "utf8")).toContain("*.[pP][yY] merge=offside");
});

test("--shared sends the files that a language knows by a pattern, in any folder", () => {
  const repo = repository();
  repo.offside(["install", "--shared"]);
  const paths = ["api/requirements/dev.txt", "Dockerfile.test", "api/notes.txt"];
  expect(paths.map((path) => attribute(repo, path))).toEqual(["offside", "offside", "unspecified"]);
});

test("a file name with pattern characters matches only itself", () => {
  const repo = repository();
  repo.write({ ".gitattributes": ["#a b[1]?", "*.c++"].map(attributeLine).join("\n") });
  const paths = ["#A b[1]?", "dir/x.C++", "#a b1x"];
  expect(paths.map((path) => attribute(repo, path))).toEqual(["offside", "offside", "unspecified"]);
});

test("doctor tells a missing, a working and a broken installation apart", () => {
  const repo = repository();
  repo.commit({ "a.py": "", "b.json": "", ".gitattributes": "*.json merge=union\n" });
  expect(repo.offside(["doctor"])).toMatchObject({ status: 2, stdout: expect.stringContaining("not installed") });

  repo.offside(["install"]);
  const { status, stdout } = repo.offside(["doctor"]);
  expect(stdout).toContain("sent to offside: 1 tracked file, such as a.py");
  expect(stdout).toContain("(merge=union): 1 tracked file, such as b.json");
  expect(status).toBe(0);

  repo.mustGit(
    "config",
    "merge.offside.driver",
    repo.mustGit("config", "merge.offside.driver").replace("run driver", "false"),
  );
  repo.write({ ".offside.json": '{"trust": "blindly"}' });
  const broken = repo.offside(["doctor"]);
  expect(broken.stdout).toMatch(/problem .*trust must be[^]*problem the installed driver does not run/);
  expect(broken.status).toBe(2);
});

test("doctor says how to get the native parser", () => {
  const repo = repository();
  const modules = join(repo.home, "node_modules");
  const dist = join(modules, "offside-merge/dist");
  const filter = (path) => !path.endsWith(".node");
  cpSync(dirname(CLI), dist, { recursive: true, filter });
  cpSync(join(dirname(CLI), "../node_modules/web-tree-sitter"), join(modules, "web-tree-sitter"), { recursive: true });
  const parsers = (env) =>
    /^note +parsers: .*/m.exec(repo.run(process.execPath, [join(dist, "cli.js"), "doctor"], { env }).stdout)[0];

  expect(parsers({ OFFSIDE_PARSER: "wasm" })).toContain("unset OFFSIDE_PARSER");
  expect(parsers()).toContain("packed on this platform");
  writeFileSync(join(dist, `grammars/tree-sitter-json/${process.platform}-${process.arch}.node`), "");
  expect(parsers()).toMatch(/tree-sitter is missing; get a C\+\+ compiler/);
  mkdirSync(join(modules, "tree-sitter"));
  writeFileSync(join(modules, "tree-sitter/package.json"), "{}");
  expect(parsers()).toMatch(/then run: npm run install --prefix ".*node_modules.tree-sitter"$/);
});

test("languages lists each language with its files", () => {
  const space = workspace();
  expect(space.offside(["languages"]).stdout).toMatch(/^python +Python +tree-sitter +\.py /m);
  const { languages } = JSON.parse(space.offside(["languages", "--format", "json"]).stdout);
  expect(languages.find(({ id }) => id === "haskell").extensions).toContain(".hs");
});

test("--diff makes git diff and git difftool show offside's diff", () => {
  const repo = repository();
  repo.commit({ "-a b.py": "for row in rows:\n    save(row)\n    commit()\n" });
  repo.write({ "-a b.py": "for row in rows:\n    save(row)\ncommit()\n" });
  repo.offside(["install", "--diff"]);
  const shown = { status: 0, stdout: expect.stringContaining("moved out of") };
  expect(repo.git("diff")).toMatchObject(shown);
  expect(repo.git("difftool", "--no-prompt")).toMatchObject(shown);
});

test("with the settings of version 0.1.0, one can merge, diff, install again and uninstall", () => {
  const repo = repository();
  repo.diverge(versionsOf({ "a.py": FALSE_CONFLICT }));
  const before = snapshot(repo);
  installReleased(repo);
  const merges = () => {
    expect([repo.git("merge", "topic").status, repo.read("a.py")]).toEqual([0, FALSE_CONFLICT.merged]);
    expect(repo.git("diff", "HEAD^")).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/a\.py · Python[^]*height = 3/),
    });
    repo.mustGit("reset", "--hard", "HEAD^");
  };
  merges();
  expect(repo.offside(["doctor"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("another copy or version"),
  });
  repo.offside(["uninstall"]);
  expect(snapshot(repo)).toEqual(before);

  installReleased(repo);
  expect(repo.offside(["install"]).stdout).toContain("merge.offside.recursive");
  merges();
  repo.offside(["uninstall"]);
  expect(snapshot(repo)).toEqual(before);
});

test("install refuses to store a path in the cache of npx", () => {
  const repo = repository();
  const dist = join(repo.home, ".npm/_npx/0123/node_modules/offside-merge/dist");
  for (const name of ["cli.js", "commands.js"]) cpSync(join(dirname(CLI), name), join(dist, name));
  const before = snapshot(repo);
  const refused = repo.run(process.execPath, [join(dist, "cli.js"), "install"]);
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("npm install --global") });
  expect(snapshot(repo)).toEqual(before);
});

describe("install --hook", () => {
  test.each([".git/hooks", "own hooks"])("adds the guard to the hooks in %s, and uninstall takes it out", (folder) => {
    const repo = repository();
    repo.diverge(versionsOf({ "a.py": EMPTIED }));
    if (folder !== ".git/hooks") repo.mustGit("config", "core.hooksPath", folder);
    const [own, made] = [`${folder}/pre-commit`, `${folder}/pre-merge-commit`];
    const script = "#!/usr/bin/env sh\nexec echo mine ran\n";
    mkdirSync(join(repo.dir, folder), { recursive: true });
    writeFileSync(join(repo.dir, own), script, { mode: 0o755 });
    const before = snapshot(repo);
    repo.offside(["install", "--hook"]);
    expect(repo.offside(["install", "--hook"]).stdout).toMatch(/^Already installed/);
    expect(repo.offside(["doctor"]).stdout).toContain("the hooks run the guard");

    const stopped = { status: 1, stderr: expect.stringContaining("empty-block") };
    expect(repo.git("-c", "merge.default=text", "merge", "topic")).toMatchObject(stopped);
    expect(repo.git("commit", "--no-edit")).toMatchObject(stopped);
    repo.write({ "a.py": EMPTIED.ours });
    expect(repo.git("commit", "-a", "--no-edit")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("mine ran"),
    });

    repo.offside(["uninstall"]);
    expect([repo.read(own), existsSync(join(repo.dir, made)), snapshot(repo)]).toEqual([script, false, before]);
  });

  test("leaves a hook in another language alone, and says what to add", () => {
    const repo = repository();
    const script = "#!/usr/bin/env python3\nprint('mine')\n";
    writeFileSync(join(repo.dir, ".git/hooks/pre-commit"), script, { mode: 0o755 });
    expect(repo.offside(["install", "--hook"]).stdout).toMatch(/pre-commit alone.*offside guard --staged/);
    expect(repo.read(".git/hooks/pre-commit")).toBe(script);
    expect(repo.offside(["doctor"]).stdout).toContain("not run by pre-commit;");
    expect(repo.offside(["install", "--global", "--hook"]).status).toBe(2);
  });
});
