import type { Argv } from "yargs";
import { compareFile, type FileDiff } from "../../api/compare-file";
import type { FilePair } from "../../diff/file-pair";
import { toDiffResult } from "../../api/diff";
import { languageFor } from "../../config/file-language";
import { loadConfig } from "../../config/load";
import { OffsideError } from "../../errors";
import { LAYOUTS } from "../../report/diff/terminal";
import { threeWayEntries, threeWayJson } from "../../report/diff/three-way";
import { defineCommand } from "../command";
import { type Request, withPairs } from "../diff/inputs";
import { COLOR_CHOICES, FORMATS, type Item, type Presentation, print } from "../diff/output";
import { threeWayDiffs } from "../diff/three-way";

const USAGE = `$0 diff OLD NEW
$0 diff [--staged] [REV [REV]] [-- PATH...]
$0 diff --base BASE OURS THEIRS
$0 diff --merge COMMIT [-- PATH...]

Shows what changed in the syntax tree: insertions, deletions, updates, moves and re-nestings.`;

/** As with git, an option that is given again overrides itself, so that an alias can be overruled. */
const last = <T>(value: T | T[]): T => (Array.isArray(value) ? value.at(-1)! : value);

const wholeNumber = (flag: string, least: number) => (values: number | number[]) => {
  if (Number.isInteger(last(values)) && last(values) >= least) return last(values);
  throw new OffsideError(`--${flag} takes a whole number, ${least} or more`);
};

const flag = (describe: string) => ({ type: "boolean", describe }) as const;
const text = (describe: string) => ({ type: "string", requiresArg: true, coerce: last<string>, describe }) as const;
const choice = <T extends string>(choices: readonly T[], describe: string) =>
  ({ choices, default: choices[0]!, coerce: last<T>, describe }) as const;

const options = (yargs: Argv) =>
  yargs
    .usage(USAGE)
    .positional("operands", { type: "string", array: true, describe: "Files, folders, revisions or paths" })
    .options({
      staged: { ...flag("Compare the index with HEAD or REV"), alias: "cached" },
      renames: flag("Detect renames; --no-renames does not"),
      base: text("Show what two sides did to this base, and their merge"),
      merge: text("Show what this merge commit changed beyond git's own merge"),
      index: flag("--no-index: take the operands as files or folders"),
      external: flag("Take the arguments that git passes to an external diff"),
      path: text("The name to show, which also decides the language"),
      language: text("The language, instead of detecting it"),
      format: choice(FORMATS, "The output format"),
      stat: flag("Only summarise, by definition"),
      context: {
        type: "number",
        alias: "U",
        default: 3,
        coerce: wholeNumber("context", 0),
        describe: "Lines of context",
      },
      layout: choice(LAYOUTS, "Side by side from 160 columns, or as named"),
      width: { type: "number", coerce: wholeNumber("width", 20), describe: "Columns, instead of the terminal's" },
      color: choice(COLOR_CHOICES, "When to use colour"),
      pager: flag("--no-pager: do not use git's pager"),
      "exit-code": flag("Exit with 1 if more than formatting changed"),
    })
    .conflicts({
      base: ["merge", "staged", "external"],
      merge: ["staged", "external", "index"],
      staged: ["index", "external"],
    });

export const diffCommand = defineCommand({
  usage: "diff [operands..]",
  description: "Show what changed in the syntax tree, nesting included",
  options,
  async run(args) {
    const request: Request = {
      operands: args.operands ?? [],
      paths: ((args["--"] ?? []) as unknown[]).map(String),
      staged: args.staged === true,
      renames: args.renames,
      noIndex: args.index === false,
      external: args.external === true,
      merge: args.merge,
      name: args.path,
      language: args.language,
      config: loadConfig(),
    };
    // An unknown language is an error even when there is nothing to compare.
    languageFor({ path: "", language: request.language, config: request.config }, "");
    if (args.stat && args.format !== "text") throw new OffsideError("--stat goes with --format text");
    const title = [args.base, args.merge && `merge ${args.merge}`, ...request.operands].filter(Boolean).join(" ");
    const presentation: Presentation = {
      ...args,
      stat: args.stat === true,
      pager: args.pager !== false && !request.external,
      title: title || (request.staged ? "Staged changes" : "Changes"),
    };
    // Set at once, as a closed pipe ends the process.
    const note = (changed: boolean): void => void (changed && args.exitCode && (process.exitCode = 1));
    async function* twoWay(pairs: AsyncIterable<FilePair>): AsyncGenerator<Item> {
      for await (const pair of pairs) {
        const file = await compareFile(pair);
        // Two files that the user names differ in name without any rename; only git's pairs have modes.
        note(isChange(file) || (file.oldPath !== undefined && pair.modes !== undefined));
        yield { entries: [file], json: () => toDiffResult(file) };
      }
    }
    async function* threeWay(base: string): AsyncGenerator<Item> {
      for await (const three of threeWayDiffs(base, request)) {
        note(isChange(three.ours) || isChange(three.theirs));
        yield { entries: threeWayEntries(three), json: () => threeWayJson(three) };
      }
    }
    if (args.base !== undefined) await print(threeWay(args.base), "merges", presentation);
    else await withPairs(request, (pairs) => print(twoWay(pairs), "files", presentation));
    return process.exitCode === 1 ? 1 : 0;
  },
});

function isChange({ status, modes }: FileDiff): boolean {
  return (status !== "unchanged" && status !== "formatting") || modes !== undefined;
}
