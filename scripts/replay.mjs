// Replays the merges of some clones through offside, plain git and the installed peers.
import { createRequire } from "node:module";
import yargs from "yargs";
import { installedPeers, mergeByPeer } from "./bench/peers.mjs";
import { mergeFile, writeVersions } from "./bench/processes.mjs";
import { fileMergesOf, historyOptions } from "./replay/history.mjs";
import { kindOf, outcomeOf } from "./replay/outcomes.mjs";

const { merge } = createRequire(import.meta.url)("../dist/index.js");
const KINDS = ["clean", "amended", "conflict", "reworked"];
const OUTCOMES = ["as git", "agrees", "different", "sug. agrees", "sug. other", "markers", "failed"];

const options = yargs(process.argv.slice(2))
  .command("$0 <clones..>", "Replay the merges of local clones, each given as FOLDER or FOLDER=SUFFIXES")
  .options({
    ...historyOptions,
    list: { type: "string", describe: "Name the files with this kind and outcome, as in conflict:different" },
  })
  .strict()
  .parseSync();

const counts = new Map();
const steps = new Map();

/** A file counts for each kind of step that decided its outcome. */
function countSteps({ resolutions, suggestions }, outcome) {
  if (outcome === "markers") return;
  const notes = suggestions.length > 0 ? suggestions : resolutions;
  for (const kind of new Set(notes.map((note) => note.kind))) {
    const { agrees = 0, files = 0 } = steps.get(kind) ?? {};
    steps.set(kind, { agrees: agrees + Number(outcome.endsWith("agrees")), files: files + 1 });
  }
}

for (const file of fileMergesOf(options.clones, options)) {
  writeVersions(file);
  const { stdout, status } = mergeFile();
  const git = { content: stdout, conflicts: status ?? 1 };
  if (git.conflicts > 127) continue;
  const kind = kindOf(git, file.committed);
  const results = { git, offside: await merge(file) };
  for (const peer of installedPeers) results[peer] = mergeByPeer(peer, file);
  for (const [tool, result] of Object.entries(results)) {
    const outcome = outcomeOf(result, git, file.committed);
    const key = `${kind} ${tool} ${outcome}`;
    counts.set(key, (counts.get(key) ?? 0) + 1);
    if (tool === "offside" && options.list?.split(",").includes(`${kind}:${outcome}`))
      console.log(kind, outcome, file.commit.slice(0, 10), file.path);
  }
  if (kind === "conflict") countSteps(results.offside, outcomeOf(results.offside, git, file.committed));
}

const rows = KINDS.flatMap((kind) =>
  ["git", "offside", ...installedPeers].map((tool) => [
    kind,
    tool,
    ...OUTCOMES.map((outcome) => counts.get(`${kind} ${tool} ${outcome}`) ?? 0),
  ]),
).filter((row) => row.slice(2).some(Boolean));
for (const [kind, tool, ...cells] of [["kind", "tool", ...OUTCOMES], ...rows]) {
  console.log(kind.padEnd(10) + tool.padEnd(9) + cells.map((cell) => String(cell).padStart(13)).join(""));
}
for (const [kind, { agrees, files }] of [...steps].sort()) console.log(`${kind.padEnd(26)}${agrees} of ${files} agree`);
