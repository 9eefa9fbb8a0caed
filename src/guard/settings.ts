// The guard's settings come from the base commit: a pull request must not be able to turn off its own checks.
import { type Config, DEFAULT_CONFIG } from "../config/config";
import { CONFIG_FILE, parseConfig } from "../config/load";
import { chooseLanguages, LANGUAGE_ATTRIBUTES } from "../git/attributes";
import { readBlobs } from "../git/blobs";
import type { Git } from "../git/repository";
import type { NamedCommit } from "./result";

export async function configAt(git: Git, { name, commit }: NamedCommit): Promise<Config> {
  const id = /^\d+ blob (\w+)/.exec(await git.text(["ls-tree", commit, CONFIG_FILE]))?.[1];
  if (id === undefined) return DEFAULT_CONFIG;
  return parseConfig((await readBlobs(git, [id])).get(id)!, `${name}:${CONFIG_FILE}`);
}

export async function languagesAt(
  scratch: Git,
  commit: string,
  paths: readonly string[],
  config: Config,
): Promise<Map<string, string>> {
  await scratch.run(["read-tree", commit]);
  const args = ["check-attr", "--cached", "-z", "--stdin", ...LANGUAGE_ATTRIBUTES];
  return chooseLanguages(await scratch.fields(args, { input: `${paths.join("\0")}\0` }), config.languages);
}
