import { isAbsolute, normalize, relative, sep } from "node:path";
import type Picomatch from "picomatch";
import { builtInLanguages } from "../../grammars/registry.generated";
import { DEFAULT_LIMITS, type Limits } from "../limits";
import type { Language } from "../language/profile";
import type { Certainties } from "./kinds";
import type { Levels } from "../verify/severity";

/** `resolve` and go on; resolve but stop for `review`; or never change git's result, only `flag` it. */
export type Trust = "resolve" | "review" | "flag";
export const TRUST_LEVELS: readonly Trust[] = ["resolve", "review", "flag"];

export interface Override {
  readonly paths: readonly string[];
  readonly rules: Levels;
}

export interface Config {
  /** The folder that the paths of `overrides` start from. */
  readonly directory?: string;
  readonly trust: Trust;
  readonly rules: Levels;
  /** The kinds of resolution that are to be surer, or less sure, than they are by default. */
  readonly kinds?: Certainties;
  readonly overrides: readonly Override[];
  readonly limits: Limits;
  /** The user's own languages, then the built-in ones. */
  readonly languages: readonly Language[];
}

export const DEFAULT_CONFIG: Config = {
  trust: "resolve",
  rules: {},
  overrides: [],
  limits: DEFAULT_LIMITS,
  languages: builtInLanguages,
};

/** As in .gitignore, a pattern without a slash matches at any depth, and a folder covers all that it holds. */
function matches(pattern: string, path: string): boolean {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- evaluated only for those who have overrides
  const picomatch = require("picomatch") as typeof Picomatch;
  // macOS may spell an accented letter as two characters.
  const bare = pattern.normalize().replace(/\/$/, "");
  const glob = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
  return picomatch.isMatch(path.normalize(), [glob, `${glob}/**`], { dot: true });
}

/** The rule levels for a path, which is relative to `config.directory` unless it is absolute. */
export function levelsFor(config: Config, path: string): Levels {
  const inner = config.directory && isAbsolute(path) ? relative(config.directory, path) : normalize(path);
  const applying = config.overrides.filter(({ paths }) => paths.some((p) => matches(p, inner.replaceAll(sep, "/"))));
  return Object.assign({}, config.rules, ...applying.map(({ rules }) => rules)) as Levels;
}
