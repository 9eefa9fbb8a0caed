import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { languageNamed } from "../syntax/detect";
import type { Language } from "../language/profile";

/** The later attribute wins. */
export const LANGUAGE_ATTRIBUTES = ["linguist-language", "offside-language"];

/**
 * The language that git's attributes give each path, where they give one. Outside a repository there are none.
 * A `linguist-language` that offside does not know is passed over, as projects set it for statistics and colours.
 */
export function languagesByAttribute(
  paths: readonly string[],
  languages: readonly Language[],
  cwd?: string,
): Map<string, string> {
  const { stdout, status } = spawnSync("git", ["check-attr", "-z", "--stdin", ...LANGUAGE_ATTRIBUTES], {
    cwd,
    input: paths.map((path) => `${path}\0`).join(""),
    encoding: "utf8",
    maxBuffer: Infinity,
  });
  return chooseLanguages(status === 0 ? stdout.split("\0") : [], languages);
}

/**
 * Whether an attributes file that bears on `path` names a language at all; asking git costs a process. `path` is
 * relative to the current folder, which is the root of the work tree.
 */
export function mayHaveLanguageAttribute(path: string): boolean {
  const { GIT_DIR, GIT_ATTR_SOURCE, XDG_CONFIG_HOME, HOME = "" } = process.env;
  if (GIT_DIR || GIT_ATTR_SOURCE) return true;
  const folders = path.split("/").map((_, depth, parts) => join(".", ...parts.slice(0, depth)));
  const files = [
    ...folders.map((folder) => join(folder, ".gitattributes")),
    join(".git", "info", "attributes"),
    join(XDG_CONFIG_HOME ?? join(HOME, ".config"), "git", "attributes"),
  ];
  return files.some((file) => existsSync(file) && readFileSync(file).includes("-language"));
}

/** Reads the fields that `git check-attr -z` gives for the language attributes. */
export function chooseLanguages(fields: readonly string[], languages: readonly Language[]): Map<string, string> {
  const chosen = new Map<string, string>();
  for (let at = 0; at + 2 < fields.length; at += 3) {
    const [path, attribute, value] = fields.slice(at, at + 3) as [string, string, string];
    if (["unspecified", "unset", "set"].includes(value)) continue;
    if (attribute === "offside-language" || languageNamed(languages, value)) chosen.set(path, value);
  }
  return chosen;
}
