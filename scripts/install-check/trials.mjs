// What an installed offside must do.
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { run, scratch } from "./machine.mjs";

export const PACKAGE = "offside-merge";
const MAX_MEGABYTES = 75;

export const WITHOUT_GIT_SETTINGS = { GIT_CONFIG_GLOBAL: join(scratch, "absent"), GIT_CONFIG_NOSYSTEM: "1" };

export function checkSize(folder) {
  const files = fs.readdirSync(folder, { recursive: true }).map((name) => fs.lstatSync(join(folder, name)));
  // node-gyp leaves hard links, which take room once.
  const bytes = [...new Map(files.map(({ ino, size }) => [ino, size])).values()].reduce((sum, size) => sum + size, 0);
  assert.ok(bytes <= MAX_MEGABYTES * 1e6, `${folder} takes ${bytes} bytes`);
  return `${(bytes / 1e6).toFixed(0)} MB`;
}

/** Makes a repository whose branches main and topic have these texts in a.py, and returns its git command. */
export function diverge(cwd, env, { base, main, topic }) {
  const git = (...args) =>
    run("git", ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", ...args], { cwd, env });
  const commit = (text) => {
    fs.writeFileSync(join(cwd, "a.py"), text);
    git("add", "a.py");
    git("commit", "-m", "change");
  };
  git("init", "-b", "main");
  commit(base);
  git("checkout", "-b", "topic");
  commit(topic);
  git("checkout", "main");
  commit(main);
  return git;
}

/** Git conflicts on these two edits, and offside merges them. */
export function checkMerge(cwd, env) {
  const git = diverge(cwd, env, { base: "a = 1\nb = 1\n", main: "a = 2\nb = 1\n", topic: "a = 1\nb = 3\n" });
  run("offside", ["install"], { cwd, env });
  git("merge", "--no-edit", "topic");
  assert.equal(fs.readFileSync(join(cwd, "a.py"), "utf8"), "a = 2\nb = 3\n");
  assert.match(run("offside", ["audit"], { cwd, env }), /resolved 1 of 1 /);
}

/** With a compiler the parser must be native; without the native parser, doctor must say how to get it. */
export function checkParsers(report, hasCompiler) {
  const [line, parsers] = /parsers: ([^;\n]*).*/.exec(report);
  if (hasCompiler) assert.match(parsers, /\d native/, line);
  else assert.match(line, /\d native|get a C\+\+ compiler/);
  return parsers;
}

export function checkLibrary(cwd, env) {
  const use = `
    import { guard, merge } from "${PACKAGE}";
    const result = await merge({ path: "a.json", base: '{"a":1,"b":1}', ours: '{"a":2,"b":1}', theirs: '{"a":1,"b":3}' });
    // @ts-expect-error: fails unless the types are really there
    result.nonsense;
    console.log(result.status, typeof guard);`;
  fs.writeFileSync(join(cwd, "use.mts"), use);
  const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
  run("node", [tsc, "--strict", "--module", "nodenext", "--target", "es2022", "use.mts"], { cwd, env });
  assert.equal(run("node", ["use.mjs"], { cwd, env }), "resolved function\n");
}

export function checkLicences(dist) {
  for (const grammar of fs.readdirSync(join(dist, "grammars"))) {
    assert.ok(fs.existsSync(join(dist, "grammars", grammar, "LICENSE")), `${grammar} has no licence`);
  }
  assert.match(fs.readFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), "utf8"), /^yargs \d/m);
}

/** Warnings about the user's own npm settings are not offside's. */
export function checkNoWarnings(log) {
  assert.doesNotMatch(log, /^npm warn (?!Unknown (user|global|env) config)/im);
}
