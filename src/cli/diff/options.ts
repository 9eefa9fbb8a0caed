// The options that `diff`, `show` and `log` share.
import type { ArgumentsCamelCase, InferredOptionTypes } from "yargs";
import { languageFor } from "../../config/file-language";
import { loadConfig } from "../../config/load";
import type { Config } from "../../config/config";
import type { Strictness } from "../../diff/file-pair";
import { OffsideError } from "../../errors";
import { Git } from "../../git/repository";
import { type Theme, THEMES } from "../../report/diff/styles";
import { LAYOUTS } from "../../report/diff/terminal";
import { COLOR_CHOICES, FORMATS, type Presentation } from "./output";

/** As with git, an option that is given again overrides itself, so that an alias can be overruled. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? value.at(-1)! : value);

export const wholeNumber = (name: string, least: number, describe: string) =>
  ({
    type: "number",
    describe,
    coerce(values: number | number[]): number {
      if (Number.isInteger(last(values)) && last(values) >= least) return last(values);
      throw new OffsideError(`--${name} takes a whole number, ${least} or more`);
    },
  }) as const;

export const flag = (describe: string) => ({ type: "boolean", describe }) as const;
export const text = (describe: string) =>
  ({ type: "string", requiresArg: true, coerce: last<string>, describe }) as const;
/** Its value can only follow an equals sign; see argv.ts. */
const flagWithValue = (describe: string) => ({ type: "string", coerce: last<string>, describe }) as const;
const choice = <T extends string>(choices: readonly T[], describe: string) =>
  ({ choices, default: choices[0]!, coerce: last<T>, describe }) as const;

export const SHARED_OPTIONS = {
  renames: flag("Detect renames; --no-renames does not"),
  "find-renames": { ...flagWithValue("Detect renames; -M90% sets how alike the files must be"), alias: "M" },
  "find-copies": { ...flagWithValue("Detect copies too"), alias: "C" },
  "diff-filter": text("Only files that were added (A), deleted (D), modified (M), renamed (R) and so on"),
  relative: flagWithValue("Only files below this folder, or --relative=FOLDER, named from there"),
  "ignore-submodules": flagWithValue("Leave out submodules, or some of their states"),
  S: text("Only files in which the number of occurrences of this text changed"),
  G: text("Only files with a changed line that matches this pattern"),
  R: flag("Swap the old and the new version"),
  language: text("The language, instead of detecting it"),
  textconv: flag("--no-textconv: do not run the commands that attributes name"),
  text: { ...flag("Take every file for text"), alias: "a" },
  formatting: flag("Show changes of formatting too, and count them as changes"),
  "ignore-all-space": { ...flag("Leave out reformatted files, and ignore white space in plain text"), alias: "w" },
  "ignore-space-change": { ...flag("As -w, but in plain text only the amount of it"), alias: "b" },
  format: choice(FORMATS, "The output format"),
  stat: flag("Only summarise, by definition"),
  patch: { ...flag("With --stat, show the changes too; -s or --no-patch shows none"), alias: "p" },
  "name-only": flag("Only list the files, as git does"),
  "name-status": flag("Only list the files and what became of them, as git does"),
  z: flag("End each listed name with NUL"),
  context: { ...wholeNumber("context", 0, "Lines of context"), alias: ["U", "unified"], default: 3 },
  layout: choice(LAYOUTS, "Side by side from 160 columns, or as named"),
  width: wholeNumber("width", 20, "Columns, instead of the terminal's"),
  color: choice(COLOR_CHOICES, "When to use colour"),
  theme: { choices: THEMES, coerce: last<Theme>, describe: "The terminal's ground, instead of asking it" },
  pager: flag("--no-pager: do not use git's pager"),
} as const;

export type SharedArguments = ArgumentsCamelCase<InferredOptionTypes<typeof SHARED_OPTIONS>>;

/** How files are chosen and read. */
export interface Reading extends Strictness {
  /** What follows `--`. */
  readonly paths: readonly string[];
  /** The options that git is to apply as it lists the files. */
  readonly gitFlags: readonly string[];
  /** The folder that paths are shown from, with its last slash. */
  readonly prefix: string;
  readonly reversed: boolean;
  readonly textconv: boolean;
  readonly allText: boolean;
  readonly language: string | undefined;
  readonly config: Config;
}

/** Those of `names` that were given, spelt for git. */
export function forGit(args: Readonly<Record<string, unknown>>, names: readonly string[]): string[] {
  return names.flatMap((name) =>
    [args[name]].flat().flatMap((value) => {
      if (value === undefined || value === false) return [];
      const given = value === true ? "" : String(value);
      return name.length === 1 ? `-${name}${given}` : `--${name}${given && `=${given}`}`;
    }),
  );
}

export async function readingOf(args: SharedArguments): Promise<Reading> {
  const [config, { language, relative, renames }] = [loadConfig(), args];
  // An unknown language is an error even when there is nothing to compare.
  languageFor({ path: "", language, config }, "");
  const folder = relative === "" ? await new Git().tryText(["rev-parse", "--show-prefix"]) : relative;
  const prefix = folder ? folder.replace(/\/*$/, "/") : "";
  return {
    paths: ((args["--"] ?? []) as unknown[]).map(String),
    gitFlags: [
      ...(renames === undefined ? [] : [renames ? "-M" : "--no-renames"]),
      ...forGit(args, ["find-renames", "find-copies", "diff-filter", "ignore-submodules", "S", "G", "R"]),
      ...(prefix ? [`--relative=${prefix}`] : []),
    ],
    prefix,
    reversed: args.R === true,
    textconv: args.textconv !== false,
    allText: args.text === true,
    formatting: args.formatting,
    // A page can unfold any line.
    context: args.format === "html" ? undefined : args.context,
    ignoredSpace: args.ignoreAllSpace ? "all" : args.ignoreSpaceChange ? "change" : undefined,
    language,
    config,
  };
}

/** The flags with which git itself is to list the files, if that is all that is asked for. */
export function listingFlags(args: SharedArguments): string[] | undefined {
  if (!args.nameOnly && !args.nameStatus) return undefined;
  if (args.format !== "text") throw new OffsideError("--name-only and --name-status go with --format text");
  return forGit(args, ["name-only", "name-status", "z"]);
}

export function presentationOf(args: SharedArguments, command: string, title: string): Presentation {
  if (args.stat && args.format !== "text") throw new OffsideError("--stat goes with --format text");
  return { ...args, stat: args.stat === true, pager: args.pager !== false, command, title };
}
