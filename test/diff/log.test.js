import { CLI, repository } from "../support/workspace";

const repo = repository();
repo.diverge({ base: { "a.py": "a = 1\n" }, ours: { "a.py": "a = 2\n" }, theirs: { "b.py": "b = 1\n" } });
repo.mustGit("merge", "--no-commit", "topic");
repo.commit({ "b.py": "b = 7\n" }, "join");
repo.commit({}, "nothing");
repo.commit({ "a.py": "a = 3\n" }, "Raise <a>\x1b[2J\n\n:100644 is no file.\n");

function commits(...args) {
  const { stdout, stderr } = repo.offside([args[0], "--format", "json", ...args.slice(1)]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).commits.map(({ subject, files }) =>
    [subject.slice(0, 7), ...files.map(({ path }) => path)].join(" "),
  );
}

test("show gives a commit's message and its changes", () => {
  const { stdout } = repo.offside(["show"]);
  expect(stdout).toMatch(/^## \w{10} Raise <a>␛\[2J\nTest <.*\n\n {4}:100644 is no file.\n\n━━ a.py[^]*\+ a = 3/);
  expect(repo.offside(["show", "-s"]).stdout).not.toContain("a.py");
  expect(repo.offside(["show", "--format", "html"]).stdout).toMatch(/<h2 id="f0">\w{10} Raise &#60;a&#62;/);
});

test("of a merge it shows what git did not do", () => {
  expect(repo.offside(["show", "HEAD~2"]).stdout).toMatch(/beyond git's own merge:[^]*- b = 1[^]*\+ b = 7/);
});

test("log takes git's ranges, limits and paths", () => {
  expect(commits("log", "--first-parent")).toEqual(["Raise < a.py", "nothing", "join b.py", "ours a.py", "base a.py"]);
  expect(commits("log", "-2", "--no-merges", "--reverse", "--", "a.py")).toEqual(["ours a.py", "Raise < a.py"]);
  expect(commits("log", "topic..HEAD~2")).toEqual(["join", "ours a.py"]);
  expect(commits("log", "HEAD..HEAD")).toEqual([]);
});

test.each([
  [["log", "nowhere"], "nowhere"],
  [["show", "HEAD:a.py"], "git show"],
])("%j is an error that names its cause", (args, cause) => {
  expect(repo.offside(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(cause) });
});

test("a reader may stop early", () => {
  const { stdout, stderr } = repo.run("sh", ["-c", `"${process.execPath}" "${CLI}" log | head -1`]);
  expect([stdout, stderr]).toEqual([expect.stringContaining("Raise"), ""]);
});
