import { defineCommand } from "../command";
import { DRIVER_ARGUMENTS } from "../driver/call";
import { runDriver } from "../driver/run";

// Git's own calls never come this way: the launcher hands them straight to the driver.
export const driverCommand = defineCommand({
  usage: "driver [arguments..]",
  description: "Merge one file for git, as its merge driver",
  options: (yargs) =>
    yargs
      .positional("arguments", { type: "string", array: true, describe: `${DRIVER_ARGUMENTS}, as git fills them in` })
      .option("into", { type: "string", describe: "Write the result here, and add 100 to the status" })
      .example("$0 driver base ours theirs 7 src/app.py", "Leave the merge in the file `ours`")
      .epilogue("Exits with 0 when the file is merged and 1 when it has conflicts. `offside install` sets this up."),
  run: (args) => runDriver([...(args.into ? ["--into", args.into] : []), ...(args.arguments ?? [])]),
});
