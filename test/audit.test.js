import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLEAN, DOUBLED, DOUBTFUL, EMPTIED, FALSE_CONFLICT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository } from "./support/workspace";

let repo, commits;

/** Merges the samples with plain git, and commits the result with `edits`. */
function pastMerge(samples, edits = {}) {
  repo.diverge(versionsOf(samples));
  repo.git("merge", "--no-commit", "topic");
  const commit = repo.commit(edits, `merge ${Object.keys(samples)[0]}`);
  repo.mustGit("branch", "-D", "topic");
  return commit;
}

beforeAll(() => {
  repo = repository();
  const stillEmpty = "def run(job):\n    if job.late:\n        # then\n    return None\n";
  commits = [
    pastMerge({ "kept.py": EMPTIED }),
    pastMerge({ "mended.py": EMPTIED }, { "mended.py": EMPTIED.ours }),
    pastMerge({ "edited.py": EMPTIED }, { "edited.py": stillEmpty }),
    pastMerge(
      { "same.py": FALSE_CONFLICT, "other.py": FALSE_CONFLICT, "true.py": TRUE_CONFLICT, "x.unknown": CLEAN },
      { "same.py": FALSE_CONFLICT.merged, "other.py": FALSE_CONFLICT.ours, "true.py": TRUE_CONFLICT.ours },
    ),
  ];
});

test("says of each finding whether it was committed, and counts the conflicts that it resolves", () => {
  const { status, stdout } = repo.offside(["audit", "--format", "json", "--jobs", "3"]);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    merges: 4,
    verified: 3,
    findings: [
      { path: "edited.py", commit: commits[2], committed: true },
      { path: "mended.py", commit: commits[1], committed: false },
      { path: "kept.py", commit: commits[0], committed: true, subject: "merge kept.py" },
    ],
    conflicts: { total: 3, resolvable: 2, asCommitted: 1 },
    skipped: [{ path: "x.unknown", commit: commits[3] }],
    skippedMerges: [],
  });
});

test("takes a range, and ends with what offside would have resolved", () => {
  const { status, stdout } = repo.offside(["audit", `${commits[2]}..`]);
  expect(stdout).toMatch(/Replayed 1 merge .*\noffside would have resolved 2 of 3 conflicted files, 1 of them .*\n$/);
  expect(status).toBe(0);
});

test("lists the files behind its counts, as JSON, as text and as a page", () => {
  const other = repository();
  const samples = {
    "a.py": FALSE_CONFLICT,
    "b.py": DOUBTFUL,
    "c.py": TRUE_CONFLICT,
    "d.json": DOUBLED,
    "e&f.py": EMPTIED,
  };
  other.diverge(versionsOf(samples));
  other.git("merge", "topic");
  const commit = other.commit({ "b.py": DOUBTFUL.merged }, "<script>");
  const { files, conflicts } = JSON.parse(other.offside(["audit", "--format", "json"]).stdout);
  expect(conflicts).toEqual({ total: 3, resolvable: 1, asCommitted: 0, suggested: 1 });
  expect(files).toMatchObject([
    { commit, path: "a.py", outcome: "resolved", asCommitted: false, patch: expect.stringContaining("-=======") },
    { path: "b.py", outcome: "suggested", asCommitted: true },
    { path: "c.py", outcome: "left", notes: [{ line: 1 }] },
    { path: "d.json", outcome: "repaired" },
    { path: "e&f.py", outcome: "flagged" },
  ]);
  expect(other.offside(["audit"]).stdout).toContain(
    `Suggested: 1 file\n  ${commit.slice(0, 10)} b.py (as committed)\n`,
  );

  const file = join(other.home, "audit.html");
  expect(other.offside(["audit", "--format", "html", "-o", file]).stdout).toMatch(/^Replayed 1 merge/);
  const page = readFileSync(file, "utf8");
  expect(page).toContain(`<ins>+${DOUBTFUL.merged.trim()}</ins>`);
  expect(page).not.toMatch(/<script>|e&f/);
});

test("names an octopus merge as not replayed", () => {
  const octopus = repo.mustGit("commit-tree", "-m", "octopus", ...commits.flatMap((id) => ["-p", id]), "HEAD^{tree}");
  const { status, stdout } = repo.offside(["audit", `${octopus}^!`]);
  expect([status, stdout]).toEqual([0, expect.stringContaining(`1 merge not replayed (${octopus.slice(0, 10)})`)]);
});

test("refuses an unknown range and a history that is cut short", () => {
  expect(repo.offside(["audit", "nowhere"])).toMatchObject({ status: 2, stderr: expect.stringContaining("nowhere") });
  const cwd = join(repo.home, "shallow");
  repo.mustGit("clone", "--depth=2", `file://${repo.dir}`, cwd);
  expect(repo.offside(["audit"], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("--unshallow") });
});

test("a crash costs one merge, which is named, and the audit does not pass", () => {
  const crash = join(repo.home, "crash.js");
  const when = `task.commit === "${commits[3]}"`;
  writeFileSync(crash, `process.on("message", (task) => ${when} && process.kill(process.pid, "SIGSEGV"));`);
  const { stdout } = repo.offside(["audit", "-j1", "--format=json"], { env: { NODE_OPTIONS: `--require "${crash}"` } });
  expect(JSON.parse(stdout)).toMatchObject({ merges: 3, skippedMerges: [{ commit: commits[3], cause: "failure" }] });
  expect(repo.offside(["audit", "HEAD^!"], { env: { NODE_OPTIONS: `--require "${crash}"` } }).status).toBe(2);
});
