import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { messageOf, OffsideError } from "../errors";
import { readInput } from "../files";
import { DEFAULT_LIMITS, type Limits } from "../limits";
import { asBuffer, decode } from "../syntax/encoding";
import type { Language } from "../language/profile";
import { ruleCatalogue } from "../verify/catalogue";
import type { Level, Levels } from "../verify/severity";
import { type Config, DEFAULT_CONFIG, type Override, TRUST_LEVELS } from "./config";
import { type Certainties, KINDS } from "./kinds";
import { readLanguages } from "./languages";
import { Setting } from "./shape";

export const CONFIG_FILE = ".offside.json";
const LEVELS: readonly Level[] = ["error", "warning", "off"];

function readLevels(setting: Setting, languages: readonly Language[]): Levels {
  const ids = ruleCatalogue(languages).map((rule) => rule.id);
  const entries = setting.entries().map(([id, level]) => {
    if (!ids.includes(id)) level.fail(`is not a rule; the rules are ${[...ids].sort().join(", ")}`);
    return [id, level.oneOf(LEVELS)];
  });
  return Object.fromEntries(entries) as Levels;
}

function readKinds(setting: Setting): Certainties {
  const entries = setting.entries().map(([id, certainty]) => {
    if (!Object.hasOwn(KINDS, id))
      certainty.fail(`is not a kind; the kinds are ${Object.keys(KINDS).sort().join(", ")}`);
    return [id, certainty.oneOf(["sure", "suggested"])];
  });
  return Object.fromEntries(entries) as Certainties;
}

function readOverride(setting: Setting, languages: readonly Language[]): Override {
  const { paths, rules } = setting.fields("paths", "rules");
  return { paths: paths.list((path) => path.string()), rules: readLevels(rules, languages) };
}

function readLimits(setting: Setting): Limits {
  const fields = setting.fields("maxFileBytes", "maxDepth", "timeoutSeconds", "maxMemoryBytes");
  const limit = (key: keyof Limits): number => fields[key].optional((s) => s.positiveNumber()) ?? DEFAULT_LIMITS[key];
  return {
    maxFileBytes: limit("maxFileBytes"),
    maxDepth: limit("maxDepth"),
    timeoutSeconds: limit("timeoutSeconds"),
    maxMemoryBytes: limit("maxMemoryBytes"),
  };
}

function readJson(content: Uint8Array | string, file: string): unknown {
  const text = decode(asBuffer(content))?.text;
  if (text === undefined) throw new OffsideError(`${file}: is not text; save it as UTF-8`);
  try {
    return text.trim() === "" ? {} : JSON.parse(text);
  } catch (error) {
    throw new OffsideError(`${file}: is not valid JSON: ${messageOf(error).replace(/\s+/g, " ")}`);
  }
}

/** Validates the content of a configuration file. `file` names it in errors. */
export function parseConfig(content: Uint8Array | string, file: string = CONFIG_FILE): Config {
  const top = new Setting(readJson(content, file), file).fields(
    "version",
    "trust",
    "rules",
    "kinds",
    "overrides",
    "limits",
    "languages",
  );
  top.version.optional((version) => version.oneOf([1]));
  const builtIn = DEFAULT_CONFIG.languages;
  const languages = top.languages.optional((own) => readLanguages(own, builtIn)) ?? builtIn;
  return {
    trust: top.trust.optional((trust) => trust.oneOf(TRUST_LEVELS)) ?? DEFAULT_CONFIG.trust,
    rules: top.rules.optional((rules) => readLevels(rules, languages)) ?? {},
    ...top.kinds.optional((kinds) => ({ kinds: readKinds(kinds) })),
    overrides: top.overrides.optional((all) => all.list((one) => readOverride(one, languages))) ?? [],
    limits: top.limits.optional(readLimits) ?? DEFAULT_LIMITS,
    languages,
  };
}

export function readConfig(file: string): Config {
  return { ...parseConfig(readInput(file), file), directory: dirname(resolve(file)) };
}

/** The nearest configuration file from `start` up to the root of its repository, or the defaults. */
export function loadConfig(start: string = process.cwd()): Config {
  for (let directory = resolve(start); ; directory = dirname(directory)) {
    const file = join(directory, CONFIG_FILE);
    if (existsSync(file)) return readConfig(file);
    if (existsSync(join(directory, ".git")) || directory === dirname(directory)) return DEFAULT_CONFIG;
  }
}
