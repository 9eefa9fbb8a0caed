// The line that `install` stores must give git's own merge whatever becomes of the program that it starts.
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { driverLine, externalDiffLine } from "../src/setup/shell-lines";
import { CLEAN, MOVED_PAST_EDIT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository } from "./support/workspace";

const BINARY = { base: "\0base", ours: "\0ours", theirs: "\0theirs" };
const TARGET = "const fs = require('node:fs'), target = process.argv[4];";

/** Merges with `source` in place of offside, from a PATH that has no offside. */
function mergeWith(source, samples, node = process.execPath) {
  const repo = repository();
  const script = join(repo.home, "it's 100%A $here.js");
  if (source !== undefined) writeFileSync(script, source);
  repo.diverge(versionsOf(samples));
  repo.mustGit("config", "merge.default", "offside");
  repo.mustGit("config", "merge.offside.driver", driverLine({ node, script }));
  const git = join(repo.mustGit("--exec-path"), "git");
  return { repo, ...repo.run(git, ["merge", "topic"], { env: { PATH: repo.home } }) };
}

test.each([
  ["is gone", undefined],
  ["is empty", ""],
  ["throws", "throw new Error('early')"],
  ["exits with 0 and does nothing", "process.exit(0)"],
  ["is killed", "process.kill(process.pid, 'SIGKILL')"],
  [
    "segfaults after truncating the file",
    `${TARGET} fs.writeFileSync(target, ''); process.kill(process.pid, 'SIGSEGV')`,
  ],
  ["has lost its node", "throw new Error('no node')", "/absent/node"],
])("when offside %s, the merge is git's", (_, source, node = process.execPath) => {
  const { repo, status, stderr } = mergeWith(
    source,
    { "a 'b'.py": CLEAN, "c.py": TRUE_CONFLICT, "d.bin": BINARY },
    node,
  );
  expect(status).toBe(1);
  expect(repo.read("a 'b'.py")).toBe(CLEAN.merged);
  expect(repo.read("c.py")).toBe("<<<<<<< HEAD\nlimit = 2\n=======\nlimit = 3\n>>>>>>> topic\n");
  expect(repo.read("d.bin")).toBe(BINARY.ours);
  expect(repo.mustGit("diff", "--name-only", "--diff-filter=U")).toBe("c.py\nd.bin");
  expect(stderr.match(/^offside: .*(?=: not verified)/gm).sort()).toEqual([
    "offside: a 'b'.py",
    "offside: c.py",
    "offside: d.bin",
  ]);
  expect(readdirSync(repo.dir).sort()).toEqual([".git", "a 'b'.py", "c.py", "d.bin"]);
});

test.each([0, 1])("the answer %i stands, even if the result is ours", (exit) => {
  const source = `${TARGET} fs.copyFileSync(process.argv[6], target); process.exit(${100 + exit})`;
  const { repo, status, stderr } = mergeWith(source, { "a.py": CLEAN });
  expect([status, stderr, repo.read("a.py")]).toEqual([exit, "", CLEAN.ours]);
  expect(readdirSync(repo.dir).sort()).toEqual([".git", "a.py"]);
});

test("without offside, the line merges by the algorithm and in the style of git merge", () => {
  const { repo } = mergeWith(undefined, { "a.txt": MOVED_PAST_EDIT });
  const text = (driver) => {
    repo.mustGit("merge", "--abort");
    const settings = [`merge.default=${driver}`, "merge.conflictStyle=diff3"].flatMap((one) => ["-c", one]);
    repo.run(join(repo.mustGit("--exec-path"), "git"), [...settings, "merge", "topic"], { env: { PATH: repo.home } });
    return repo.read("a.txt").replace(/^(\|{7}) .*/gm, "$1");
  };
  expect(text("offside")).toBe(text("text"));
});

test("when offside is gone, git diff still shows the change", () => {
  const repo = repository();
  repo.commit({ "a.py": "old\n" });
  repo.write({ "a.py": "new\n" });
  repo.mustGit("config", "diff.external", externalDiffLine({ node: process.execPath, script: "/absent/cli.js" }));
  const git = join(repo.mustGit("--exec-path"), "git");
  const { status, stdout, stderr } = repo.run(git, ["diff"], { env: { PATH: repo.home } });
  expect([status, stdout, stderr]).toEqual([
    0,
    expect.stringContaining("-old\n+new\n"),
    expect.stringContaining("not found"),
  ]);
});

test("when no result can be put in place, as on a full disk, git aborts the merge", () => {
  const repo = repository();
  repo.diverge(versionsOf({ "a.py": CLEAN }));
  repo.offside(["install"]);
  writeFileSync(join(repo.home, "mv"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
  const { status } = repo.run("git", ["merge", "topic"], { env: { PATH: `${repo.home}:${repo.env.PATH}` } });
  expect(status).toBeGreaterThan(1);
  expect(repo.mustGit("status", "--porcelain")).toBe("");
});
