import { chmodSync, existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { repository } from "../support/workspace";

function filesOf(repo, ...args) {
  const { stdout, stderr } = repo.offside(["diff", "--format", "json", ...args]);
  expect(stderr).toBe("");
  return JSON.parse(stdout).files;
}

const NAMES = ["a.txt", "b c.txt", "d/e.txt", "f.txt", "g.txt", "h.txt"];
const contentOf = (name) => Array.from({ length: 8 }, (_, n) => `${name} line ${n}\n`).join("");

/** Each may fail in a state that does not suit it, which is as good a step as any. */
const STEPS = {
  edit(repo, name, _, step) {
    const old = existsSync(join(repo.dir, name)) ? repo.read(name) : "";
    rmSync(join(repo.dir, name), { force: true });
    repo.write({ [name]: `${old}step ${step}\n` });
  },
  add: (repo, name) => repo.git("add", "--", name),
  intend: (repo, name) => repo.git("add", "-N", "--", name),
  forget: (repo, name) => repo.git("rm", "--cached", "-f", "--", name),
  remove: (repo, name) => rmSync(join(repo.dir, name), { force: true }),
  rename(repo, name, other, step) {
    if (repo.git("mv", "--", name, other).status === 0) STEPS.edit(repo, other, name, step);
  },
  chmod: (repo, name) => existsSync(join(repo.dir, name)) && chmodSync(join(repo.dir, name), 0o755),
  link(repo, name) {
    mkdirSync(join(repo.dir, "d"), { recursive: true });
    rmSync(join(repo.dir, name), { force: true });
    symlinkSync("nowhere", join(repo.dir, name));
  },
};

test("in random states of index and work tree, the files and their added lines are git's", () => {
  const name = fc.constantFrom(...NAMES);
  const steps = fc.array(fc.tuple(fc.constantFrom(...Object.keys(STEPS)), name, name), {
    minLength: 12,
    maxLength: 20,
    size: "max",
  });
  const property = fc.property(steps, (chosen) => {
    const repo = repository();
    repo.commit(Object.fromEntries(NAMES.slice(0, 3).map((each) => [each, contentOf(each)])));
    chosen.forEach(([step, ...names], at) => STEPS[step](repo, ...names, at));
    for (const args of [[], ["HEAD"], ["--cached"], ["-R", "HEAD"]]) {
      const files = filesOf(repo, ...args);
      expect(files.map(({ path }) => `${path}\0`).join("")).toBe(repo.git("diff", "--name-only", "-z", ...args).stdout);
      const added = files.flatMap(({ changes }) =>
        changes.flatMap((change) => change.new?.text.match(/^step \d+/gm) ?? []),
      );
      expect(added).toEqual(repo.git("diff", ...args).stdout.match(/(?<=^\+)step \d+/gm) ?? []);
    }
  });
  fc.assert(property, { seed: 3, numRuns: Number(process.env.RUNS ?? 4), endOnFailure: true });
}, 600_000);

test("a submodule with edits is dirty", () => {
  const repo = repository();
  repo.write({ "lib/a": "1\n" });
  for (const args of [
    ["init", "-q"],
    ["add", "a"],
    ["commit", "-m", "one"],
  ])
    repo.mustGit("-C", "lib", ...args);
  repo.commit({});
  repo.write({ "lib/a": "2\n" });
  expect(filesOf(repo)[0].changes[0].new.text).toMatch(/^Subproject commit \w{40}-dirty/);
});

test("a conflict is shown against either side, markers and all", () => {
  const repo = repository();
  repo.diverge({ base: { "a.md": "one\n" }, ours: { "a.md": "two\n" }, theirs: { "a.md": "three\n" } });
  repo.git("merge", "topic");
  const inserted = (...args) =>
    filesOf(repo, ...args)[1]
      .changes.map((change) => change.new.text)
      .join("");
  expect(inserted()).toBe("<<<<<<< HEAD\n=======\nthree\n>>>>>>> topic\n");
  expect(inserted("--theirs")).toBe("<<<<<<< HEAD\ntwo\n=======\n>>>>>>> topic\n");
});

(process.platform === "linux" ? test : test.skip)("a file whose name is not UTF-8", () => {
  const repo = repository();
  const path = Buffer.concat([Buffer.from(`${repo.dir}/caf`), Buffer.from([0xe9])]);
  writeFileSync(path, "old\n");
  repo.commit({});
  writeFileSync(path, "new\n");
  expect(filesOf(repo)[0].changes[0].new.text).toBe("new\n");
});

describe("attributes", () => {
  const repo = repository();
  const korean = (...bytes) => Buffer.from([...bytes, 0x0a]);
  repo.mustGit("config", "diff.lines.textconv", "sed s/^/seen:/");
  repo.mustGit("config", "diff.broken.textconv", "false");
  repo.commit({
    ".gitattributes": "made.js -diff\n*.doc diff=lines\nzero diff\nko encoding=euc-kr\n*.bad diff=broken\n",
    ...{ "made.js": "a();\n", "a.doc": "one\n", zero: "a\0\n", ko: korean(0xb0, 0xa1), "a.bad": "" },
  });
  repo.write({ "made.js": "b();\n", "a.doc": "two\n", zero: "b\0\n", ko: korean(0xb3, 0xaa), "a.bad": "x" });
  const texts = (...args) => filesOf(repo, ...args)[0].changes.flatMap((change) => [change.old.text, change.new.text]);

  test("say what is binary", () => {
    expect(filesOf(repo, "made.js")[0].fallback.cause).toBe("binary");
    expect(texts("--text", "made.js")).toEqual(["a", "b"]);
    expect(texts("zero")).toEqual(["a\0\n", "b\0\n"]);
  });

  test("name a textconv command", () => {
    expect(texts("a.doc")).toEqual(["seen:one\n", "seen:two\n"]);
    expect(texts("--no-textconv", "a.doc")).toEqual(["one\n", "two\n"]);
    expect(repo.offside(["diff", "a.bad"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--no-textconv"),
    });
  });

  test("name an encoding", () => expect(texts("ko")).toEqual(["가\n", "나\n"]));
});
