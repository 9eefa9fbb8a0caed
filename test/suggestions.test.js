// Taking suggestions: all at once with `solve --suggested`, or one by one with `review --interactive`.
import { join } from "node:path";
import { reviewInteractively } from "../src/cli/review/interactive";
import { Git } from "../src/git/repository";
import { listEntries, readEntry } from "../src/review/record";
import { DOUBLED, FALSE_CONFLICT, DOUBTFUL, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository, workspace } from "./support/workspace";

const GAP = "\n\n# one\n# two\n# three\n\n\n";
const joined = (...samples) =>
  Object.fromEntries(["base", "ours", "theirs", "merged"].map((v) => [v, samples.map((one) => one[v]).join(GAP)]));

function stopped(samples) {
  const repo = repository();
  repo.diverge(versionsOf(samples));
  repo.offside(["install"]);
  const { status, stderr } = repo.git("merge", "topic");
  expect(status).toBe(1);
  return { ...repo, said: stderr, status: () => repo.mustGit("status", "--porcelain") };
}

/** Presses `keys` in turn. Gives all that was shown. */
async function answer(repo, keys, edit) {
  const pending = [...keys];
  const files = listEntries(join(repo.dir, ".git")).map((stored) => ({ entry: readEntry(stored), state: "current" }));
  let shown = "";
  await reviewInteractively(
    { git: new Git(repo.dir, repo.env), files },
    { write: (text) => (shown += text), readKey: async () => pending.shift(), editText: async (text) => edit(text) },
  );
  expect(pending).toEqual([]);
  return shown;
}

test("a suggestion leaves markers and is told with the reasons, until solve --suggested takes it", () => {
  const repo = stopped({ "a.py": DOUBTFUL, "b.py": joined(DOUBTFUL, TRUE_CONFLICT) });
  expect(repo.said).toMatch(/^offside: a\.py:1: suggested: .+$/m);
  expect(repo.said).toMatch(/^offside: b\.py: left in conflict at line 13: .*`limit`.* \| suggested at line 1: .+$/m);
  const marked = repo.read("a.py");
  expect(repo.offside(["solve", "--stage"]).stdout).toContain("2 suggestions, which `offside solve --suggested` takes");
  expect([repo.read("a.py"), repo.status()]).toEqual([marked, "UU a.py\nUU b.py"]);

  for (const flags of [["--suggested"], []]) {
    const { status, stderr } = repo.offside(["solve", "--stage", ...flags]);
    expect([status, repo.read("a.py"), repo.status()]).toEqual([1, DOUBTFUL.merged, "M  a.py\nUU b.py"]);
    expect(stderr).toMatch(/b\.py:1: resolved: .*; took the suggestion$/m);
    expect(stderr).toContain("b.py:9: left in conflict: ");
    expect(repo.read("b.py").split("\n")[8]).toBe("<<<<<<< HEAD");
  }
  expect(repo.offside(["undo", "a.py"]).status).toBe(0);
  expect([repo.read("a.py"), repo.status()]).toEqual([marked, "UU a.py\nUU b.py"]);
});

test("offside merge reports the suggested text as JSON", () => {
  const space = workspace();
  space.write(DOUBTFUL);
  const { status, stdout } = space.offside(["merge", "base", "ours", "theirs", "--path=a.py", "--format=json"]);
  expect([status, JSON.parse(stdout)]).toMatchObject([
    1,
    {
      status: "conflict",
      refusals: [{ line: 1, message: expect.stringContaining("both changed") }],
      suggestions: [{ line: 1, kind: "one-statement" }],
      suggested: { content: DOUBTFUL.merged, conflicts: 0 },
    },
  ]);
});

test("a side that only added next to a change is not said to have made one", () => {
  const space = workspace();
  const base = "def f():\n    a(1)\n    b(1)\n";
  space.write({ base, ours: "def f():\n    with lock:\n        a(1)\n        b(1)\n", theirs: `${base}    c()\n` });
  const { stderr } = space.offside(["merge", "base", "ours", "theirs", "--path=a.py"]);
  expect(stderr).toContain("ours changed `a(1)`, next to which theirs added something");
});

test("a conflict that stays is no change in the guard's patch, and a base that exists is not called empty", () => {
  const repo = stopped({ "a.py": joined(DOUBTFUL, TRUE_CONFLICT) });
  expect(repo.offside(["review", "--format=json"]).stdout).not.toContain("empty tree");
  const [{ patch }] = JSON.parse(
    repo.offside(["guard", "--base=main", "--head=topic", "--format=json"]).stdout,
  ).conflicts;
  expect(patch).toMatch(/^-<{7} /m);
  expect(patch).not.toMatch(/^\+[<>]{7} /m);
});

describe("review --interactive", () => {
  const MIXED = joined(FALSE_CONFLICT, DOUBTFUL);

  test.each([
    ["yy", FALSE_CONFLICT.merged, DOUBTFUL.merged],
    ["ot", FALSE_CONFLICT.ours, DOUBTFUL.theirs],
    ["te", FALSE_CONFLICT.theirs, `    # Both.\n${DOUBTFUL.merged}`],
  ])("the keys %s decide a resolution and a suggestion, and stage the file", async (keys, first, second) => {
    const repo = stopped({ "a.py": MIXED });
    await answer(repo, keys, (text) => `    # Both.\n${text}`);
    expect([repo.read("a.py"), repo.status()]).toEqual([first + GAP + second, expect.stringMatching(/^M {2}a\.py$/)]);
  });

  test("what is skipped stays open for the next time, and edits elsewhere in the file are kept", async () => {
    const repo = stopped({ "a.py": MIXED });
    expect(await answer(repo, "os")).toContain("a.py: still has conflicts");
    repo.write({ "a.py": `# Mine.\n${repo.read("a.py")}` });
    expect(await answer(repo, "q")).toContain("(1/1)");
    await answer(repo, "y");
    expect(repo.read("a.py")).toBe(`# Mine.\n${FALSE_CONFLICT.ours}${GAP}${DOUBTFUL.merged}`);
    expect(await answer(repo, "")).toContain("No suggestion or resolution is open");
  });

  test("a staged repair can give way to git's text, and a failed editor changes nothing", async () => {
    const repo = stopped({ "d.json": DOUBLED, "stop.txt": TRUE_CONFLICT });
    expect(await answer(repo, "eg", () => undefined)).toContain("The editor failed");
    expect(repo.mustGit("show", ":d.json").match(/"new"/g)).toHaveLength(2);
  });

  test("an edit that was carried to moved code is one decision, so ours gives exactly ours", async () => {
    const define = (name, value = 1) =>
      `def ${name}():\n    first = "${name}"\n    second = ${value}\n    return first, second\n\n\n`;
    const [b, c] = [define("b"), define("c")];
    const moved = { base: define("a") + b + c, ours: b + c + define("a"), theirs: define("a", 2) + b + c };
    const repo = stopped({ "a.py": moved, "stop.txt": TRUE_CONFLICT });
    expect(await answer(repo, "o")).toContain("together with line");
    expect(repo.read("a.py")).toBe(moved.ours);
  });

  test("it needs a terminal", () => {
    expect(repository().offside(["review", "-i"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("terminal"),
    });
  });
});
