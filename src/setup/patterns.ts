import { join } from "node:path";
import { Git } from "../git/repository";
import { withScratchFolder } from "../git/scratch";
import type { Language } from "../language/profile";
import { matchesEnd } from "../syntax/detect";
import { DRIVER_NAME } from "./settings";

/** The end of a path, in which `*` stands for any part of one name. Letter case does not count. */
export type Pattern = string;

export function patternsOf(languages: readonly Language[]): Pattern[] {
  const patterns = languages.flatMap(({ extensions, fileNames = [], filePatterns = [], family }) => [
    ...extensions.map((end) => `*${end}`),
    ...fileNames,
    // The files of a family are among those of its format.
    ...(family ? [] : filePatterns),
  ]);
  return [...new Set(patterns.map((pattern) => pattern.toLowerCase()))];
}

export function matchesPattern(pattern: Pattern, path: string): boolean {
  const plain = path.toLowerCase();
  return plain.endsWith(pattern.slice(pattern.lastIndexOf("*") + 1)) && matchesEnd(pattern, plain);
}

export function attributeLine(pattern: Pattern): string {
  const glob = pattern.replace(/[a-z]|\s|[?[\\"#!]/g, (character) => {
    if (/[a-z]/.test(character)) return `[${character}${character.toUpperCase()}]`;
    return /\s/.test(character) ? "[[:space:]]" : `\\${character}`;
  });
  // Git would hold a pattern with a slash to the root.
  return `${pattern.includes("/") ? "**/" : ""}${glob} merge=${DRIVER_NAME}`;
}

/** The `merge` attribute of each path: a driver's name, `set`, `unset` or `unspecified`. */
export async function mergeAttributes(git: Git, paths: readonly string[]): Promise<Map<string, string>> {
  if (paths.length === 0) return new Map();
  const fields = await git.fields(["check-attr", "-z", "--stdin", "merge"], { input: `${paths.join("\0")}\0` });
  return new Map(paths.map((path, index) => [path, fields[index * 3 + 2]!]));
}

/**
 * The patterns that would override a merge attribute from a weaker file: the system's, or `userFile`.
 * They are tried on `paths`, and on a name made up for each pattern.
 */
export function overridingPatterns(patterns: Pattern[], paths: string[], userFile?: string): Promise<Pattern[]> {
  return withScratchFolder(async (folder) => {
    const git = new Git(folder, { GIT_DIR: folder, GIT_WORK_TREE: undefined, GIT_COMMON_DIR: undefined });
    await git.run(["init", "--bare", "--template="]);
    await git.run(["config", "core.attributesFile", userFile ?? join(folder, "absent")]);
    const attributes = await mergeAttributes(git, [
      ...paths,
      ...patterns.map((pattern) => pattern.replaceAll("*", "x")),
    ]);
    const taken = [...attributes].filter(([, value]) => !["unspecified", DRIVER_NAME].includes(value));
    return patterns.filter((pattern) => taken.some(([path]) => matchesPattern(pattern, path)));
  });
}
