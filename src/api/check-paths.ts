import { dirname, relative, resolve } from "node:path";
import { type Config, levelsFor } from "../config/config";
import { loadConfig } from "../config/load";
import { messageOf } from "../errors";
import { isFolder, readStart, replaceFile } from "../files";
import { languagesByAttribute } from "../git/attributes";
import { filesBelow } from "../git/list-files";
import { groupBy } from "../text/sequence";
import { decode } from "../syntax/encoding";
import { check, type CheckResult } from "./check";
import { DETECTION_BYTES, languageFor } from "../config/file-language";

export interface CheckPathsOptions {
  /** Files and folders. */
  readonly paths: readonly string[];
  readonly language?: string | undefined;
  /** Write what can be mended back to the files. */
  readonly fix?: boolean | undefined;
}

export interface CheckedFile extends CheckResult {
  readonly path: string;
}

interface Target {
  readonly path: string;
  /** The folder to ask git in. */
  readonly folder: string;
  readonly isNamed: boolean;
}

async function targetsOf(paths: readonly string[]): Promise<Target[]> {
  const targets = new Map<string, Target>();
  for (const given of paths) {
    const isNamed = !isFolder(given);
    for (const path of isNamed ? [given] : await filesBelow(given)) {
      if (!targets.has(resolve(path)))
        targets.set(resolve(path), { path, folder: isNamed ? dirname(path) : given, isNamed });
    }
  }
  return [...targets.values()];
}

async function checkFile(
  { path, isNamed }: Target,
  config: Config,
  language: string | undefined,
  fix?: boolean,
): Promise<CheckResult> {
  // A pipe can be read only once, so only the files found in a folder are sampled.
  const sample = isNamed ? undefined : readStart(path, DETECTION_BYTES);
  const isWanted = !sample || languageFor({ path, language, config }, decode(sample)?.text ?? "");
  // One byte past the limit is enough to be refused.
  const content = isWanted ? readStart(path, config.limits.maxFileBytes + 1) : sample;
  const own = { ...config, rules: levelsFor(config, resolve(path)), overrides: [] };
  const result = await check({ path, content, language, config: own, fix });
  if (result.content) replaceFile(path, result.content);
  return result;
}

/** Checks files, and what is in folders, each under the configuration nearest to it. */
export async function* checkPaths({ paths, language, fix }: CheckPathsOptions): AsyncGenerator<CheckedFile> {
  const configs = new Map<string, Config>();
  const configAt = (folder: string): Config =>
    configs.get(folder) ?? configs.set(folder, loadConfig(folder)).get(folder)!;
  for (const [folder, targets] of groupBy(await targetsOf(paths), (target) => target.folder)) {
    const inner = targets.map(({ path }) => relative(folder, path));
    const byAttribute = languagesByAttribute(inner, configAt(folder).languages, folder);
    for (const [at, { path, isNamed }] of targets.entries()) {
      const config = configAt(dirname(path));
      // A mistyped --language is the caller's error, and is thrown; a mistyped attribute fails one file.
      languageFor({ path, language, config }, "");
      const result = await checkFile(targets[at]!, config, language ?? byAttribute.get(inner[at]!), fix).catch(
        (error: unknown): CheckResult => ({
          findings: [],
          fixes: [],
          skipped: { cause: "failure", reason: messageOf(error) },
        }),
      );
      const isOthers = result.skipped?.cause === "unsupported" || result.skipped?.cause === "binary";
      if (isNamed || !isOthers) yield { path, ...result };
    }
  }
}
