import { chmodSync, statSync } from "node:fs";
import { join } from "node:path";
import { CLEAN, FALSE_CONFLICT, MOVED_PAST_EDIT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository } from "./support/workspace";

function stopped(samples, command = ["merge"], extra = {}) {
  const repo = repository();
  repo.diverge(versionsOf(samples, extra));
  expect(repo.git(...command, "topic").status).toBe(1);
  return { ...repo, unmerged: () => repo.mustGit("diff", "--name-only", "--diff-filter=U") };
}

// The recursive strategy keeps no record of what it wrote, as ort does.
const COMMANDS = [
  ["merge"],
  ["rebase"],
  ["cherry-pick"],
  ["-c", "merge.conflictStyle=diff3", "merge", "-s", "recursive"],
];

test.each(COMMANDS.map((command) => [command]))("after git %j it resolves, but keeps off work by hand", (command) => {
  const repo = stopped({ "a.py": FALSE_CONFLICT, "begun.py": FALSE_CONFLICT, "done.py": FALSE_CONFLICT }, command);
  const byHand = { "begun.py": repo.read("begun.py").replace("height = 3", "height = 9"), "done.py": "pass\n" };
  repo.write(byHand);
  const { status, stdout, stderr } = repo.offside(["solve"]);
  expect([status, stdout]).toEqual([1, expect.stringContaining("Resolved 1 of 3 files")]);
  expect(stderr).toMatch(/begun\.py: left alone: it has been edited[^]*done\.py: left alone/);
  expect(["a.py", "begun.py", "done.py"].map(repo.read)).toEqual([FALSE_CONFLICT.merged, ...Object.values(byHand)]);
  expect(repo.unmerged()).toBe("a.py\nbegun.py\ndone.py");
});

test("it takes paths from the current folder, and stages when asked", () => {
  const repo = stopped({ "a dir/-a.py": FALSE_CONFLICT, "b.py": FALSE_CONFLICT, "c.py": TRUE_CONFLICT });
  const [cwd, conflicted] = [join(repo.dir, "a dir"), repo.read("c.py")];
  expect(repo.offside(["solve", "--stage", "--", "-a.py"], { cwd }).status).toBe(0);
  expect(repo.unmerged()).toBe("b.py\nc.py");
  expect(repo.offside(["solve", "typo.py"])).toMatchObject({ status: 2, stderr: expect.stringContaining("typo.py") });
  expect(repo.offside(["solve", "--stage"], { cwd }).status).toBe(1);
  expect([repo.unmerged(), repo.read("c.py")]).toEqual(["c.py", conflicted]);
});

test("what remains keeps git's markers, and the file its line ends and mode", () => {
  const both = (version) => `${TRUE_CONFLICT[version]}\nx = 1\ny = 1\nz = 1\n\n${FALSE_CONFLICT[version]}`;
  const sample = { base: both("base"), ours: both("ours"), theirs: both("theirs") };
  const repo = stopped({ "a.py": sample }, ["merge"], { ".gitattributes": "*.py eol=crlf conflict-marker-size=9\n" });
  chmodSync(join(repo.dir, "a.py"), 0o755);
  expect(repo.offside(["solve"]).status).toBe(1);
  const conflict = "<<<<<<<<< HEAD\nlimit = 2\n=========\nlimit = 3\n>>>>>>>>> topic\n";
  expect(repo.read("a.py")).toBe(
    `${conflict}\nx = 1\ny = 1\nz = 1\n\n${FALSE_CONFLICT.merged}`.replaceAll("\n", "\r\n"),
  );
  expect(statSync(join(repo.dir, "a.py")).mode & 0o777).toBe(0o755);
});

test("it honours the trust settings", () => {
  const repo = stopped({ "a.py": FALSE_CONFLICT }, ["merge"], { ".offside.json": '{"trust": "flag"}' });
  const conflicted = repo.read("a.py");
  expect(repo.offside(["solve"]).status).toBe(1);
  expect(repo.offside(["solve"], { env: { OFFSIDE: "off" } }).status).toBe(2);
  expect(repo.read("a.py")).toBe(conflicted);
  expect(repo.offside(["solve", "--stage"], { env: { OFFSIDE: "review" } }).status).toBe(1);
  expect([repo.read("a.py"), repo.unmerged()]).toEqual([FALSE_CONFLICT.merged, "a.py"]);
});

test("an edit against a delete is left alone", () => {
  const repo = repository();
  repo.diverge({ base: { "a.py": "a = 1\n" }, ours: {}, theirs: { "a.py": "a = 2\n" } });
  expect(repo.offside(["solve"])).toMatchObject({ status: 0, stdout: "No conflicts.\n" });
  repo.mustGit("rm", "a.py");
  repo.commit({});
  repo.git("merge", "topic");
  expect(repo.offside(["solve", "--stage"]).status).toBe(1);
  expect(repo.mustGit("status", "--porcelain")).toBe("DU a.py");
});

test("a file that a failed driver left as ours is merged, unless its attributes forbid that", () => {
  const command = ["-c", "merge.default=broken", "-c", "merge.broken.driver=false", "merge"];
  const repo = stopped({ "a.py": CLEAN, "b.py": TRUE_CONFLICT, "c.py": CLEAN }, command, {
    ".gitattributes": "c.py -merge\n",
  });
  expect(repo.offside(["solve", "--stage"]).status).toBe(1);
  expect([repo.read("a.py"), repo.read("c.py"), repo.unmerged()]).toEqual([CLEAN.merged, CLEAN.ours, "b.py\nc.py"]);
  expect(repo.read("b.py")).toMatch(/^<{7} ours\nlimit = 2\n={7}\nlimit = 3\n/);
});

test("git's conflict is not settled by pairing the lines in another way", () => {
  const repo = stopped({ "a.txt": MOVED_PAST_EDIT });
  const conflicted = repo.read("a.txt");
  repo.mustGit("config", "pull.twohead", "recursive");
  expect(repo.offside(["solve", "--stage"]).status).toBe(1);
  expect([repo.read("a.txt"), repo.unmerged()]).toEqual([conflicted, "a.txt"]);
});
