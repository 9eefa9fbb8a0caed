// The record, and the commands that read it.
import { existsSync, readdirSync, readFileSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addEntry, BOUNDS, listEntries, readEntry } from "../src/review/record";
import { DEFAULT_MARKERS } from "../src/text/markers";
import { CLEAN, DOUBLED, EMPTIED, FALSE_CONFLICT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository, workspace } from "./support/workspace";

function installed(samples, extra) {
  const repo = repository();
  repo.diverge(versionsOf(samples, extra));
  repo.offside(["install"]);
  return {
    ...repo,
    reviewed: (args = [], options) =>
      JSON.parse(repo.offside(["review", "--format=json", ...args], options).stdout).files,
    unmerged: () => repo.mustGit("ls-files", "--unmerged"),
    entries: () => listEntries(join(repo.dir, ".git")),
  };
}

const states = (files) => files.map(({ path, state }) => `${path} ${state}`);
const STOPPING = { "a.py": FALSE_CONFLICT, "stop.txt": TRUE_CONFLICT };

test("review shows git's conflict, each side and the result, in three formats", () => {
  const hostile = Object.fromEntries(
    Object.entries(FALSE_CONFLICT).map(([v, text]) => [v, `# <script>\x1b[2J\n${text}`]),
  );
  const repo = installed({ "<b>/a.py": hostile, "clean.py": CLEAN, "d.json": DOUBLED, "e.py": EMPTIED });
  repo.git("merge", "topic");
  const files = repo.reviewed();
  expect(files.map(({ path, decisions }) => [path, ...decisions.map(({ outcome }) => outcome)])).toEqual([
    ["<b>/a.py", "resolved"],
    ["d.json", "repaired"],
    ["e.py", "flagged"],
  ]);
  const sizes = (width, height) => `    width = ${width}\n    height = ${height}\n`;
  expect(files[0].decisions[0].places).toEqual([
    {
      line: 3,
      git: expect.stringMatching(/^<{7} HEAD\n[^]*>{7} topic\n$/),
      base: sizes(1, 1),
      ours: sizes(2, 1),
      theirs: sizes(1, 3),
      result: sizes(2, 3),
    },
  ]);
  const { stdout } = repo.offside(["review", "."], { cwd: join(repo.dir, "<b>") });
  expect(stdout).toMatch(
    /^merge of topic[^]*a\.py:3: resolved: [^]*ours \(HEAD\)\n +\+ +width = 2\n[^]*result\n[^]*offside undo/,
  );
  expect(stdout).not.toMatch(/d\.json|\p{Cc}\[/u);
  const page = repo.offside(["review", "--format=html"]).stdout;
  expect(page).toContain("height = <ins>3</ins>");
  expect(page).not.toMatch(/<script>|<b>\/a/);
});

test("both places of one fault have its reason", () => {
  const body = "def a():\n    return 1\n\n\ndef b():\n    return 2\n";
  const base = `import math\n\n\n${body}`;
  const repo = installed({ "a.py": { base, ours: body, theirs: `${base}\n\nprint(math.pi)\n` } });
  repo.git("merge", "topic");
  const told = { outcome: "flagged", notes: [{ message: expect.stringContaining("[unbound-name]") }] };
  const { decisions } = repo.reviewed()[0];
  expect(decisions).toMatchObject([told, told]);
  expect(decisions[0].places[0]).not.toHaveProperty("base");
});

test("the driver says a line for each file and gives one hint, and a clean merge leaves no record", () => {
  const twice = Object.fromEntries(
    Object.entries(FALSE_CONFLICT).map(([v, text]) => [v, `${text}\n\n${text.replace("area", "b")}`]),
  );
  const { stderr } = installed({ "a.py": twice, "b.py": twice, "c.py": FALSE_CONFLICT }).git("merge", "topic");
  expect(stderr.match(/^\S+ \S+/gm).sort()).toEqual([
    "hint: `offside",
    "offside: a.py:",
    "offside: b.py:",
    "offside: c.py:2:",
  ]);

  const repo = installed({ "a.py": CLEAN });
  expect(repo.git("merge", "topic")).toMatchObject({ status: 0, stderr: "" });
  expect(existsSync(join(repo.dir, ".git/offside"))).toBe(false);
  expect(repo.offside(["review"])).toMatchObject({ status: 0, stdout: "offside has no decision on record.\n" });
});

describe("undo", () => {
  test.each(["merge", "rebase", "cherry-pick"])("in a stopped %s, leaves what plain git would have", (command) => {
    const added = { ours: "import os\nimport re\n", theirs: "import os\nimport sys\n" };
    const repo = installed(
      { ...STOPPING, "d.json": DOUBLED, "e.py": EMPTIED },
      { ".gitattributes": "*.py eol=crlf\n" },
    );
    for (const [branch, side] of [
      ["topic", "theirs"],
      ["main", "ours"],
    ]) {
      repo.mustGit("checkout", branch);
      repo.write({ "new.py": added[side] });
      repo.mustGit("add", "new.py");
      repo.mustGit("commit", "--amend", "--no-edit");
    }
    const paths = ["a.py", "d.json", "e.py", "new.py"];
    const snapshot = () => [repo.mustGit("ls-files", "--stage"), ...paths.map(repo.read)];
    repo.git("-c", "merge.default=text", command, "topic");
    const plain = snapshot();
    repo.mustGit(command, "--abort");

    repo.git(command, "topic");
    expect(snapshot()).not.toEqual(plain);
    repo.offside(["solve", "--suggested", "--stage"]);
    expect(repo.offside(["undo", "."]).status).toBe(0);
    expect(snapshot()).toEqual(plain);
    expect(states(repo.reviewed(["a.py"]))).toEqual(["a.py undone"]);
  });

  test("discards no edit, staged or not, and then undoes no other file either", () => {
    const repo = installed({ ...STOPPING, "b.py": FALSE_CONFLICT });
    repo.git("merge", "topic");
    const refused = { status: 2, stderr: expect.stringContaining("b.py: not undone: it has been changed") };
    repo.write({ "b.py": "mine\n" });
    expect(repo.offside(["undo", "a.py", "b.py"])).toMatchObject(refused);
    expect([repo.read("a.py"), repo.read("b.py")]).toEqual([FALSE_CONFLICT.merged, "mine\n"]);
    repo.mustGit("add", "b.py");
    repo.write({ "b.py": FALSE_CONFLICT.merged });
    expect(repo.offside(["undo", "b.py"])).toMatchObject(refused);
    expect(repo.offside(["undo", "stop.txt"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no record"),
    });
  });

  test("after the commit, its advice brings git's conflict back", () => {
    const repo = installed({ "a.py": FALSE_CONFLICT });
    repo.mustGit("merge", "topic");
    const { status, stderr } = repo.offside(["undo", "a.py"]);
    expect([status, repo.read("a.py")]).toEqual([2, FALSE_CONFLICT.merged]);
    const [, reset, again] = /run `git (.*)` and `OFFSIDE=off git (.*)`/.exec(stderr);
    repo.mustGit(...reset.split(" "));
    repo.run("git", again.split(" "), { env: { OFFSIDE: "off" } });
    expect(repo.read("a.py")).toContain("<<<<<<<");
  });

  test("after an abort there is nothing to undo, and the next merge starts afresh", () => {
    const repo = installed(STOPPING);
    repo.git("merge", "topic");
    repo.mustGit("merge", "--abort");
    expect(repo.offside(["undo", "a.py"])).toMatchObject({ status: 2, stderr: expect.stringContaining("given up") });
    repo.git("-c", "merge.default=text", "cherry-pick", "topic");
    expect(repo.offside(["review"]).stdout).toBe("offside has decided nothing in this cherry-pick.\n");

    repo.offside(["solve", "--stage"]);
    expect(states(repo.reviewed())).toEqual(["a.py current"]);
    expect(repo.offside(["undo", "a.py"]).status).toBe(0);
    expect(repo.unmerged()).toContain("a.py");
  });

  test("git checkout --merge brings the conflict back too, in a file that stopped", () => {
    const repo = installed({ "a.py": FALSE_CONFLICT }, { ".offside.json": '{"trust": "review"}' });
    repo.git("merge", "topic");
    repo.mustGit("checkout", "--merge", "a.py");
    expect(repo.read("a.py")).toContain("<<<<<<< ours\n");
  });
});

test("all steps of a rebase are one operation, across its stops", () => {
  const paths = ["a.py", "stop.txt", "b.py"];
  const all = versionsOf({ ...STOPPING, "b.py": FALSE_CONFLICT });
  const repo = installed({});
  repo.commit(all.base);
  repo.mustGit("checkout", "-B", "topic");
  repo.commit(all.theirs);
  repo.mustGit("checkout", "main");
  for (const path of paths) repo.commit({ [path]: all.ours[path] }, `edit ${path}`);
  repo.git("rebase", "topic");
  expect(repo.offside(["undo", "a.py"]).stderr).toMatch(/already committed.*git rebase --abort/);
  repo.mustGit("add", "stop.txt");
  repo.mustGit("rebase", "--continue");
  expect(states(repo.reviewed())).toEqual(["a.py committed", "b.py committed"]);
  expect(repo.offside(["review"]).stdout).toMatch(/^rebase of \w+ \(edit a\.py\)[^]*^rebase of \w+ \(edit b\.py\)/m);
});

test.each([
  [["stash", "merge topic", "stash pop"], ["a.py current"]],
  [["merge --autostash topic"], ["b.py committed", "a.py current"]],
  [["pull --rebase --autostash . topic"], ["b.py committed", "a.py current"]],
])("what git %j did to uncommitted work can be seen and undone", (commands, expected) => {
  const repo = installed({ "a.py": { ...FALSE_CONFLICT, ours: FALSE_CONFLICT.base }, "b.py": FALSE_CONFLICT });
  repo.write({ "a.py": FALSE_CONFLICT.ours });
  for (const command of commands) repo.mustGit(...command.split(" "));
  expect(states(repo.reviewed())).toEqual(expected);
  expect(states(repo.reviewed(["--all"]))).toEqual(["b.py committed", "a.py current"]);
  expect(repo.offside(["undo", "a.py"]).status).toBe(0);
  expect(repo.read("a.py")).toMatch(/<{7} Updated upstream[^]*width = 2[^]*>{7} Stashed changes/);
});

test("each work tree has its own record, and uninstall removes them all", () => {
  const repo = installed(STOPPING);
  const cwd = join(repo.home, "linked");
  repo.mustGit("worktree", "add", "-b", "other", cwd);
  repo.run("git", ["merge", "topic"], { cwd });
  expect([states(repo.reviewed([], { cwd })), repo.reviewed()]).toEqual([["a.py current"], []]);
  expect(repo.offside(["undo", "a.py"], { cwd }).status).toBe(0);
  expect(readFileSync(join(cwd, "a.py"), "utf8")).toContain("<<<<<<<");
  repo.offside(["uninstall"]);
  expect(repo.reviewed([], { cwd })).toEqual([]);
});

describe("the record", () => {
  test("a damaged entry is named and passed over", () => {
    const repo = installed({ ...STOPPING, "b.py": FALSE_CONFLICT, "c.py": FALSE_CONFLICT });
    repo.git("merge", "topic");
    const fileOf = (path) => repo.entries().find((stored) => readEntry(stored)?.path === path).file;
    truncateSync(fileOf("b.py"), 100);
    writeFileSync(fileOf("c.py"), readFileSync(fileOf("c.py"), "utf8").replace('"version":1', '"version":2'));
    const { status, stdout, stderr } = repo.offside(["review"]);
    expect([status, stdout.match(/^━━ \S+/gm), stderr.match(/is damaged/g).length]).toEqual([0, ["━━ a.py"], 2]);
    expect(repo.offside(["undo", "b.py"])).toMatchObject({ status: 2, stderr: expect.stringContaining("damaged") });
  });

  test("a merge goes through if it cannot be written", () => {
    const repo = installed({ "a.py": FALSE_CONFLICT });
    repo.write({ ".git/offside": "not a folder" });
    expect([repo.git("merge", "topic").status, repo.read("a.py")]).toEqual([0, FALSE_CONFLICT.merged]);
    expect(repo.offside(["review"]).status).toBe(0);
  });

  test("it is bounded in age, count and size, and a draft that a kill left is no entry", () => {
    const space = workspace();
    const content = Buffer.from([0, 255]);
    const entry = {
      time: Date.now(),
      operation: { id: "new", command: "merge", head: "" },
      path: "a",
      markers: DEFAULT_MARKERS,
      versions: { base: content, ours: content, theirs: content },
      git: { content, conflicts: 1 },
      result: { status: "resolved", content, findings: [], resolutions: [], refusals: [], suggestions: [] },
    };
    const leftAfterAdding = (files) => {
      const directory = join(space.dir, String(readdirSync(space.dir).length));
      const names = files.map(([age, bytes, ending = "json"]) => `${entry.time - age}-1-old-${bytes}.${ending}`);
      space.write(
        Object.fromEntries(names.map((name) => [join(directory.slice(space.dir.length), "offside", name), ""])),
      );
      addEntry(directory, entry);
      expect(readEntry(listEntries(directory).at(-1))).toEqual(entry);
      return listEntries(directory).map(({ time }) => entry.time - time);
    };
    expect(
      leftAfterAdding([
        [15 * 86_400_000, 1],
        [5, 1],
        [3, 1, "draft"],
      ]),
    ).toEqual([5, 0]);
    expect(
      leftAfterAdding([
        [9, BOUNDS.bytes / 2],
        [5, BOUNDS.bytes / 2],
      ]),
    ).toEqual([5, 0]);
    expect(leftAfterAdding(Array.from({ length: BOUNDS.entries }, (_, at) => [at + 1, 1]))).toHaveLength(
      BOUNDS.entries,
    );
  });
});

test.each([
  ["a file on record", "a.py", FALSE_CONFLICT],
  ["a clean merge, which is not", "my dir/c.py", CLEAN],
])("report saves %s, in a folder that replays it and is not committed", (_, path, sample) => {
  const repo = installed({ ...STOPPING, "my dir/c.py": CLEAN });
  repo.git("merge", "topic");
  expect(repo.offside(["report", path, "-o", "bug"]).stdout).toContain("Nothing was sent");
  const saved = ["base", "ours", "theirs", "result"].map((name) => repo.read(`bug/${name}.py`));
  expect(saved).toEqual([sample.base, sample.ours, sample.theirs, sample.merged]);
  const { replay } = JSON.parse(repo.read("bug/report.json"));
  expect(repo.offside(replay, { cwd: join(repo.dir, "bug") }).stdout).toBe(sample.merged);
  expect(repo.mustGit("status", "--porcelain")).not.toContain("bug");
  expect(repo.offside(["report", path, "-o", "bug"])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("exists"),
  });
  expect(repo.offside(["report", "absent.py"]).status).toBe(2);
});
