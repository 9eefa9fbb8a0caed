import { join } from "node:path";
import { readIfAny } from "../files";
import { languageNamed } from "../syntax/detect";
import type { Language } from "../language/profile";
import { DEFAULT_MARKERS } from "../text/markers";
import { mayBeConfigured, outerFiles } from "./settings";
import { askGit, commonDirectory, gitDirectory } from "./sync";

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
  const input = paths.map((path) => `${path}\0`).join("");
  const answer = askGit(["check-attr", "-z", "--stdin", ...LANGUAGE_ATTRIBUTES], { cwd, input });
  return chooseLanguages(answer?.split("\0") ?? [], languages);
}

/**
 * False only if no attributes file that bears on `path` holds `word`; asking git costs a process. `path` is relative to
 * the current folder, which is the root of the work tree.
 */
export function mayHaveAttribute(path: string, word: string): boolean {
  // These make git read attributes from another file, from a tree or from the index.
  if (process.env.GIT_ATTR_SOURCE || mayBeConfigured(/attributesfile|[['"]attr\b|sparse/)) return true;
  const own = gitDirectory();
  const folders = path.split("/").map((_, depth, parts) => join(".", ...parts.slice(0, depth)));
  const files = [
    ...folders.map((folder) => join(folder, ".gitattributes")),
    ...(own ? [join(commonDirectory(own), "info", "attributes")] : []),
    ...outerFiles("attributes"),
  ];
  return files.some((file) => readIfAny(file).includes(word));
}

/** The value that git gives an attribute of a file: a text, `set`, `unset` or `unspecified`. */
export function attributeOf(path: string, name: string, cwd?: string): string {
  return askGit(["check-attr", "-z", name, "--", path], { cwd })?.split("\0")[2] ?? "unspecified";
}

/** The length of the markers that git writes into a file. `cwd` is the root of the work tree. */
export function markerSizeOf(path: string, cwd?: string): number {
  const name = "conflict-marker-size";
  const size = cwd !== undefined || mayHaveAttribute(path, name) ? parseInt(attributeOf(path, name, cwd), 10) : 0;
  return size > 0 ? size : DEFAULT_MARKERS.size;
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
