// Times the driver on the real merges of some clones, interleaved with `node -e 0` and `git merge-file`.
import yargs from "yargs";
import { fileMerges, historyOptions } from "../replay/history.mjs";
import { kindOf } from "../replay/outcomes.mjs";
import { bareNode, driver, mergeFile, percentile, writeVersions } from "./processes.mjs";

const options = yargs(process.argv.slice(2))
  .command("$0 <clones..>", "Time the driver on the merges of local clones")
  .options({
    ...historyOptions,
    most: { type: "number", default: 40, describe: "Files of each kind from each clone" },
    kind: { choices: ["clean", "conflict"], describe: "Time only this kind" },
  })
  .strict()
  .parseSync();

const times = { clean: [], conflict: [] };
for (const clone of options.clones) {
  const most = (kind) => (kind === (options.kind ?? kind) ? options.most : 0);
  const left = { clean: most("clean"), conflict: most("conflict") };
  for (const file of fileMerges(String(clone), options)) {
    writeVersions(file);
    const git = mergeFile();
    const kind = kindOf({ content: git.stdout, conflicts: git.status }, file.committed);
    if (!(left[kind]-- > 0)) continue;
    times[kind].push({
      git: git.ms,
      node: bareNode().ms,
      driver: driver(file.path).ms,
      kilobytes: file.base.length / 1000,
    });
    if (left.clean <= 0 && left.conflict <= 0) break;
  }
}

for (const [kind, runs] of Object.entries(times).filter(([, all]) => all.length > 0)) {
  const at = (what, share) =>
    percentile(
      runs.map((run) => run[what]),
      share,
    );
  const beside = (ms) => `${ms.toFixed(0)} ms (${(ms / at("node", 0.5)).toFixed(2)} × node)`;
  console.log(`${kind}: ${runs.length} files, median ${at("kilobytes", 0.5).toFixed(0)} KB`);
  console.log(`  node ${at("node", 0.5).toFixed(0)} ms, git merge-file ${at("git", 0.5).toFixed(0)} ms`);
  console.log(`  driver median ${beside(at("driver", 0.5))}, 99th percentile ${beside(at("driver", 0.99))}`);
  console.log(`  slowest ${beside(at("driver", 1))}`);
}
