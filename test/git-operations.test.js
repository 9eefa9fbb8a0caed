// Git's own commands, through the installed driver.
import { join } from "node:path";
import { CLEAN, EMPTIED, FALSE_CONFLICT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository, workspace } from "./support/workspace";

function installed(versions) {
  const repo = repository();
  repo.diverge(versions);
  expect(repo.offside(["install"]).status).toBe(0);
  return repo;
}

const unmerged = (repo) => repo.mustGit("diff", "--name-only", "--diff-filter=U").split("\n");

describe.each(["merge", "rebase", "cherry-pick"])("git %s", (command) => {
  test("stops at an emptied block and at a true conflict", () => {
    const repo = installed(versionsOf({ "emptied.py": EMPTIED, "true.py": TRUE_CONFLICT, "clean.py": CLEAN }));
    const { status, stderr } = repo.git(command, "topic");
    expect(status).toBe(1);
    expect(stderr).toMatch(/emptied\.py:\d+: error: /);
    expect(unmerged(repo)).toEqual(["emptied.py", "true.py"]);
    expect(repo.read("emptied.py")).toMatch(/^<{7} [^]*^={7}$[^]*^>{7} /m);
    expect(repo.read("true.py")).toMatch(/^<{7} .*\nlimit = \d\n={7}\nlimit = \d\n>{7} /);
    expect(repo.read("clean.py")).toBe(CLEAN.merged);
  });

  test("resolves a false conflict, whatever the path", () => {
    const paths = ["my docs/it's é.py", "-dash.py"];
    const repo = installed(versionsOf(Object.fromEntries(paths.map((path) => [path, FALSE_CONFLICT]))));
    expect(repo.git(command, "topic").status).toBe(0);
    expect(paths.map(repo.read)).toEqual([FALSE_CONFLICT.merged, FALSE_CONFLICT.merged]);
    expect(repo.mustGit("status", "--porcelain")).toBe("");
  });
});

test("for a file that both sides added, a merge is suggested", () => {
  const [ours, theirs] = ["import os\nimport re\n", "import os\nimport sys\n"];
  const repo = installed({ base: {}, ours: { "new.py": ours }, theirs: { "new.py": theirs } });
  expect(repo.git("merge", "topic").status).toBe(1);
  expect(repo.offside(["solve", "--suggested"]).status).toBe(0);
  expect(repo.read("new.py")).toBe("import os\nimport re\nimport sys\n");
});

test("it works from a linked work tree, with a PATH that has no node", () => {
  const repo = installed(versionsOf({ "a.py": FALSE_CONFLICT }));
  repo.mustGit("worktree", "add", "-b", "other", "linked");
  const git = join(repo.mustGit("--exec-path"), "git");
  const { status } = repo.run(git, ["merge", "topic"], { cwd: join(repo.dir, "linked"), env: { PATH: repo.home } });
  expect([status, repo.read("linked/a.py")]).toEqual([0, FALSE_CONFLICT.merged]);
});

test("files that are not offside's business merge as in plain git", () => {
  const binary = { base: "\0a", ours: "\0b", theirs: "\0c" };
  const repo = installed(versionsOf({ "clean.unknown": CLEAN, "near.unknown": FALSE_CONFLICT, "data.bin": binary }));
  expect(repo.git("merge", "topic").stderr).not.toContain("failed");
  expect(unmerged(repo)).toEqual(["data.bin", "near.unknown"]);
  expect([repo.read("clean.unknown"), repo.read("data.bin")]).toEqual([CLEAN.merged, binary.ours]);
});

test("the demo shows its four acts", () => {
  const { status, stdout, stderr } = workspace().run(process.execPath, [join(__dirname, "../scripts/demo.mjs")]);
  expect([status, stderr]).toEqual([0, ""]);
  const [, broken, stopped, resolved, reviewed] = stdout.split(/^=+$/m);
  expect(broken).toMatch(/\$ do\n +-- Say what happens next\.\n\n2\. /);
  expect(stopped).toMatch(/Main\.hs:\d+: error: [^]*<{7}/);
  expect(resolved).toMatch(/CONFLICT[^]*import Control\.Monad \(unless, void, when\)/);
  expect(reviewed).toMatch(/suggestion\n[^]*\+ +putStr \("Welcome, "[^]*Resolved 1 of 1[^]*is back[^]*<{7} HEAD/);
});
