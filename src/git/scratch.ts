import { copyFileSync, existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isolatingVariables, makeScratchFolder, removeFolder } from "./isolation";
import { Git } from "./repository";

/** Lends `use` an empty folder, and removes it afterwards. */
export async function withScratchFolder<T>(use: (folder: string) => Promise<T>): Promise<T> {
  const folder = makeScratchFolder();
  const remove = (): void => removeFolder(folder);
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
  return new Git(folder, isolatingVariables(folder));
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
