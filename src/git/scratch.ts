import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Git } from "./repository";

/** Variables that say where git and the objects are, not which repository to use or how. */
const KEPT_VARIABLES = ["GIT_EXEC_PATH", "GIT_ALTERNATE_OBJECT_DIRECTORIES"];

/** Lends `use` an empty folder, and removes it afterwards. */
export async function withScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), "offside-"));
  const remove = (): void => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  process.once("exit", remove);
  try {
    return await use(folder);
  } finally {
    process.off("exit", remove);
    remove();
  }
}

/** Git in a bare repository, deaf to the repository that the environment names and to all of the user's settings. */
export function isolatedGit(folder: string): Git {
  const inherited = Object.keys(process.env).filter((name) => /^GIT_/i.test(name) && !KEPT_VARIABLES.includes(name));
  return new Git(folder, {
    ...Object.fromEntries(inherited.map((name) => [name, undefined])),
    GIT_DIR: folder,
    GIT_CONFIG_GLOBAL: join(folder, "absent"),
    GIT_CONFIG_NOSYSTEM: "1",
    GIT_ATTR_NOSYSTEM: "1",
    XDG_CONFIG_HOME: folder,
    LC_ALL: "C",
  });
}

/**
 * Lends `use` a bare repository that reads the objects of `git`'s, but has none of its attributes, drivers or hooks.
 * What is written there never reaches the real one.
 */
export function withScratchRepository<T>(git: Git, use: (scratch: Git) => Promise<T>): Promise<T> {
  return withScratchFolder(async (folder) => {
    const scratch = isolatedGit(folder);
    const [format, objects, shallow] = await Promise.all([
      git.text(["rev-parse", "--show-object-format"]),
      git.gitPath("objects"),
      git.gitPath("shallow"),
    ]);
    await scratch.run(["init", "--bare", "--template=", `--object-format=${format}`]);
    mkdirSync(join(folder, "objects", "info"), { recursive: true });
    writeFileSync(join(folder, "objects", "info", "alternates"), `${objects}\n`);
    if (existsSync(shallow)) copyFileSync(shallow, join(folder, "shallow"));
    return use(scratch);
  });
}
