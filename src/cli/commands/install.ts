import type { Argv } from "yargs";
import { printable } from "../../report/printable";
import { install, type Outcome, type Scope, uninstall } from "../../setup/install";
import { defineCommand } from "../command";

interface ScopeFlags {
  global: boolean | undefined;
  shared: boolean | undefined;
}

const PLACES: Record<Scope, string> = {
  repository: "this repository",
  shared: "this repository",
  global: "all your repositories",
};

function scopeOptions(yargs: Argv): Argv<ScopeFlags> {
  return yargs
    .option("global", { type: "boolean", describe: "For all your repositories" })
    .option("shared", { type: "boolean", describe: "In the tracked .gitattributes, for the whole team" })
    .conflicts("global", "shared");
}

function scopeOf({ global, shared }: ScopeFlags): Scope {
  return global ? "global" : shared ? "shared" : "repository";
}

function report({ changed, notes }: Outcome, done: string, unchanged: string): number {
  const lines = [changed.length > 0 ? done : unchanged, ...changed.map((name) => `  changed ${name}`), ...notes];
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
  return 0;
}

export const installCommand = defineCommand({
  usage: "install",
  description: "Make git merge with offside",
  options: (yargs) =>
    scopeOptions(yargs)
      .option("diff", { type: "boolean", describe: "Also use offside for `git diff` and `git difftool`" })
      .option("hook", { type: "boolean", describe: "Also verify each merge across files before it is committed" })
      .example("$0 install", "This repository; touches no tracked file")
      .example("$0 install --global --diff", "All your repositories, diffs included"),
  async run(args) {
    const scope = scopeOf(args);
    const outcome = await install(scope, args);
    return report(outcome, `Installed offside for ${PLACES[scope]}.`, `Already installed for ${PLACES[scope]}.`);
  },
});

export const uninstallCommand = defineCommand({
  usage: "uninstall",
  description: "Undo `install`, and restore the settings that it replaced",
  options: (yargs) => scopeOptions(yargs).example("$0 uninstall --global", "Undo `install --global`"),
  async run(args) {
    const scope = scopeOf(args);
    return report(await uninstall(scope), `Uninstalled offside for ${PLACES[scope]}.`, "Nothing to uninstall.");
  },
});
