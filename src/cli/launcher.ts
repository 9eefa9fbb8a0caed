// The file that `offside` runs. Git's calls of the driver skip the bundle that holds the other commands.
import { loadModule } from "../installation";
import { runDriver } from "./driver/run";

const [command, ...args] = process.argv.slice(2);

if (command === "driver" && args.length >= 3) void runDriver(args).then((status) => process.exit(status));
else loadModule("./commands.js");
