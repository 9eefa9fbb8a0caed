// A process that replays the merges that the audit sends it, one at a time.
import { DEFAULT_CONFIG } from "../config/config";
import { readConfig } from "../config/load";
import { messageOf } from "../errors";
import { languagesByAttribute } from "../git/attributes";
import { requireWholeHistory, shallowCommits } from "../git/history";
import { ObjectReader } from "../git/object-reader";
import { Git } from "../git/repository";
import { isolatedGit } from "../git/scratch";
import type { Replay, ReplayTask } from "./audit-pool";
import { withCure } from "./missing-objects";
import { verifyMerge } from "./verify-merge";

const [scratchFolder, configFile] = process.argv.slice(2) as [string, string?];
const scratch = isolatedGit(scratchFolder);
const config = configFile === undefined ? DEFAULT_CONFIG : readConfig(configFile);
const cuts = shallowCommits(scratch);
let objects = new ObjectReader(scratch);

async function replay({ commit, ours, theirs }: ReplayTask): Promise<Replay> {
  if (!objects.isOpen) objects = new ObjectReader(scratch);
  try {
    await requireWholeHistory(scratch, await cuts, ours, theirs);
    const languagesOf = (paths: readonly string[]): Map<string, string> =>
      languagesByAttribute(paths, config.languages);
    return { verdict: await verifyMerge({ ours, theirs }, { scratch, objects, config, languagesOf }, commit) };
  } catch (error) {
    return { failure: messageOf(await withCure(error, new Git())) };
  }
}

// Without the callback, an audit that was killed would leave its workers to crash on the closed channel.
process.on("message", (task: ReplayTask) => void replay(task).then((result) => process.send!(result, () => {})));
process.on("disconnect", () => void objects.close().then(() => process.exit()));
