// The file that `offside` runs. Git's calls of the driver skip the bundle that holds the other commands.
import { extensionOf, type Run, withCompiled } from "./compile-cache";
import { runDriver } from "./driver/run";
import type * as Main from "./main";

const [command = "", ...args] = process.argv.slice(2);

/** Commands that read no code are spared loading what was compiled for those that do. */
function thisRun(): Run {
  const kind = /^(diff|show|log)$/.test(command)
    ? "diff"
    : /^(merge|solve|check|guard)$/.test(command)
      ? "merge"
      : "other";
  return { kind, topic: `${command.replace(/[^a-z]/g, "").slice(0, 10)}.${args.map(extensionOf).find(Boolean) ?? ""}` };
}

if (command === "driver" && args.length >= 3) void runDriver(args).then((status) => process.exit(status));
else void withCompiled("commands.js", thisRun(), ({ main }: typeof Main) => main(process.argv.slice(2)));
