import { readdirSync } from "node:fs";
import { join } from "node:path";
import { CLEAN, EMPTIED, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository } from "./support/workspace";

function diverged(samples, extra) {
  const repo = repository();
  repo.diverge(versionsOf(samples, extra));
  const stage = (files) => {
    repo.write(files);
    repo.mustGit("add", "-A");
  };
  const guard = () => {
    const { status, stdout } = repo.offside(["guard", "--staged", "--format", "json"]);
    return { status, ...(stdout && JSON.parse(stdout)) };
  };
  return { ...repo, stage, guard };
}

test.each([
  ["merge", "topic"],
  ["merge", "--squash", "topic"],
  ["rebase", "topic"],
  ["rebase", "--apply", "topic"],
  ["cherry-pick", "topic"],
  ["revert", "main^"],
])("verifies the resolution of a conflict: git %s %s", (...command) => {
  const repo = diverged({ "a.py": TRUE_CONFLICT });
  repo.commit({ "a.py": "limit = 4\n" });
  expect(repo.git(...command).status).toBe(1);
  expect(repo.guard()).toMatchObject({ status: 2, skipped: [{ path: "a.py", reason: "it is still unmerged" }] });
  repo.stage({ "a.py": "limit = (5\n" });
  expect(repo.guard()).toMatchObject({ status: 1, findings: [{ path: "a.py", family: "malformed" }] });
  repo.stage({ "a.py": "limit = 5\n" });
  repo.write({ "a.py": "limit = (not staged\n" });
  expect(repo.guard()).toMatchObject({ status: 0, verified: ["a.py"], findings: [] });
});

test("a squash merge of several commits is the merge of their tip, and the repository gains no object", () => {
  const repo = diverged({ "a.py": { ...EMPTIED, theirs: EMPTIED.base } });
  repo.mustGit("checkout", "topic");
  repo.commit({ "a.py": EMPTIED.theirs });
  repo.mustGit("checkout", "main");
  repo.mustGit("merge", "--squash", "topic");
  repo.stage({ "new.txt": "new\n" });
  const objects = () => readdirSync(join(repo.dir, ".git/objects"), { recursive: true }).sort();
  const before = objects();
  expect(repo.guard()).toMatchObject({ status: 1, findings: [{ rule: "empty-block" }] });
  expect(objects()).toEqual(before);
});

test("a pick of a merge commit is verified against the parent that was named", () => {
  const repo = diverged({ "a.py": EMPTIED });
  repo.mustGit("checkout", "-b", "third", "main^");
  repo.commit({ "b.txt": "third\n" });
  repo.mustGit("checkout", "topic");
  repo.mustGit("merge", "third");
  repo.mustGit("checkout", "main");
  repo.mustGit("cherry-pick", "-m2", "topic", "--no-commit");
  repo.mustGit("update-ref", "CHERRY_PICK_HEAD", "topic");
  expect(repo.guard()).toMatchObject({ status: 1, findings: [{ rule: "empty-block" }] });
});

test("a rebase that stops to edit has its pick verified", () => {
  const repo = diverged({ "a.py": EMPTIED });
  repo.write({ ".git/todo": `edit ${repo.mustGit("rev-parse", "main")}\n` });
  repo.mustGit("-c", "sequence.editor=cp .git/todo", "rebase", "-i", "topic");
  expect(repo.guard()).toMatchObject({ status: 1, findings: [{ rule: "empty-block" }] });
});

test("verifies what merge=union and -Xours make of a conflict", () => {
  const keys = { base: "port: 1\n", ours: "port: 2\n", theirs: "port: 3\n" };
  const middle = "    a,\n    b,\n    c,\n    d,\n";
  const brackets = { base: `x = (\n${middle})\n`, ours: `x = f(\n${middle})\n`, theirs: `x = [\n${middle}]\n` };
  const repo = diverged({ "a.yml": keys, "b.py": brackets }, { ".gitattributes": "*.yml merge=union\n" });
  repo.mustGit("merge", "--no-commit", "-Xours", "topic");
  expect(new Set(repo.guard().findings.map(({ path }) => path))).toEqual(new Set(["a.yml", "b.py"]));
});

test("code that keeping both sides re-nests is an error, and code that a person moved is a warning", () => {
  const base = "def first():\n    one()\n";
  const [ours, theirs] = [`${base}def second():\n    two()\n`, `${base}    three()\n`];
  const repo = diverged({ "a.py": { base, ours, theirs } });
  repo.git("merge", "topic");
  repo.stage({ "a.py": `${ours}    three()\n` });
  expect(repo.guard()).toMatchObject({ status: 1, findings: [{ rule: "re-nested" }] });
  repo.stage({ "a.py": `${ours}    three()\n    four()\n` });
  expect(repo.guard()).toMatchObject({ status: 0, findings: [{ rule: "re-nested", severity: "warning" }] });
});

test("git's own markers are a finding, even in a string", () => {
  const quoted = Object.fromEntries(Object.entries(TRUE_CONFLICT).map(([name, text]) => [name, `"""\n${text}"""\n`]));
  const repo = diverged({ "a.py": quoted, "b.txt": TRUE_CONFLICT, "c.py": TRUE_CONFLICT, "d.py": CLEAN });
  repo.git("merge", "topic");
  repo.stage({});
  expect(repo.guard().findings.map(({ rule, path }) => `${rule} ${path}`)).toEqual(
    ["a.py", "b.txt", "c.py"].map((path) => `conflict-marker ${path}`),
  );
});
