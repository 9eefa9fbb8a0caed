import { join } from "node:path";
import { readIfAny } from "../files";
import type { ConflictStyle } from "../text/markers";
import { askGit, commonDirectory, gitDirectory } from "./sync";

/** The files called `name` that git reads for the system and the user, on Linux. */
export function outerFiles(name: "config" | "attributes"): string[] {
  const { GIT_EXEC_PATH = "/usr/local/libexec/git-core", XDG_CONFIG_HOME, HOME = "" } = process.env;
  const system = ["/etc", join(GIT_EXEC_PATH, "../../etc")].map((folder) => join(folder, `git${name}`));
  return [...system, join(XDG_CONFIG_HOME || join(HOME, ".config"), "git", name)];
}

/** False only if no source of git's configuration holds one of `words`. Reading them is quicker than asking git. */
export function mayBeConfigured(words: RegExp): boolean {
  const { GIT_CONFIG_COUNT, GIT_CONFIG_PARAMETERS = "", GIT_CONFIG_GLOBAL, GIT_CONFIG_SYSTEM, HOME = "" } = process.env;
  const own = gitDirectory();
  // Elsewhere, each distribution of git has its own place for the system's file.
  if (process.platform !== "linux" || GIT_CONFIG_COUNT) return true;
  const files = [
    ...outerFiles("config"),
    GIT_CONFIG_SYSTEM,
    GIT_CONFIG_GLOBAL ?? join(HOME, ".gitconfig"),
    ...(own ? [join(commonDirectory(own), "config"), join(own, "config.worktree")] : ["config"]),
  ];
  const text = [GIT_CONFIG_PARAMETERS, ...files.map((file) => file && readIfAny(file))].join("\n").toLowerCase();
  return words.test(text) || /[['"]include/.test(text);
}

/** The settings that bear on git's merge of a text, by their names in lower case. */
export function mergeSettings(): Map<string, string> {
  if (!mayBeConfigured(/conflictstyle|algorithm|twohead|mergeoptions/)) return new Map();
  const keys = String.raw`^(merge\.conflictstyle|diff\.algorithm|pull\.twohead|branch\..*\.mergeoptions)$`;
  const entries = askGit(["config", "-z", "--get-regexp", keys])?.split("\0").slice(0, -1) ?? [];
  return new Map(entries.map((entry) => entry.split("\n", 2) as [string, string]));
}

export function conflictStyleNamed(name: string | undefined): ConflictStyle {
  return name === "diff3" || name === "zdiff3" ? name : "merge";
}

export function configuredConflictStyle(): ConflictStyle {
  return conflictStyleNamed(mergeSettings().get("merge.conflictstyle"));
}
