// Replays the merges of a clone's history through offside, plain git and, where it is installed, wiggle.
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setImmediate } from "node:timers/promises";
import yargs from "yargs";
import { fileMerges, historyOptions } from "./replay/history.mjs";
import { kindOf, outcomeOf } from "./replay/outcomes.mjs";

const { merge } = createRequire(import.meta.url)("../dist/index.js");
const KINDS = ["clean", "amended", "conflict", "reworked"];
const OUTCOMES = ["as git", "agrees", "different", "markers", "failed"];

const options = yargs(process.argv.slice(2))
  .command("$0 <clone>", "Replay the merges of a local clone")
  .options({
    ...historyOptions,
    list: { type: "string", describe: "Name the files with this kind and outcome, as in conflict:different" },
  })
  .strict()
  .parseSync();

const scratch = mkdtempSync(join(tmpdir(), "offside-replay-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

function runTool(command, args) {
  const { stdout, status } = spawnSync(command, args, { cwd: scratch, maxBuffer: Infinity });
  return { content: stdout, conflicts: status ?? 1 };
}

const hasWiggle = !spawnSync("wiggle", ["--version"]).error;
const counts = new Map();
for (const file of fileMerges(String(options.clone), options)) {
  for (const version of ["base", "ours", "theirs"]) writeFileSync(join(scratch, version), file[version]);
  const git = runTool("git", ["merge-file", "-p", "--no-diff3", "ours", "base", "theirs"]);
  if (git.conflicts > 127) continue;
  const kind = kindOf(git, file.committed);
  const results = { git, offside: await merge({ ...file, textMerge: git }) };
  if (hasWiggle) results.wiggle = runTool("wiggle", ["--merge", "--quiet", "ours", "base", "theirs"]);
  for (const [tool, result] of Object.entries(results)) {
    const outcome = outcomeOf(result, git, file.committed);
    const key = `${kind} ${tool} ${outcome}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (tool === "offside" && options.list?.split(",").includes(`${kind}:${outcome}`))
      console.log(kind, outcome, file.commit.slice(0, 10), file.path);
  }
  // Native trees are freed only when the event loop turns.
  await setImmediate();
}

const rows = KINDS.flatMap((kind) =>
  ["git", "wiggle", "offside"].map((tool) => [
    kind,
    tool,
    ...OUTCOMES.map((outcome) => counts.get(`${kind} ${tool} ${outcome}`) ?? 0),
  ]),
).filter((row) => row.slice(2).some(Boolean));
for (const [kind, tool, ...cells] of [["kind", "tool", ...OUTCOMES], ...rows]) {
  console.log(kind.padEnd(10) + tool.padEnd(8) + cells.map((cell) => String(cell).padStart(11)).join(""));
}
