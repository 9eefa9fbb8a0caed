// The file that `offside` runs. Git's calls of the driver skip the bundle that holds the other commands.
import { extensionOf, withCompiled } from "./compile-cache";
import { runDriver } from "./driver/run";
import type * as Main from "./main";

const [command = "", ...args] = process.argv.slice(2);

/** Runs of one kind share compiled code. An editor or git may call these commands for each file in turn. */
function kindOfRun(): string {
  if (!["diff", "merge", "check"].includes(command)) return /^(guard|log|show)$/.test(command) ? command : "other";
  return `${command}-${args.map(extensionOf).find(Boolean) ?? "other"}`;
}

if (command === "driver" && args.length >= 3) void runDriver(args).then((status) => process.exit(status));
else void withCompiled("commands.js", kindOfRun(), ({ main }: typeof Main) => main(process.argv.slice(2)));
