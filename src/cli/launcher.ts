// The file that `offside` runs. The driver has its own small bundle, since it starts inside every merge.
import { loadModule } from "../installation";

loadModule("./commands.js");
