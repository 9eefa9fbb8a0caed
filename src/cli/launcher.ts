// The file that `offside` runs. The driver has its own small bundle, since it starts inside every merge.
import { loadModule } from "../installation";
import { loadCompiled } from "./compile-cache";
import type * as Driver from "./driver";

const [command, ...args] = process.argv.slice(2);

if (command === "driver" && args.length >= 3) {
  void (loadCompiled("driver.js") as typeof Driver).runDriver(args).then((status) => process.exit(status));
} else {
  loadModule("./commands.js");
}
