import { homedir } from "node:os";
import { isAbsolute, join, resolve } from "node:path";
import { DEFAULT_CONFIG } from "../config/config";
import { loadConfig } from "../config/load";
import { messageOf, OffsideError } from "../errors";
import { Git, GitError, openRepository } from "../git/repository";
import { commonDirectory, gitDirectory } from "../git/sync";
import { removeRecords } from "../review/record";
import { hasBlock, removeBlock, writeBlock } from "./attribute-block";
import { addToHooks, removeFromHooks } from "./hooks";
import { attributeLine, overridingPatterns, patternsOf } from "./patterns";
import { DIFFTOOL_KEY, DRIVER_KEY, DRIVER_NAME, HOOK_KEY, RECURSIVE_KEY, Settings } from "./settings";
import { difftoolLine, driverLine, externalDiffLine, hookLine, THIS_PROGRAM } from "./shell-lines";

export type Scope = "repository" | "global" | "shared";

export interface Outcome {
  /** The settings and files that changed. */
  readonly changed: readonly string[];
  readonly notes: readonly string[];
}

/** What is installed besides the merge driver. */
export interface Extras {
  readonly diff?: boolean | undefined;
  readonly hook?: boolean | undefined;
}

/** Where npx, `pnpm dlx` and `yarn dlx` unpack a package for one run. */
const PASSING_FOLDER = /[\\/](_npx|dlx|dlx-\d+)[\\/].*node_modules[\\/]/;

interface Target {
  readonly git: Git;
  readonly settings: Settings;
  readonly attributesFile?: string;
}

async function userAttributesFile(git: Git, ...scope: string[]): Promise<string> {
  const configured = await git.tryText(["config", ...scope, "--includes", "--type=path", "core.attributesFile"]);
  if (configured) return resolve(git.cwd, configured);
  return join(process.env.XDG_CONFIG_HOME || join(process.env.HOME || homedir(), ".config"), "git", "attributes");
}

async function targetOf(scope: Scope): Promise<Target> {
  if (scope === "global") {
    const git = new Git();
    return { git, settings: new Settings(git, "--global"), attributesFile: await userAttributesFile(git, "--global") };
  }
  const git = await openRepository().catch((error: unknown) => {
    throw error instanceof GitError
      ? new OffsideError(`${messageOf(error)}\nUse --global for all repositories.`)
      : error;
  });
  const settings = new Settings(git, "--local");
  if (scope === "repository") return { git, settings };
  return { git, settings, attributesFile: join(await git.text(["rev-parse", "--show-toplevel"]), ".gitattributes") };
}

/**
 * A repository's only untracked attributes file, info/attributes, beats every other, even what is written later.
 * `merge.default` yields to them all.
 */
async function asDefaultDriver(git: Git): Promise<Record<string, string>> {
  const current = (await git.tryText(["config", "merge.default"])) ?? "text";
  if (["text", DRIVER_NAME].includes(current)) return { "merge.default": DRIVER_NAME };
  throw new OffsideError(
    `merge.default is "${current}", which offside does not override; unset it, or use \`offside install --shared\``,
  );
}

async function attributeLines(git: Git, scope: Scope): Promise<{ lines: string[]; notes: string[] }> {
  const patterns = patternsOf((scope === "shared" ? loadConfig(git.cwd) : DEFAULT_CONFIG).languages);
  const overriding = await (scope === "shared"
    ? overridingPatterns(patterns, await git.fields(["ls-files", "-z"]), await userAttributesFile(git))
    : overridingPatterns(patterns, []));
  return {
    lines: patterns.filter((pattern) => !overriding.includes(pattern)).map(attributeLine),
    notes: overriding.length
      ? [`Left out, as you give them a merge attribute of your own: ${overriding.join(" ")}`]
      : [],
  };
}

/** For all repositories there is such a folder only if the user has named one. */
async function hooksFolder(git: Git, scope: Scope): Promise<string | undefined> {
  if (scope !== "global") return git.gitPath("hooks");
  const folder = await git.tryText(["config", "--global", "--includes", "--type=path", "core.hooksPath"]);
  return folder && isAbsolute(folder) ? folder : undefined;
}

export async function install(scope: Scope, extras: Extras): Promise<Outcome> {
  if (PASSING_FOLDER.test(THIS_PROGRAM.script)) {
    throw new OffsideError(
      "this copy of offside is in a package manager's cache, which is emptied from time to time, and git would lose it.\n" +
        "Install the package with `npm install --global` or `--save-dev`, and run `offside install` from there.",
    );
  }
  const { git, settings, attributesFile } = await targetOf(scope);
  const hooks = extras.hook ? await hooksFolder(git, scope) : undefined;
  if (extras.hook && !hooks) {
    throw new OffsideError(
      "git has no hooks for all repositories unless core.hooksPath names a folder; use --hook in each",
    );
  }
  const wanted = {
    [DRIVER_KEY]: driverLine(THIS_PROGRAM),
    [RECURSIVE_KEY]: "text",
    ...(hooks && { [HOOK_KEY]: hookLine(THIS_PROGRAM) }),
    ...(scope === "repository" && (await asDefaultDriver(git))),
    ...(extras.diff && {
      [DIFFTOOL_KEY]: difftoolLine(THIS_PROGRAM),
      "diff.tool": DRIVER_NAME,
      "diff.external": externalDiffLine(THIS_PROGRAM),
    }),
  };
  const [files, notes] = [[] as string[], [] as string[]];
  if (attributesFile !== undefined) {
    const attributes = await attributeLines(git, scope);
    if (writeBlock(attributesFile, attributes.lines)) files.push(attributesFile);
    notes.push(...attributes.notes);
  }
  if (extras.diff)
    notes.push("`git diff` now gives no patch. For one that `git apply` reads, use `git diff --no-ext-diff`.");
  if (scope === "shared") notes.push("Commit .gitattributes. Each clone still needs `offside install` once.");
  const keys = await settings.set(wanted);
  const hooked = hooks ? addToHooks(hooks) : { changed: [], notes: [] };
  return { changed: [...keys, ...files, ...hooked.changed], notes: [...notes, ...hooked.notes] };
}

export async function uninstall(scope: Scope): Promise<Outcome> {
  const { git, settings, attributesFile } = await targetOf(scope);
  const keys = ["diff.external", "diff.tool", DIFFTOOL_KEY, HOOK_KEY, "merge.default", RECURSIVE_KEY, DRIVER_KEY];
  const changed = await settings.restore(keys);
  const hooks = changed.includes(HOOK_KEY) ? await hooksFolder(git, scope) : undefined;
  if (hooks) changed.push(...removeFromHooks(hooks));
  if (attributesFile !== undefined && removeBlock(attributesFile)) changed.push(attributesFile);
  const here = gitDirectory();
  if (here) changed.push(...removeRecords(commonDirectory(here)));

  const notes = [];
  if (scope !== "global" && (await git.tryText(["config", "--global", DRIVER_KEY]))) {
    notes.push("It is still installed for all your repositories; `offside uninstall --global` undoes that.");
  }
  if (scope === "repository" && hasBlock(join(git.cwd, ".gitattributes"))) {
    notes.push(".gitattributes still names offside, which is harmless; `offside uninstall --shared` undoes that.");
  }
  return { changed, notes };
}
