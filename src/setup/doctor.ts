import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Config, DEFAULT_CONFIG } from "../config/config";
import { CONFIG_FILE, loadConfig } from "../config/load";
import { messageOf } from "../errors";
import { MERGE_TREE_VERSION } from "../git/forge-merge";
import { Git, isAtLeast, openRepository } from "../git/repository";
import { isolatedGit, withScratchFolder } from "../git/scratch";
import { groupBy } from "../text/sequence";
import { counted } from "../text/counted";
import { loadParser } from "../syntax/parser";
import { hooksWithoutGuard } from "./hooks";
import { nativeAdvice } from "./native-advice";
import { matchesPattern, mergeAttributes, patternsOf } from "./patterns";
import { DRIVER_KEY, DRIVER_NAME, HOOK_KEY } from "./settings";
import { driverLine, THIS_PROGRAM } from "./shell-lines";

export interface Diagnosis {
  readonly level: "ok" | "note" | "problem";
  readonly message: string;
}

const ok = (message: string): Diagnosis => ({ level: "ok", message });
const note = (message: string): Diagnosis => ({ level: "note", message });
const problem = (message: string): Diagnosis => ({ level: "problem", message });

async function checkGit(git: Git): Promise<Diagnosis> {
  const version = await git.version();
  const versions = `git ${version}, node ${process.versions.node}`;
  if (isAtLeast(version, MERGE_TREE_VERSION)) return ok(versions);
  return note(`${versions}; \`guard\` and \`audit\` need git ${MERGE_TREE_VERSION}`);
}

async function checkParsers({ languages }: Config): Promise<Diagnosis[]> {
  const tried = await Promise.all(
    languages.map((language) =>
      loadParser(language).then(
        ({ backend }) => ({ language, backend }),
        (error: unknown) => ({ language, error: messageOf(error) }),
      ),
    ),
  );
  const backends = groupBy(tried, (result) => ("backend" in result ? result.backend : undefined));
  const summary = [...backends].map(([backend, loaded]) => `${loaded.length} ${backend}`).join(", ");
  return [
    backends.has("wasm") && !backends.has("native")
      ? note(`parsers: ${summary}; the native ones are faster; ${nativeAdvice(languages)}`)
      : ok(`parsers: ${summary}`),
    ...tried.flatMap((result) => ("error" in result ? note(`${result.language.name}: ${result.error}`) : [])),
  ];
}

/** Runs the stored line as git would, on three small files. */
function tryDriver(line: string): Promise<Diagnosis> {
  return withScratchFolder(async (folder) => {
    const files = { O: "1\n2\n3\n", A: "one\n2\n3\n", B: "1\n2\nthree\n" };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const values: Record<string, string> = { "%": "%", L: "7" };
    const command = line.replace(/%([%OABLPSXY])/g, (_, letter: string) => values[letter] ?? letter);
    // An alias reaches git's own shell, on Windows too.
    const { status, stderr } = await isolatedGit(folder).run(["-c", `alias.try=!${command}`, "try"], { accept: "any" });
    const merged = status === 0 && readFileSync(join(folder, "A"), "utf8") === "one\n2\nthree\n";
    if (merged && !stderr.includes("offside failed")) return ok("the installed driver runs");
    return problem("the installed driver does not run; run `offside install` again, with --global if you used that");
  });
}

async function checkDriver(git: Git): Promise<Diagnosis[]> {
  const line = await git.tryText(["config", DRIVER_KEY]);
  if (!line) return [problem("the merge driver is not installed; run `offside install`")];
  const trial = await tryDriver(line);
  if (trial.level !== "ok" || line === driverLine(THIS_PROGRAM)) return [trial];
  return [
    trial,
    note("it was installed by another copy or version of offside; `offside install` switches to this one"),
  ];
}

async function checkHooks(git: Git): Promise<Diagnosis[]> {
  if (!(await git.tryText(["config", HOOK_KEY]))) return [];
  const missing = hooksWithoutGuard(await git.gitPath("hooks"));
  if (missing.length === 0) return [ok("the hooks run the guard")];
  return [problem(`the guard is not run by ${missing.join(" or ")}; run \`offside install --hook\``)];
}

async function checkFiles(git: Git, { languages }: Config): Promise<Diagnosis[]> {
  const patterns = patternsOf(languages);
  const tracked = new Set(await git.fields(["ls-files", "-z"]));
  const known = [...tracked].filter((path) => patterns.some((pattern) => matchesPattern(pattern, path)));
  const fallback = await git.tryText(["config", "merge.default"]);
  const attributes = await mergeAttributes(git, known);
  const byDriver = groupBy(known, (path) => {
    const value = attributes.get(path)!;
    return value === "unspecified" ? (fallback ?? value) : value;
  });
  return [...byDriver].map(([driver, paths]) => {
    const files = `${counted(paths.length, "tracked file")}, such as ${paths[0]}`;
    if (driver === DRIVER_NAME) return ok(`sent to offside: ${files}`);
    if (driver === "unspecified") return problem(`not sent to offside: ${files}; run \`offside install\``);
    return note(`left to your own setting (${driver === "unset" ? "binary" : `merge=${driver}`}): ${files}`);
  });
}

function checkConfig(): { config: Config; found: Diagnosis[] } {
  try {
    const config = loadConfig();
    return { config, found: config.directory ? [ok(`${join(config.directory, CONFIG_FILE)} is valid`)] : [] };
  } catch (error) {
    return { config: DEFAULT_CONFIG, found: [problem(messageOf(error))] };
  }
}

export async function doctor(): Promise<Diagnosis[]> {
  const repository = await openRepository().catch(() => undefined);
  const git = repository ?? new Git();
  const { config, found } = checkConfig();
  return [
    await checkGit(git),
    ...found,
    ...(process.env.OFFSIDE ? [note(`OFFSIDE=${process.env.OFFSIDE} is set`)] : []),
    ...(await checkParsers(config)),
    ...(await checkDriver(git)),
    ...(repository ? await checkHooks(git) : []),
    ...(repository ? await checkFiles(git, config) : [note("not in a repository: only global settings were checked")]),
  ];
}
