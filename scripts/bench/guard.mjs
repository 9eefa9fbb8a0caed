// Times one guard run over 200 Python files that both sides changed, beside 200 driver runs on the same files.
// Usage: node scripts/bench/guard.mjs FOLDER…
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const FILES = 200;
const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const cwd = mkdtempSync(join(tmpdir(), "offside-bench-"));
process.on("exit", () => rmSync(cwd, { recursive: true, force: true }));

const git = (...args) =>
  execFileSync("git", ["-c", "user.name=B", "-c", "user.email=b@example.invalid", ...args], { cwd });
const offside = (...args) => execFileSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8" });

const sources = process.argv
  .slice(2)
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".py"))
  .map((path) => readFileSync(path, "utf8"))
  .filter((text) => /^import /m.test(text) && /^(def|class) /m.test(text))
  .slice(0, FILES);
assert.equal(sources.length, FILES, `name folders that hold ${FILES} Python modules`);

const versions = {
  base: (text) => text,
  ours: (text) => text.replace(/^import /m, "import added_by_ours\nimport "),
  theirs: (text) => `${text}\n\ndef added_by_theirs():\n    return 1\n`,
};

git("init", "-q");
for (const [version, edit] of Object.entries(versions)) {
  git("checkout", "-q", "-b", version, ...(version === "base" ? [] : ["base"]));
  sources.forEach((text, index) => writeFileSync(join(cwd, `${index}.py`), edit(text)));
  git("add", ".");
  git("commit", "-q", "-m", version);
}

function seconds(work) {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

// Interleaved, so that both meet the same load.
const ROUNDS = 5;
let [guard, drivers] = [0, 0];
sources.forEach((text, index) => {
  if (index % (FILES / ROUNDS) === 0) {
    const verify = () => assert.match(offside("guard", "--base=ours", "--head=theirs"), /200 files verified/);
    guard += seconds(verify) / ROUNDS;
  }
  for (const [version, edit] of Object.entries(versions)) writeFileSync(join(cwd, `${version}.txt`), edit(text));
  drivers += seconds(() => offside("driver", "base.txt", "ours.txt", "theirs.txt", "7", `${index}.py`));
});

const kilobytes = sources.join("").length / FILES / 1000;
console.log(`${FILES} files of ${kilobytes.toFixed(0)} KB on average`);
console.log(`guard ${guard.toFixed(1)} s, drivers ${drivers.toFixed(1)} s, ratio ${(guard / drivers).toFixed(2)}`);
