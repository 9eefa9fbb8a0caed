// Times the driver on the real merges of some clones, interleaved with `node -e 0` and the installed peers.
import yargs from "yargs";
import { fileMergesOf, historyOptions } from "../replay/history.mjs";
import { kindOf } from "../replay/outcomes.mjs";
import { installedPeers, mergeByPeer } from "./peers.mjs";
import { bareNode, driver, mergeFile, writeVersions } from "./processes.mjs";
import { Times } from "./times.mjs";

const options = yargs(process.argv.slice(2))
  .command("$0 <clones..>", "Time the driver on the merges of local clones, each given as FOLDER or FOLDER=SUFFIXES")
  .options({
    ...historyOptions,
    "every-clean": { type: "number", default: 1, describe: "Time only every n-th clean file" },
    "every-conflict": { type: "number", default: 1, describe: "Time only every n-th conflict" },
    wasm: { type: "boolean", describe: "Time the WebAssembly parser too" },
  })
  .strict()
  .parseSync();

const kinds = {
  clean: { times: new Times(), every: options.everyClean, seen: 0 },
  conflict: { times: new Times(), every: options.everyConflict, seen: 0 },
};
for (const file of fileMergesOf(options.clones, options)) {
  writeVersions(file);
  const git = mergeFile();
  const kind = kinds[kindOf({ content: git.stdout, conflicts: git.status }, file.committed)];
  if (!kind || kind.seen++ % kind.every !== 0) continue;
  const { times } = kind;
  times.add("node", bareNode());
  times.add("git merge-file", git);
  times.add("offside", driver(file.path));
  writeVersions(file);
  if (options.wasm) times.add("offside, WebAssembly", driver(file.path, [], { OFFSIDE_PARSER: "wasm" }));
  for (const peer of installedPeers) times.add(peer, mergeByPeer(peer, file));
}
for (const [name, { times }] of Object.entries(kinds)) times.print(name);
