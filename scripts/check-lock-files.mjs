// Has real package managers change a project in pairs of ways, merges their lock files, and asks each tool whether it
// accepts the result. The packages are made up and local. A tool that is not installed is passed over.
//   node scripts/check-lock-files.mjs [--seeds 3] [--changes 8] [npm pnpm cargo go uv]
import { execFile, spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs, promisify } from "node:util";
import { TOOLS } from "./lock-files/tools.mjs";
import { changed, packagesFor, projectFor, writeFiles } from "./lock-files/universe.mjs";

const { merge } = createRequire(import.meta.url)("../dist/index.js");
const { values, positionals } = parseArgs({
  options: { seeds: { type: "string", default: "3" }, changes: { type: "string", default: "8" } },
  allowPositionals: true,
});

/** Runs commands in a fresh project. Gives its lock files, or undefined if a command fails. */
async function runIn(folder, env, tool, files, commands) {
  rmSync(folder, { recursive: true, force: true });
  writeFiles(folder, files);
  for (const [program, ...args] of commands.map((command) => command.split(" "))) {
    const run = promisify(execFile)(program, args, { cwd: folder, env: { ...process.env, ...env } });
    if (!(await run.catch(() => false))) return undefined;
  }
  return Object.fromEntries(tool.locks.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}

/** What offside makes of a tool's files together. */
async function mergeLocks(base, ours, theirs) {
  const results = {};
  for (const path in base)
    results[path] = await merge({ path, base: base[path], ours: ours[path], theirs: theirs[path] });
  const statuses = Object.values(results).map(({ status }) => status);
  return {
    status: ["conflict", "flagged", "repaired", "resolved", "clean"].find((status) => statuses.includes(status)),
    locks: Object.fromEntries(Object.entries(results).map(([path, { content }]) => [path, content])),
  };
}

async function* outcomes(tool, seed, folder) {
  const env = await tool.publish(folder, packagesFor(seed));
  const run = (needs, locks, commands) =>
    runIn(join(folder, "app"), env, tool, { ...tool.project(needs), ...locks }, commands);
  const { needs, changes } = projectFor(seed, Number(values.changes));
  const base = await run(changed(needs), tool.start, tool.lock(needs));
  if (!base) return yield "projects that the tool cannot lock";
  const sides = [];
  for (const change of changes) {
    const locks = await run(changed(needs, change), base, tool.lock(change));
    if (locks) sides.push({ change, locks });
  }
  for (const [at, ours] of sides.entries()) {
    for (const theirs of sides.slice(at + 1)) {
      const { status, locks } = await mergeLocks(base, ours.locks, theirs.locks);
      const isStopped = status === "conflict" || status === "flagged";
      const isRefused = !isStopped && !(await run(changed(needs, ours.change, theirs.change), locks, [tool.frozen]));
      if (isRefused)
        console.log(`  seed ${seed}: ${status}, refused: ${Object.keys({ ...ours.change, ...theirs.change })}`);
      yield isStopped ? status : `${status} and ${isRefused ? "refused" : "accepted"}`;
    }
  }
}

for (const name of positionals.length > 0 ? positionals : Object.keys(TOOLS)) {
  if (!Object.hasOwn(TOOLS, name)) throw new Error(`"${name}" is none of ${Object.keys(TOOLS).join(", ")}`);
  if (spawnSync(name, ["help"]).error) {
    console.log(`${name}: not installed`);
    continue;
  }
  const counts = {};
  for (let seed = 1; seed <= Number(values.seeds); seed++) {
    const folder = mkdtempSync(join(tmpdir(), "offside-locks-"));
    try {
      for await (const outcome of outcomes(TOOLS[name], seed, folder)) counts[outcome] = (counts[outcome] ?? 0) + 1;
    } finally {
      rmSync(folder, { recursive: true, force: true });
    }
  }
  console.log(`${name}: ${JSON.stringify(counts)}`);
  // A run in which nothing was resolved shows nothing.
  if (counts["resolved and refused"] || counts["repaired and refused"] || !counts["resolved and accepted"])
    process.exitCode = 1;
}
