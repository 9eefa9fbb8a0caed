import type { CommandModule } from "yargs";

/** In the order of the help text. */
const LOADERS: Readonly<Record<string, () => Promise<CommandModule>>> = {
  install: async () => (await import("./install")).installCommand,
  uninstall: async () => (await import("./install")).uninstallCommand,
  doctor: async () => (await import("./doctor")).doctorCommand,
  review: async () => (await import("./review")).reviewCommand,
  solve: async () => (await import("./solve")).solveCommand,
  undo: async () => (await import("./undo")).undoCommand,
  report: async () => (await import("./report")).reportCommand,
  guard: async () => (await import("./guard")).guardCommand,
  audit: async () => (await import("./audit")).auditCommand,
  diff: async () => (await import("./diff")).diffCommand,
  show: async () => (await import("./log")).showCommand,
  log: async () => (await import("./log")).logCommand,
  check: async () => (await import("./check")).checkCommand,
  merge: async () => (await import("./merge")).mergeCommand,
  languages: async () => (await import("./languages")).languagesCommand,
  driver: async () => (await import("./driver")).driverCommand,
};

/** The commands that a command line with this first word can come to need. */
export function commandsFor(first = ""): Promise<CommandModule[]> {
  const loaders = Object.hasOwn(LOADERS, first)
    ? [LOADERS[first]!]
    : first === "--version"
      ? []
      : Object.values(LOADERS);
  return Promise.all(loaders.map((load) => load()));
}
