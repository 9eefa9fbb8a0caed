import type { CommandModule } from "yargs";
import { driverCommand } from "./driver";
import { mergeCommand } from "./merge";

export const commands: CommandModule[] = [
  // In the order of the help text.
  mergeCommand,
  driverCommand,
];
