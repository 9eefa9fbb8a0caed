// The documented ways of installing. Each gets an empty folder and a machine, and returns what it measured.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { delimiter, join } from "node:path";
import { parse } from "yaml";
import { run } from "./machine.mjs";
import { checkout, cloneInto, gitUrl, pack, tarball, withTarballUrl } from "./sources.mjs";
import * as trials from "./trials.mjs";

const shipped = (path) => parse(fs.readFileSync(join(checkout, path), "utf8"));

function emptyProject(folder) {
  const cwd = join(folder, "a project");
  fs.mkdirSync(cwd);
  fs.writeFileSync(join(cwd, "package.json"), '{ "private": true }');
  return cwd;
}

/** Runs `install` in a new project with a new global prefix, and tries what it has installed in one of the two. */
function installed({ folder, env: machine, hasCompiler }, scope, install) {
  const [cwd, prefix] = [emptyProject(folder), join(folder, "a prefix")];
  const modules = join(scope === "global" ? join(prefix, "lib") : cwd, "node_modules");
  const bin = scope === "global" ? join(prefix, "bin") : join(modules, ".bin");
  const env = { ...machine, npm_config_prefix: prefix, PATH: bin + delimiter + machine.PATH };
  const inUse = { ...env, ...trials.WITHOUT_GIT_SETTINGS };
  install({ cwd, env });

  const size = trials.checkSize(modules);
  trials.checkLicences(join(modules, trials.PACKAGE, "dist"));
  trials.checkMerge(cwd, inUse);
  if (scope === "project") trials.checkLibrary(cwd, env);
  return `${size}, ${trials.checkParsers(run("offside", ["doctor"], { cwd, env: inUse }), hasCompiler)}`;
}

/** Runs the command that `doctor` gives for compiling the parser, if it gives one. */
function followDoctor({ cwd, env }) {
  const report = run("offside", ["doctor"], { cwd, env: { ...env, ...trials.WITHOUT_GIT_SETTINGS }, status: 2 });
  const command = /then run: (.*)/.exec(report)?.[1];
  if (command) run("sh", ["-c", command], { cwd, env });
}

const globally = (context, ...args) =>
  installed(context, "global", (options) => {
    run("npm", ["install", "--global", "--allow-scripts=tree-sitter", ...args], options);
  });

const inProject = (context, ...args) =>
  installed(context, "project", (options) => {
    run("npm", ["install", "--save-dev", ...args], options);
    // npm 12 runs no install script that the project has not approved.
    if (context.hasCompiler) followDoctor(options);
  });

function freshClone({ folder, env, hasCompiler }) {
  const options = { cwd: cloneInto(join(folder, "a clone")), env };
  trials.checkNoWarnings(run("npm", ["ci"], options));
  run("npm", ["run", "demo"], options);
  run("npm", ["test", "--", "test/syntax.test.js"], options);
  pack(options);
  const report = run("node", ["dist/cli.js", "doctor"], {
    ...options,
    env: { ...env, ...trials.WITHOUT_GIT_SETTINGS },
    status: 2,
  });
  return trials.checkParsers(report, hasCompiler);
}

function gitlabJob(context) {
  const { before_script: lines } = shipped("integrations/gitlab-ci.yml").offside;
  return withTarballUrl((OFFSIDE_PACKAGE) =>
    installed(context, "global", ({ cwd, env }) => {
      run("sh", ["-ec", lines.join("\n")], { cwd, env: { ...env, OFFSIDE_PACKAGE } });
      if (context.hasCompiler) followDoctor({ cwd, env });
    }),
  );
}

/** The action's own steps, as on a runner whose cache is empty. */
function githubAction({ folder, env: machine }) {
  const env = {
    ...machine,
    ...trials.WITHOUT_GIT_SETTINGS,
    NODE_ENV: "production",
    GITHUB_ACTION_PATH: cloneInto(join(folder, "an action")),
    GITHUB_OUTPUT: join(folder, "output"),
    GITHUB_REF: "refs/heads/topic",
    RUNNER_TEMP: join(folder, "a temp"),
    OFFSIDE_ARGS: "--base main --head topic",
  };
  const cwd = emptyProject(folder);
  const block = (...lines) => `if a:\n${lines.map((line) => `    ${line}\n`).join("")}d()\n`;
  trials.diverge(cwd, env, { base: block("b()", "# c", "c()"), main: block("b()", "# c"), topic: block("# c", "c()") });
  const steps = shipped("action.yml").runs.steps.flatMap((step) => step.run ?? []);
  const step = (script, status) => run("bash", ["-eo", "pipefail", "-c", script], { cwd, env, status });
  for (const script of steps.slice(0, -1)) step(script, 0);
  assert.match(step(steps.at(-1), 1), /^::error file=a\.py.*empty/m);
  return trials.checkSize(env.RUNNER_TEMP);
}

function npx({ folder, env: machine }) {
  const cwd = emptyProject(folder);
  const env = { ...machine, ...trials.WITHOUT_GIT_SETTINGS, npm_config_cache: join(folder, "cache") };
  run("git", ["init"], { cwd, env });
  const refusal = run("npx", ["--yes", "--package", tarball(), "offside", "install"], { cwd, env, status: 2 });
  assert.match(refusal, /npm install --global/);
  assert.doesNotMatch(fs.readFileSync(join(cwd, ".git/config"), "utf8"), /offside/);
  return "install is refused";
}

export const WAYS = {
  clone: freshClone,
  "tarball-global": (context) => globally(context, tarball()),
  "tarball-project": (context) => inProject(context, tarball()),
  "git-global": (context) => globally(context, "--allow-git=root", gitUrl()),
  "git-project": (context) => inProject(context, "--allow-git=root", gitUrl()),
  gitlab: gitlabJob,
  action: githubAction,
  npx,
};
