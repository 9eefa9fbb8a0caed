import type { CommandModule } from "yargs";
import { auditCommand } from "./audit";
import { checkCommand } from "./check";
import { diffCommand } from "./diff";
import { doctorCommand } from "./doctor";
import { driverCommand } from "./driver";
import { guardCommand } from "./guard";
import { installCommand, uninstallCommand } from "./install";
import { languagesCommand } from "./languages";
import { logCommand, showCommand } from "./log";
import { mergeCommand } from "./merge";
import { reportCommand } from "./report";
import { reviewCommand } from "./review";
import { solveCommand } from "./solve";
import { undoCommand } from "./undo";

export const commands: CommandModule[] = [
  // In the order of the help text.
  installCommand,
  uninstallCommand,
  doctorCommand,
  reviewCommand,
  solveCommand,
  undoCommand,
  reportCommand,
  guardCommand,
  auditCommand,
  diffCommand,
  showCommand,
  logCommand,
  checkCommand,
  mergeCommand,
  languagesCommand,
  driverCommand,
];
