import { mkdtempSync, rmSync } from "node:fs";
import type * as Os from "node:os";
import { join } from "node:path";
import { loadModule } from "../installation";

/** Variables that say where git and the objects are, not which repository to use or how. */
const KEPT_VARIABLES = ["GIT_EXEC_PATH", "GIT_ALTERNATE_OBJECT_DIRECTORIES"];
const MOST_BYTES_IN_MEMORY = 2_000_000;

export function makeScratchFolder(): string {
  // The driver seldom comes here, and would load the module at every start.
  const { tmpdir } = loadModule("node:os") as typeof Os;
  return mkdtempSync(join(tmpdir(), "offside-"));
}

function lending<T>(folder: string, use: (folder: string) => T): T {
  try {
    return use(folder);
  } finally {
    removeFolder(folder);
  }
}

/** Lends `use` a folder for about `bytes`. On a disk, making and removing a few folders costs more than a merge. */
export function withQuickFolder<T>(bytes: number, use: (folder: string) => T): T {
  if (process.platform === "linux" && !process.env.TMPDIR && bytes < MOST_BYTES_IN_MEMORY) {
    try {
      return lending(mkdtempSync("/dev/shm/offside-"), use);
    } catch {
      // It is absent or full. Any other failure comes again below.
    }
  }
  return lending(makeScratchFolder(), use);
}

export function removeFolder(folder: string): void {
  rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/** The variables to set, or remove, so that git uses the git directory `folder` and none of the user's settings. */
export function isolatingVariables(folder: string): NodeJS.ProcessEnv {
  const inherited = Object.keys(process.env).filter((name) => /^GIT_/i.test(name) && !KEPT_VARIABLES.includes(name));
  return {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    GIT_DIR: folder,
    GIT_CONFIG_GLOBAL: join(folder, "absent"),
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    XDG_CONFIG_HOME: folder,
    LC_ALL: "C",
  };
}
