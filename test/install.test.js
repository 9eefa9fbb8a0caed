import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attributeLine } from "../src/setup/patterns";
import { FALSE_CONFLICT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository, workspace } from "./support/workspace";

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
