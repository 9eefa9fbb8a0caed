// Installs offside in each way that users do, outside the checkout, and makes it merge.
// Usage: node scripts/check-install.mjs [WAY…]. The git ways install the last commit, not the work tree.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

const MAX_MEGABYTES = 75;
const checkout = fileURLToPath(new URL("..", import.meta.url));
const { name: PACKAGE } = JSON.parse(fs.readFileSync(join(checkout, "package.json"), "utf8"));
const scratch = fs.mkdtempSync(join(tmpdir(), "offside-install-"));
process.on("exit", () => fs.rmSync(scratch, { recursive: true, force: true }));

const WAYS = {
  "tarball-global": { source: tarball, global: true },
  "tarball-dev": { source: tarball },
  "tarball-no-scripts": { source: tarball, global: true, noScripts: true },
  "git-global": { source: gitUrl, global: true },
  "git-dev": { source: gitUrl },
};

function run(command, args, cwd, env = {}) {
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: Infinity };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  assert.equal(status, 0, `${command} ${args.join(" ")}\n${error ?? ""}${stdout}${stderr}`);
  return stdout + stderr;
}

function tarball() {
  const find = () => fs.readdirSync(scratch).find((name) => name.endsWith(".tgz"));
  if (!find()) run("npm", ["pack", "--pack-destination", scratch], checkout);
  return join(scratch, find());
}

function gitUrl() {
  const clone = join(scratch, "offside.git");
  if (!fs.existsSync(clone)) run("git", ["clone", "--quiet", "--bare", checkout, clone]);
  return `git+${pathToFileURL(clone)}`;
}

function megabytesIn(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).map((name) => fs.lstatSync(join(folder, name)));
  // node-gyp leaves hard links, which take room once.
  return [...new Map(files.map(({ ino, size }) => [ino, size])).values()].reduce((sum, size) => sum + size, 0) / 1e6;
}

/** Git conflicts on these two edits, and offside merges them. */
function checkMerge(repository, binFolder) {
  const env = {
    PATH: `${binFolder}${delimiter}${process.env.PATH}`,
    GIT_CONFIG_GLOBAL: join(scratch, "absent"),
    GIT_CONFIG_NOSYSTEM: "1",
  };
  const git = (...args) =>
    run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], repository, env);
  const commit = (text) => {
    fs.writeFileSync(join(repository, "a.py"), text);
    git("add", "a.py");
    git("commit", "-m", "change");
  };
  git("init", "-b", "main");
  commit("a = 1\nb = 1\n");
  git("checkout", "-b", "topic");
  commit("a = 1\nb = 3\n");
  git("checkout", "main");
  commit("a = 2\nb = 1\n");
  run("offside", ["install"], repository, env);
  git("merge", "--no-edit", "topic");
  assert.equal(fs.readFileSync(join(repository, "a.py"), "utf8"), "a = 2\nb = 3\n");
  assert.match(run("offside", ["audit"], repository, env), /resolved 1 of 1 /);
  return /parsers: [^;\n]*/.exec(run("offside", ["doctor"], repository, env))[0];
}

function checkLibrary(project) {
  const use = `
    import { guard, merge } from "${PACKAGE}";
    const result = await merge({ path: "a.json", base: '{"a":1,"b":1}', ours: '{"a":2,"b":1}', theirs: '{"a":1,"b":3}' });
    // @ts-expect-error: fails unless the types are really there
    result.nonsense;
    console.log(result.status, typeof guard);`;
  fs.writeFileSync(join(project, "use.mts"), use);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  run(process.execPath, [tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.mts"], project);
  assert.equal(run(process.execPath, ["use.mjs"], project), "resolved function\n");
}

function checkLicences(dist) {
  for (const grammar of fs.readdirSync(join(dist, "grammars"))) {
    assert.ok(fs.existsSync(join(dist, "grammars", grammar, "LICENSE")), `${grammar} has no licence`);
  }
  assert.match(fs.readFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), "utf8"), /^yargs \d/m);
}

function check(way, { source, global, noScripts }) {
  const [prefix, project] = ["a prefix", "a project"].map((name) => join(scratch, way, name));
  fs.mkdirSync(project, { recursive: true });
  fs.writeFileSync(join(project, "package.json"), '{ "private": true }');
  const flags = [
    ...(global ? ["--global", "--prefix", prefix] : ["--save-dev"]),
    ...(noScripts ? ["--ignore-scripts"] : []),
  ];
  const noCompiler = noScripts ? { CC: "false", CXX: "false" } : {};
  const log = run("npm", ["install", "--no-audit", "--no-fund", ...flags, source()], project, noCompiler);
  assert.doesNotMatch(log, /ERESOLVE|\bpeer\b/i);

  const modules = join(global ? join(prefix, "lib") : project, "node_modules");
  const megabytes = megabytesIn(modules);
  assert.ok(megabytes <= MAX_MEGABYTES, `${way} takes ${megabytes} MB`);
  checkLicences(join(modules, PACKAGE, "dist"));
  const parsers = checkMerge(project, global ? join(prefix, "bin") : join(modules, ".bin"));
  if (!global) checkLibrary(project);
  console.log(`${way}: ok, ${megabytes.toFixed(0)} MB, ${parsers}`);
}

for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) {
  assert.ok(way in WAYS, `the ways are ${Object.keys(WAYS).join(", ")}`);
  check(way, WAYS[way]);
}
