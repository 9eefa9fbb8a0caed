// Each service's checkout and variables, rebuilt on real repositories, and the commands that we ship for it.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "yaml";
import { CLEAN, DOUBLED, TRUE_CONFLICT, versionsOf } from "./support/samples";
import { CLI, repository, workspace } from "./support/workspace";

const ROOT = join(__dirname, "..");
const shipped = (path) => parse(readFileSync(join(ROOT, path), "utf8"));

function pathWithOffside(repo) {
  mkdirSync(join(repo.home, "bin"));
  symlinkSync(CLI, join(repo.home, "bin/offside"));
  return `${join(repo.home, "bin")}${delimiter}${repo.env.PATH}`;
}

/** A forge's repository, whose pull request 7 merges cleanly and wrongly. */
function forge() {
  const repo = repository();
  repo.diverge(versionsOf({ "a.json": DOUBLED }));
  const [fork, base, head] = ["main^", "main", "topic"].map((name) => repo.mustGit("rev-parse", name));
  const tree = repo.mustGit("merge-tree", "--write-tree", base, head);
  const merged = repo.mustGit("commit-tree", "-m", "merge", "-p", base, "-p", head, tree);
  const squashed = repo.mustGit("commit-tree", "-m", "squash", "-p", base, tree);
  const refs = { "pull/7/head": head, "pull/7/merge": merged, "queue/squashed": squashed };
  for (const [ref, id] of Object.entries(refs)) repo.mustGit("update-ref", `refs/${ref}`, id);
  // As if the pull request came from a fork.
  repo.mustGit("branch", "-D", "topic");

  let count = 0;
  const checkout = (ref, { depth, branches } = {}) => {
    const cwd = join(repo.home, `checkout${count++}`);
    repo.mustGit("init", cwd);
    repo.mustGit("-C", cwd, "remote", "add", "origin", `file://${repo.dir}`);
    const refspecs = [`+refs/${ref}:refs/ci`, ...(branches ? ["+refs/heads/*:refs/remotes/origin/*"] : [])];
    repo.mustGit("-C", cwd, "fetch", ...(depth ? [`--depth=${depth}`] : []), "origin", ...refspecs);
    repo.mustGit("-C", cwd, "checkout", "--detach", "refs/ci");
    return cwd;
  };
  return { ...repo, fork, base, head, merged, squashed, checkout };
}

describe.each([false, true])("with the driver installed: %s", (withDriver) => {
  let origin, PATH;
  beforeAll(() => {
    origin = forge();
    PATH = pathWithOffside(origin);
    if (withDriver) origin.offside(["install", "--global"]);
  });

  const bash = (lines, cwd, env) => origin.run("bash", ["-eo", "pipefail", "-c", lines.join("\n")], { cwd, env });

  describe("the GitHub action", () => {
    function action(cwd, event, variables, args = "") {
      const GITHUB_EVENT_PATH = join(origin.home, "event.json");
      writeFileSync(GITHUB_EVENT_PATH, JSON.stringify(event));
      // As after a hit in the runner's cache. scripts/check-install.mjs runs the build.
      const RUNNER_TEMP = mkdtempSync(join(origin.home, "temp"));
      symlinkSync(ROOT, join(RUNNER_TEMP, "offside"));
      const steps = shipped("action.yml").runs.steps.flatMap((step) => (step.run && !step.if ? `(${step.run})` : []));
      const runner = { GITHUB_ACTIONS: "true", RUNNER_TEMP, GITHUB_OUTPUT: join(RUNNER_TEMP, "output") };
      return bash(steps, cwd, {
        ...runner,
        GITHUB_ACTION_PATH: ROOT,
        GITHUB_EVENT_PATH,
        OFFSIDE_ARGS: args,
        ...variables,
      });
    }

    // The event's base may be stale, as it is here.
    const pullRequest = (options, args) =>
      action(
        origin.checkout("pull/7/merge", options),
        { pull_request: { base: { ref: "main", sha: origin.fork }, head: { sha: origin.head } } },
        { GITHUB_REF: "refs/pull/7/merge", GITHUB_SHA: origin.merged, GITHUB_BASE_REF: "main" },
        args,
      );
    const annotated = { status: 1, stdout: expect.stringMatching(/^::error file=a\.json,line=5,/m) };

    test("fails a detached test merge", () => {
      expect(pullRequest({ branches: true }, "--fail-on-conflict --allow-unverified")).toMatchObject(annotated);
      expect(pullRequest()).toMatchObject(annotated);
    });

    test("passes a push to the default branch, which is run to fill the cache", () => {
      const variables = { GITHUB_REF: "refs/heads/main", GITHUB_SHA: origin.base, GITHUB_EVENT_NAME: "push" };
      const result = action(origin.checkout("heads/main", { branches: true }), { after: origin.base }, variables);
      expect(result).toMatchObject({ status: 0 });
    });

    test.each([1, 2])("names the setting that a checkout of depth %i needs", (depth) => {
      expect(pullRequest({ depth })).toMatchObject({ status: 2, stderr: expect.stringContaining("fetch-depth: 0") });
    });

    test.each([
      ["merges", "pull/7/merge", "merged"],
      ["squashes", "queue/squashed", "squashed"],
    ])("fails a queue that %s", (_, ref, commit) => {
      const GITHUB_REF = `refs/heads/gh-readonly-queue/main/pr-7-${origin.base}`;
      const event = { merge_group: { base_sha: origin.base, head_sha: origin[commit], head_ref: GITHUB_REF } };
      expect(action(origin.checkout(ref, { branches: true }), event, { GITHUB_REF })).toMatchObject(annotated);
    });
  });

  describe("the GitLab job", () => {
    const { script, artifacts } = shipped("integrations/gitlab-ci.yml").offside;

    function job(cwd, variables) {
      const result = bash(script, cwd, { PATH, GITLAB_CI: "true", CI_DEFAULT_BRANCH: "main", ...variables });
      return { ...result, issues: () => JSON.parse(readFileSync(join(cwd, artifacts.reports.codequality), "utf8")) };
    }

    const request = (type, commit, source = "", target = "") => ({
      CI_MERGE_REQUEST_EVENT_TYPE: type,
      CI_MERGE_REQUEST_TARGET_BRANCH_NAME: "main",
      CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: source,
      CI_MERGE_REQUEST_TARGET_BRANCH_SHA: target,
      CI_COMMIT_SHA: commit,
    });

    test("fails a detached pipeline and a merged result alike", () => {
      const detached = job(origin.checkout("pull/7/head"), request("detached", origin.head));
      const merged = job(
        origin.checkout("pull/7/merge"),
        request("merged_result", origin.merged, origin.head, origin.base),
      );
      expect([detached.status, merged.status]).toEqual([1, 1]);
      expect(detached.issues()).toMatchObject([{ location: { path: "a.json", lines: { begin: 5 } } }]);
      expect(merged.issues()).toEqual(detached.issues());
    });

    test("fails a fast-forward train, whose commit is the request rebased onto the one ahead of it", () => {
      const repo = repository();
      repo.diverge(versionsOf({ "a.json": DOUBLED }));
      repo.mustGit("checkout", "topic");
      const source = repo.commit({ "notes.txt": "more\n" }, "a second commit");
      const [target, ahead] = ["main^", "main"].map((name) => repo.mustGit("rev-parse", name));
      repo.mustGit("rebase", "main");
      repo.mustGit("branch", "-f", "main", target);
      repo.mustGit("remote", "add", "origin", repo.dir);
      const result = job(repo.dir, request("merge_train", repo.mustGit("rev-parse", "HEAD"), source, target));
      expect(result).toMatchObject({ status: 1, stdout: expect.stringContaining(`into ${ahead.slice(0, 10)}`) });
    });

    test("in a fork, takes the target from the parent project, and does not settle for the fork's own branch", () => {
      const fork = origin.checkout("pull/7/head");
      origin.mustGit("-C", fork, "remote", "set-url", "origin", fork);
      origin.mustGit("-C", fork, "branch", "main", origin.fork);
      origin.mustGit("-C", fork, "fetch", "origin");
      const variables = {
        ...request("detached", origin.head),
        CI_PROJECT_ID: "2",
        CI_MERGE_REQUEST_PROJECT_ID: "1",
        CI_MERGE_REQUEST_PROJECT_URL: `file://${origin.dir}`,
      };
      const bare = () => origin.offside(["guard"], { cwd: fork, env: variables });
      expect(bare()).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`git fetch file://${origin.dir} main`),
      });
      expect(job(fork, variables).status).toBe(1);
      origin.mustGit("-C", fork, "remote", "add", "-f", "parent", `file://${origin.dir}/`);
      origin.mustGit("-C", fork, "fetch", "origin");
      expect(bare().status).toBe(1);
    });

    test("gives the target branch an empty report", () => {
      const { status, issues } = job(origin.checkout("heads/main"), { CI_COMMIT_SHA: origin.base });
      expect([status, issues()]).toEqual([0, []]);
    });

    test("names the setting that a shallow checkout needs", () => {
      const result = job(origin.checkout("pull/7/head", { depth: 1 }), request("detached", origin.head));
      expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining('GIT_DEPTH: "0"') });
    });
  });
});

test("the action's cache key changes with the source, and only with that", () => {
  const space = workspace();
  const sources = [
    "src/a.ts",
    "grammars/a b.ts",
    "scripts/a.mjs",
    "package.json",
    "package-lock.json",
    "tsconfig.json",
  ];
  const { run } = shipped("action.yml").runs.steps.find(({ id }) => id === "version");
  const keyAfter = (files) => {
    space.write({ ...files, output: "" });
    const env = { GITHUB_ACTION_PATH: space.dir, GITHUB_OUTPUT: join(space.dir, "output") };
    expect(space.run("bash", ["-eo", "pipefail", "-c", run], { env }).status).toBe(0);
    return space.read("output");
  };
  const first = keyAfter(Object.fromEntries(sources.map((path) => [path, "1"])));
  expect(keyAfter({ "README.md": "2" })).toBe(first);
  const keys = [first, ...sources.map((path) => keyAfter({ [path]: "2" }))];
  expect(new Set(keys).size).toBe(keys.length);
});

describe("the hooks", () => {
  function hooked(samples) {
    const repo = repository();
    repo.diverge(versionsOf(samples));
    for (const hook of ["pre-merge-commit", "pre-commit"]) {
      copyFileSync(join(ROOT, "integrations/pre-merge-commit"), join(repo.dir, ".git/hooks", hook));
    }
    const env = { PATH: pathWithOffside(repo) };
    return { ...repo, git: (...args) => repo.run("git", args, { env }) };
  }

  test("stop a wrong merge until it is mended", () => {
    const repo = hooked({ "a.json": DOUBLED });
    expect(repo.git("merge", "topic")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a\.json:\d+: error/),
    });
    expect(repo.git("commit", "-m", "merge").status).toBe(1);
    repo.write({ "a.json": repo.read("a.json").replace('"z": 4', '"z": 5') });
    expect(repo.git("commit", "-am", "merge").status).toBe(1);
    repo.write({ "a.json": DOUBLED.ours });
    expect(repo.git("commit", "-am", "merge").status).toBe(0);
    expect(repo.git("commit", "--allow-empty", "-m", "no merge")).toMatchObject({ status: 0, stderr: "" });
  });

  test("pass a sound merge, and one that the driver has repaired", () => {
    const repo = hooked({ "a.json": DOUBLED, "b.py": CLEAN });
    repo.offside(["install"]);
    expect(repo.git("merge", "topic")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("2 files verified"),
    });
  });
});

test("jj's arguments give diff3 markers of its length, and status 1", () => {
  const space = workspace();
  space.write({ ...TRUE_CONFLICT, out: "" });
  const list = /merge-args = (\[[^]*?),\n\]/.exec(readFileSync(join(ROOT, "integrations/jj.toml"), "utf8"))[1];
  const values = { base: "base", left: "ours", right: "theirs", output: "out", path: "-a.py", marker_length: "11" };
  const args = JSON.parse(`${list}]`).map((arg) => arg.replace(/\$(\w+)/, (_, name) => values[name]));
  expect(space.offside(args).status).toBe(1);
  expect(space.read("out")).toMatch(/^<{11} .*\nlimit = 2\n\|{11} .*\nlimit = 1\n={11}\nlimit = 3\n>{11} /);
});
