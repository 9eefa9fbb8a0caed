import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import Ajv from "ajv";
import { CLEAN, DOUBLED, DOUBTFUL, EMPTIED, FALSE_CONFLICT, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { repository } from "./support/workspace";

/** Leaves the pull request, `topic`, checked out. */
function pullRequest(samples, extra) {
  const repo = repository();
  repo.diverge(versionsOf(samples, extra));
  repo.mustGit("checkout", "-q", "topic");
  return repo;
}

function guardJson(repo, ...args) {
  const { status, stdout, stderr } = repo.offside(["guard", "--format", "json", ...args]);
  return { status, stderr, ...JSON.parse(stdout) };
}

describe("a pull request with a bit of everything", () => {
  const odd = "a dir/50%, off: `é`.py";
  let repo;
  beforeAll(() => {
    repo = pullRequest({
      [odd]: EMPTIED,
      "doubled.json": DOUBLED,
      "clean.py": CLEAN,
      "false.py": FALSE_CONFLICT,
      "true.py": TRUE_CONFLICT,
      "notes.unknown": CLEAN,
    });
  });

  test("gives findings, repairs, conflicts and skipped files, and touches nothing", () => {
    const state = () => [readdirSync(repo.dir, { recursive: true }).sort(), repo.readBytes(".git/index")];
    const before = state();
    const report = guardJson(repo);
    expect(report).toMatchObject({
      status: 1,
      version: 1,
      base: { name: "main" },
      head: { name: "topic" },
      findings: [
        { path: odd, family: "malformed" },
        { path: "doubled.json", family: "duplicate", repair: expect.stringContaining('-  "new": 0,') },
      ],
      conflicts: [
        { path: "false.py", kind: "contents", resolvable: true },
        { path: "true.py", kind: "contents", resolvable: false },
      ],
      skipped: [{ path: "notes.unknown", cause: "unsupported" }],
    });
    expect(report.verified.sort()).toEqual([odd, "clean.py", "doubled.json"]);
    expect(state()).toEqual(before);
  });

  test("as text, from a subfolder", () => {
    const { stdout } = repo.offside(["guard"], { cwd: join(repo.dir, "a dir") });
    expect(stdout).toMatch(/offside would repair it:[^]*false\.py: conflict \(contents\); offside would resolve it/);
    expect(stdout).toContain("3 files verified, 2 findings, 2 conflicts, 1 skipped, 0 not verified.");
  });

  test("as GitHub annotations and a summary", () => {
    const summary = join(repo.home, "summary");
    const { stdout } = repo.offside(["guard", "--format", "github"], { env: { GITHUB_STEP_SUMMARY: summary } });
    const lines = stdout.trimEnd().split("\n");
    expect(lines.map((line) => line.split(" ")[0])).toEqual(["::error", "::error", "::notice", "::notice", "offside:"]);
    expect(lines[0]).toMatch(/^::error file=a dir\/50%25%2C off%3A `é`\.py,line=\d,endLine=\d,title=offside%3A .*%0A/);
    expect(readFileSync(summary, "utf8")).toMatch(/^### offside: .*2 findings[^]*```text\n[^]*doubled\.json/);
  });

  test("as SARIF that fits the schema", () => {
    const log = JSON.parse(repo.offside(["guard", "--format", "sarif"]).stdout);
    const schema = JSON.parse(
      readFileSync(require.resolve("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json")),
    );
    const ajv = new Ajv({ schemaId: "auto", format: "full", unicode: false });
    const validate = ajv.addMetaSchema(require("ajv/lib/refs/json-schema-draft-04.json")).compile(schema);
    validate(log);
    expect(validate.errors).toBeNull();
    const [{ results, tool }] = log.runs;
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(results.map((r) => r.ruleId));
    expect(decodeURIComponent(results[0].locations[0].physicalLocation.artifactLocation.uri)).toBe(odd);
    results[0].level = "notice";
    expect(validate(log)).toBe(false);
  });

  test("as a Code Quality file, with text in the log", () => {
    const file = join(repo.home, "quality.json");
    expect(repo.offside(["guard", "--format", "gitlab", "-o", file]).stdout).toMatch(/^Merging topic/);
    const issues = JSON.parse(readFileSync(file, "utf8"));
    expect(issues.map(({ severity }) => severity)).toEqual(["critical", "critical", "info", "info"]);
    expect(new Set(issues.map(({ fingerprint }) => fingerprint)).size).toBe(4);
    expect(issues[0].location).toMatchObject({ path: odd, lines: { begin: expect.any(Number) } });
  });

  test("through the library", async () => {
    const { guard } = globalThis.requireOutsideJest(join(__dirname, "../dist/index.js"));
    const { findings } = await guard({ cwd: repo.dir, base: "main", head: "topic" });
    expect(findings.map(({ path }) => path)).toEqual([odd, "doubled.json"]);
  });
});

test("conflicts fail only on request", () => {
  const repo = pullRequest({ "a.py": TRUE_CONFLICT }, { "gone.py": "a = 1\n" });
  repo.commit({ "gone.py": "a = 2\n" });
  repo.mustGit("checkout", "main");
  repo.mustGit("rm", "gone.py");
  repo.commit({});
  const report = guardJson(repo, "--head", "topic");
  expect([report.status, ...report.conflicts.map(({ kind }) => kind)]).toEqual([0, "contents", "modify/delete"]);
  expect(report.conflicts[1].reasons).toEqual([{ message: "gone.py deleted in ours and modified in theirs" }]);
  expect(guardJson(repo, "--head", "topic", "--fail-on-conflict").status).toBe(1);
});

test("each conflict that is left comes with its reason, or with a suggestion", () => {
  const repo = pullRequest({ "day.py": DOUBTFUL, "limit.py": TRUE_CONFLICT, "notes.unknown": TRUE_CONFLICT });
  expect(guardJson(repo).conflicts).toMatchObject([
    { resolvable: false, suggested: true, reasons: [], suggestions: [{ line: 1, kind: "one-statement" }] },
    { suggested: false, reasons: [{ line: 1, message: expect.stringContaining("limit") }] },
    { suggested: false, reasons: [{ message: expect.stringContaining("language") }] },
  ]);
  const { stdout } = repo.offside(["guard"]);
  expect(stdout).toContain(`\n    +${DOUBTFUL.merged}`);
  expect(stdout).toMatch(/^limit\.py: .* leave it to you\n {2}line 1: .*limit/m);
});

test("across a rename, a finding points into the pull request's own file", () => {
  const repo = pullRequest({ "old.py": { ...EMPTIED, ours: `import a\nimport b\nimport c\n${EMPTIED.ours}` } });
  repo.mustGit("checkout", "main");
  repo.mustGit("mv", "old.py", "new.py");
  repo.commit({});
  const [finding] = guardJson(repo, "--head", "topic").findings;
  expect(finding).toMatchObject({ path: "new.py", line: 5, head: { path: "old.py", line: 2 } });
});

test("SARIF points at the nearest line that the pull request edited", () => {
  const repo = pullRequest({ "a.py": { ...EMPTIED, theirs: EMPTIED.base.replace("retry(job)", "# no retry") } });
  const [{ locations, message }] = JSON.parse(repo.offside(["guard", "--format", "sarif"]).stdout).runs[0].results;
  expect(locations[0].physicalLocation.region).toMatchObject({ startLine: 5, endLine: 5 });
  expect(message.text).toMatch(/\(at line 2\)$/);
});

test("says so when the base is the head", () => {
  const repo = pullRequest({ "a.py": CLEAN });
  const said = expect.stringContaining("nothing to verify");
  expect(repo.offside(["guard", "--base", "topic"])).toMatchObject({ status: 0, stdout: said });
  expect(guardJson(repo, "--base", "topic")).toMatchObject({ status: 0, stderr: said });
});

describe("conflict markers", () => {
  const conflict = (label) => `${"<".repeat(7)} ${label}\none\n${"=".repeat(7)}\ntwo\n${">".repeat(7)} other\n`;

  test("that a pull request brings in are a finding, in any text file", () => {
    const repo = pullRequest({ "clash.txt": TRUE_CONFLICT, "both.py": CLEAN });
    repo.commit({
      "README.md": `Some words\n${conflict("HEAD")}`,
      "both.py": CLEAN.theirs + conflict("HEAD"),
      "clash.txt": TRUE_CONFLICT.theirs + conflict("HEAD"),
      "notes.rst": conflict("HEAD").replaceAll("\n", "\r\n"),
    });
    const { status, findings } = guardJson(repo);
    expect(status).toBe(1);
    expect(findings.map(({ rule, path, head }) => `${rule} ${path}:${head.line}`)).toEqual(
      ["README.md:2", "both.py:4", "clash.txt:2", "notes.rst:1"].map((place) => `conflict-marker ${place}`),
    );
  });

  test("are none if the base had them, if they are quoted or are a heading, or where the rule is off", () => {
    const settings = JSON.stringify({ overrides: [{ paths: ["samples"], rules: { "conflict-marker": "off" } }] });
    const old = { "kept.txt": `a\nb\n${conflict("kept")}`, "old.txt": conflict("old"), ".offside.json": settings };
    const repo = pullRequest({ "clash.txt": TRUE_CONFLICT }, old);
    repo.mustGit("mv", "old.txt", "moved.txt");
    repo.commit({
      "kept.txt": `${conflict("kept")}a\nb\n`,
      "a.py": `sample = """\n${conflict("HEAD")}"""\n`,
      "a.md": `~~~\n${conflict("HEAD")}~~~\n`,
      "a.rst": `Heading\n${">".repeat(7)}\n`,
      "samples/a.txt": conflict("HEAD"),
    });
    expect(guardJson(repo)).toMatchObject({ status: 0, findings: [] });
  });
});

test("a criss-cross history is merged from its virtual base", () => {
  const repo = pullRequest({
    "a.py": {
      base: `a = 1\n\n${EMPTIED.base}z = 1\n`,
      ours: `a = 2\n\n${EMPTIED.base}z = 1\n`,
      theirs: `a = 1\n\n${EMPTIED.base}z = 2\n`,
    },
  });
  const first = repo.mustGit("rev-parse", "topic");
  repo.mustGit("merge", "main");
  repo.commit({ "a.py": `a = 2\n\n${EMPTIED.theirs}z = 2\n` });
  repo.mustGit("checkout", "main");
  repo.mustGit("merge", first);
  repo.commit({ "a.py": `a = 2\n\n${EMPTIED.ours}z = 2\n` });
  expect(guardJson(repo, "--head", "topic")).toMatchObject({ findings: [{ family: "malformed" }], conflicts: [] });
});

test("no driver runs, and no attribute hides a conflict", () => {
  const attributes = "a.py merge=trap\nb.py merge=union\n";
  const repo = pullRequest({ "a.py": EMPTIED, "b.py": TRUE_CONFLICT }, { ".gitattributes": attributes });
  repo.mustGit("config", "--global", "merge.trap.driver", "touch ~/ran");
  repo.mustGit("config", "--global", "merge.default", "trap");
  expect(guardJson(repo)).toMatchObject({ findings: [{ path: "a.py" }], conflicts: [{ path: "b.py" }] });
  expect(readdirSync(repo.home)).not.toContain("ran");
});

test("settings come from the base, so a pull request cannot turn off its own check", () => {
  const repo = pullRequest({ script: EMPTIED }, { ".gitattributes": "script offside-language=python\n" });
  const [{ rule }] = guardJson(repo).findings;
  const lenient = JSON.stringify({ rules: { [rule]: "warning" } });
  repo.commit({ ".offside.json": lenient, ".gitattributes": "" });
  expect(guardJson(repo).status).toBe(1);
  expect(guardJson(repo, "--config", ".offside.json").status).toBe(0);

  repo.mustGit("checkout", "main");
  repo.commit({ ".offside.json": lenient });
  expect(guardJson(repo, "--head", "topic")).toMatchObject({ status: 0, findings: [{ severity: "warning" }] });
});

describe("it never passes what it could not verify", () => {
  const failure = (text) => ({ status: 2, stdout: "", stderr: expect.stringContaining(text) });

  test("a file past a limit", () => {
    const repo = pullRequest({ "a.py": CLEAN }, { ".offside.json": '{"limits": {"maxFileBytes": 10}}' });
    expect(guardJson(repo)).toMatchObject({ status: 2, verified: [], skipped: [{ path: "a.py", cause: "limit" }] });
    expect(guardJson(repo, "--allow-unverified").status).toBe(0);
  });

  test("an unknown ref, an unrelated history, a lost object", () => {
    const repo = pullRequest({ "a.py": CLEAN });
    expect(repo.offside(["guard", "--base", "origin/next"])).toMatchObject(
      failure("git fetch origin +refs/heads/next:refs/remotes/origin/next"),
    );
    const orphan = repo.mustGit("commit-tree", "-m", "orphan", "HEAD^{tree}");
    expect(repo.offside(["guard", "--base", orphan])).toMatchObject(failure("share no history"));
    for (const object of ["main:a.py", "main^{tree}"]) {
      const id = repo.mustGit("rev-parse", object);
      rmSync(join(repo.dir, ".git/objects", id.slice(0, 2), id.slice(2)));
      expect(repo.offside(["guard"])).toMatchObject(failure("git fetch --refetch origin"));
    }
  });

  test.each([
    ["shallow", ["--depth=1", "--no-single-branch"]],
    ["partial", ["--filter=blob:none"]],
  ])("a %s clone, until the command that it names is run", (kind, flags) => {
    const repo = pullRequest({ "a.py": EMPTIED });
    repo.mustGit("config", "uploadpack.allowFilter", "true");
    const cwd = join(repo.home, "clone");
    repo.mustGit("clone", ...flags, `file://${repo.dir}`, cwd);
    const refused = repo.offside(["guard", "--base", "main"], { cwd });
    expect(refused).toMatchObject(failure(`${kind} clone`));
    repo.mustGit("-C", cwd, .../`git (.*)`/.exec(refused.stderr)[1].split(" "));
    expect(repo.offside(["guard", "--base", "main"], { cwd }).status).toBe(1);
  });

  test("a git that is too old", () => {
    const repo = pullRequest({ "a.py": CLEAN });
    const real = join(repo.mustGit("--exec-path"), "git");
    const script = `#!/bin/sh\nif [ "$1" = version ]; then echo git version 2.30.2; else exec "${real}" "$@"; fi\n`;
    writeFileSync(join(repo.home, "git"), script, { mode: 0o755 });
    expect(repo.offside(["guard"], { env: { PATH: repo.home } })).toMatchObject(failure("needs git 2.38"));
  });
});
