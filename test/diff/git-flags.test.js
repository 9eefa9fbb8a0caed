import { join } from "node:path";
import { repository } from "../support/workspace";

const repo = repository();
repo.commit({ "a.py": "a = 1\n", "spaced.py": "b=2\n", "sub/notes": "one two\n", "sub/old.py": "first()\nsecond()\n" });
repo.mustGit("mv", "sub/old.py", "sub/new.py");
repo.write({ "a.py": "a = 2\n", "spaced.py": "b = 2\n", "sub/notes": "one  two\n" });
const diff = (...args) => repo.offside(["diff", "HEAD", ...args]);
const paths = (args, options) =>
  JSON.parse(repo.offside(["diff", "--format=json", ...args, "HEAD"], options).stdout).files.map(({ path }) => path);

test.each([["--name-only"], ["--name-status", "-z", "-R"]])("%s lists as git does", (...flags) => {
  expect(diff(...flags)).toMatchObject({ status: 0, stdout: repo.git("diff", "HEAD", ...flags).stdout });
});

test("git's flags choose the files", () => {
  expect(paths(["--diff-filter=R", "-M"])).toEqual(["sub/new.py"]);
  expect(paths(["--diff-filter=AD", "--no-renames"])).toEqual(["sub/new.py", "sub/old.py"]);
  expect(paths(["--relative"], { cwd: join(repo.dir, "sub") })).toEqual(["new.py", "notes"]);
  expect(paths(["-w"])).toEqual(["a.py", "sub/new.py"]);
  expect(paths(["-Sa = 2"])).toEqual(["a.py"]);
});

test("--quiet only tells, and counts formatting only when asked to", () => {
  expect(diff("--quiet", "--", "a.py")).toMatchObject({ status: 1, stdout: "" });
  expect(diff("--quiet", "--", "spaced.py").status).toBe(0);
  expect(diff("--quiet", "--formatting", "--", "spaced.py").status).toBe(1);
});

test("--formatting shows the white space that changed", () => {
  expect(diff("--formatting", "--", "spaced.py").stdout).toContain(" 1    ~ b=2\n    1 ~ b = 2\n         ^ ^\n");
});

test("--stat ends in a total, and with -p the changes follow", () => {
  expect(diff("--stat", "-p", "--unified=0").stdout).toMatch(
    /\n4 files, 1 of them formatting only · \+2 -2\n\n━━ a.py/,
  );
});

test("two tracked files are compared with each other, and a line says so", () => {
  expect(repo.offside(["diff", "a.py", "spaced.py"]).stderr).toMatch(/^offside: comparing a.py with spaced.py;.*\n$/);
});

test("help takes a command", () => expect(repo.offside(["help", "diff"]).stdout).toContain("--name-status"));
