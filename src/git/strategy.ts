import { join } from "node:path";
import { readIfAny } from "../files";
import { type Caller, type Option, readArguments, valuesOf } from "./caller";
import type { Strategy } from "./merge-file";
import { mergeSettings } from "./settings";
import { askGit, gitDirectory } from "./sync";

/** The others concern renames and trees, or are applied before a driver is called. */
const TEXT_OPTION =
  /^(ours|theirs|patience|histogram|diff-algorithm=\w+|ignore-(space-change|all-space|space-at-eol|cr-at-eol))$/;

/** The commands that merge a file to check it out. Given a path, they bring back its conflict. */
export const CHECKOUT_COMMANDS = ["checkout", "restore", "switch"];

/** How git merges a single file, outside any strategy. */
export const PLAIN_MYERS: Strategy = { name: "recursive", options: ["diff-algorithm=myers"] };

/** The text of a file in which git keeps the state of an operation; empty if there is none. */
export function stateFile(name: string): string {
  const directory = gitDirectory();
  return directory ? readIfAny(join(directory, name)) : "";
}

/** What the command was given earlier, before a `--continue`, or takes from the branch's settings. */
function storedOptions({ command, options: given }: Caller): readonly Option[] {
  if (command === "rebase") {
    const options = stateFile("rebase-merge/strategy_opts").match(/\w[\w=-]*/g) ?? [];
    const names = stateFile("rebase-merge/strategy").match(/\S+/g) ?? [];
    return [
      ...options.map((value): Option => ["strategy-option", value]),
      ...names.map((n): Option => ["strategy", n]),
    ];
  }
  if (["cherry-pick", "revert"].includes(command) && given.some(([name]) => /^(con|sk)/.test(name))) {
    const entries = stateFile("sequencer/opts").matchAll(/^\s*(strategy(?:-option)?) = (\S+)/gm);
    return [...entries].map(([, name, value]) => [name!, value]);
  }
  const settings = command === "merge" ? mergeSettings() : undefined;
  if (![...(settings?.keys() ?? [])].some((key) => key.startsWith("branch."))) return [];
  const line = settings!.get(`branch.${askGit(["symbolic-ref", "--short", "HEAD"])}.mergeoptions`) ?? "";
  const words = line.match(/(?:"[^"]*"|'[^']*'|\S)+/g)?.map((word) => word.replace(/["']/g, ""));
  return readArguments(command, words ?? []).options;
}

/** How the calling command would merge a text if there were no driver. */
export function strategyOf(caller: Caller): Strategy {
  const { command } = caller;
  if ([...CHECKOUT_COMMANDS, "apply"].includes(command)) return PLAIN_MYERS;
  if (command === "am" || command === "merge-recursive") return { name: "recursive", options: [] };
  const options = [...storedOptions(caller), ...caller.options];
  // This one command does not follow `diff.algorithm`.
  const start = command === "merge-tree" ? ["diff-algorithm=histogram"] : [];
  return {
    name: valuesOf(options, "strategy").at(-1),
    options: [...start, ...valuesOf(options, "strategy-option").filter((option) => TEXT_OPTION.test(option))],
  };
}
