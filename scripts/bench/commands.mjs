// Times the start of the commands, and the diff of real files beside difftastic where that is installed.
import { extname } from "node:path";
import yargs from "yargs";
import { fileMergesOf, historyOptions } from "../replay/history.mjs";
import { bareNode, CLI, isInstalled, timed, writeVersions } from "./processes.mjs";
import { Times } from "./times.mjs";

const ROUNDS = 41;
const STARTS = ["--version", "--help", "merge --help", "languages", "diff base.py base.py"];

const options = yargs(process.argv.slice(2))
  .command("$0 <clones..>", "Time the diff of what one side of a merge did; a clone is FOLDER or FOLDER=SUFFIXES")
  .options({ ...historyOptions, every: { type: "number", default: 1, describe: "Time only every n-th file" } })
  .strict()
  .parseSync();

const offside = (args, variables) => timed(process.execPath, [CLI, ...args], variables);
const throughGit = (tool, files) => timed("git", ["diff", "--no-index", ...files], { GIT_EXTERNAL_DIFF: tool });

const starts = new Times();
writeVersions({ base: "", ours: "", theirs: "" }, ".py");
for (let round = 0; round < ROUNDS; round++) {
  starts.add("node", bareNode());
  for (const line of STARTS) starts.add(line, offside(line.split(" ")));
}
starts.print("start");

const hasDifftastic = isInstalled("difft");
const diffs = new Times();
let seen = 0;
for (const file of fileMergesOf(options.clones, options)) {
  if (seen++ % options.every !== 0) continue;
  const files = ["base", "ours"].map((version) => version + extname(file.path));
  writeVersions(file, extname(file.path));
  diffs.add("node", bareNode());
  diffs.add("offside", offside(["diff", ...files]));
  if (hasDifftastic) diffs.add("difftastic", timed("difft", files));
  diffs.add("offside, through git", throughGit(`"${process.execPath}" "${CLI}" diff`, files));
  if (hasDifftastic) diffs.add("difftastic, through git", throughGit("difft", files));
}
diffs.print("diff");
